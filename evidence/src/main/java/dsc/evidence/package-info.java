/** The run record, and everything rendered from it. */
@NullMarked
package dsc.evidence;

import org.jspecify.annotations.NullMarked;

/** What changed between two runs. A comparison never alters a verdict. */
@NullMarked
package dsc.evidence.compare;

import org.jspecify.annotations.NullMarked;

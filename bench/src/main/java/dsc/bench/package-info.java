/** The links to a radio and the bench clock. */
@NullMarked
package dsc.bench;

import org.jspecify.annotations.NullMarked;

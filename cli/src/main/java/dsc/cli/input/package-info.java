/** The reading of recordings, for decode and check. */
@NullMarked
package dsc.cli.input;

import org.jspecify.annotations.NullMarked;

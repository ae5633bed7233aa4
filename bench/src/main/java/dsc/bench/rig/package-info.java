/** Keying and tuning the bench's own transmitter. */
@NullMarked
package dsc.bench.rig;

import org.jspecify.annotations.NullMarked;

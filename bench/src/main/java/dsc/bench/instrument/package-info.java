/** Keying and tuning the bench's own transmitter. */
@NullMarked
package dsc.bench.instrument;

import org.jspecify.annotations.NullMarked;

/** The one seam to a radio: ticks of audio and serial bytes, in both directions. */
@NullMarked
package dsc.bench.link;

import org.jspecify.annotations.NullMarked;

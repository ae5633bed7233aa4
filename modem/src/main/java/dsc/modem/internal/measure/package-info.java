/** Stage 5: measures tones, rate and dots. Internal: may change in any release. */
@NullMarked
package dsc.modem.internal.measure;

import org.jspecify.annotations.NullMarked;

/** Samples, tuning and arithmetic that all stages share. Internal: may change in any release. */
@NullMarked
package dsc.modem.internal.dsp;

import org.jspecify.annotations.NullMarked;

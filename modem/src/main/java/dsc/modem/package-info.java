/** Bits and samples: modulator, decoder, measurement, impairments, audio and IQ files. */
@NullMarked
package dsc.modem;

import org.jspecify.annotations.NullMarked;

/**
 * Radio signals as complex samples: transmitters, receivers, the figures that only the radio signal
 * shows, and the files that software-defined radios write. I and Q are interleaved throughout.
 */
@NullMarked
package dsc.modem.iq;

import org.jspecify.annotations.NullMarked;

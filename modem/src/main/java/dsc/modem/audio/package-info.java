/** Audio files and streams as float samples, read in constant memory; WAV writing. */
@NullMarked
package dsc.modem.audio;

import org.jspecify.annotations.NullMarked;

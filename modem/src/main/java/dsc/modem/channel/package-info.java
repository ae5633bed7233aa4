/** What a radio path does to audio. Every method leaves its input alone, and repeats exactly from its seed. */
@NullMarked
package dsc.modem.channel;

import org.jspecify.annotations.NullMarked;

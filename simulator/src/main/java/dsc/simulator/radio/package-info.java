/**
 * What the radio's parts share. Each choice in which real radios differ, rightly or wrongly, is a
 * {@link dsc.simulator.radio.Decision} or a {@link dsc.simulator.radio.DesignValue}, which a patch can replace.
 */
@NullMarked
package dsc.simulator.radio;

import org.jspecify.annotations.NullMarked;

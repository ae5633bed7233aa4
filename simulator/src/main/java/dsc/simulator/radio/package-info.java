/**
 * A radio that keeps to the standard. Each decision that a real radio might get wrong goes through a
 * {@link dsc.simulator.radio.Seam} or a {@link dsc.simulator.radio.Figure}, where a fault can replace it.
 */
@NullMarked
package dsc.simulator.radio;

import org.jspecify.annotations.NullMarked;

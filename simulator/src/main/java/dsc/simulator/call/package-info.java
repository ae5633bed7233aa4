/** The simulated radio's own idea of a call. */
@NullMarked
package dsc.simulator.call;

import org.jspecify.annotations.NullMarked;

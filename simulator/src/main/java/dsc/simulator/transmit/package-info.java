/** From a composed call to samples, once the channel is free. */
@NullMarked
package dsc.simulator.transmit;

import org.jspecify.annotations.NullMarked;

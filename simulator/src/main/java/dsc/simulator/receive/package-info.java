/** From samples to a call, and the sentences that report it. */
@NullMarked
package dsc.simulator.receive;

import org.jspecify.annotations.NullMarked;

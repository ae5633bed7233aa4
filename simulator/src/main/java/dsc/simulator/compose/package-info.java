/** From what the operator entered, or a call that was received, to a call to send. */
@NullMarked
package dsc.simulator.compose;

import org.jspecify.annotations.NullMarked;

/** The faults that the simulated radio can be given. Each is a patch to one or more of the radio's decisions. */
@NullMarked
package dsc.simulator.fault;

import org.jspecify.annotations.NullMarked;

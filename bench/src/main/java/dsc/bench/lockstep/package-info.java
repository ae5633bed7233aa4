/** The lock-step stream: a radio that is a program, run in simulated time. */
@NullMarked
package dsc.bench.lockstep;

import org.jspecify.annotations.NullMarked;

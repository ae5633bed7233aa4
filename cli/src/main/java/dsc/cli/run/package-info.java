/** {@code dsc run}: wires a bench or the simulator to the runner, and the runner to a run folder. */
@NullMarked
package dsc.cli.run;

import org.jspecify.annotations.NullMarked;

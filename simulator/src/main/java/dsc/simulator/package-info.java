/** A software radio that can be given faults. */
@NullMarked
package dsc.simulator;

import org.jspecify.annotations.NullMarked;

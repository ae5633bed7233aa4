/** The keys and the display, as the control sentences reach them. */
@NullMarked
package dsc.simulator.panel;

import org.jspecify.annotations.NullMarked;

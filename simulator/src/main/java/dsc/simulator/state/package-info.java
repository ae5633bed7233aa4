/** What the radio holds between calls: settings, log, tuning, menu and sound. */
@NullMarked
package dsc.simulator.state;

import org.jspecify.annotations.NullMarked;

/** The legal choices in which conforming radios differ. No scenario may fail any of them. */
@NullMarked
package dsc.simulator.style;

import org.jspecify.annotations.NullMarked;

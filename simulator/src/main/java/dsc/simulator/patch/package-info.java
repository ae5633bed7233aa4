/** What faults and styles are made of. */
@NullMarked
package dsc.simulator.patch;

import org.jspecify.annotations.NullMarked;

/** The radio's own position: where it comes from, and how it ages. */
@NullMarked
package dsc.simulator.position;

import org.jspecify.annotations.NullMarked;

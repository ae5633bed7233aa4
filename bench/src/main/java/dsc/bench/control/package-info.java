/** What can be done to a radio's keys and read from its display, and the drivers that do it. */
@NullMarked
package dsc.bench.control;

import org.jspecify.annotations.NullMarked;

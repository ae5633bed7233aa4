/** The automated procedures of M.493-16 Annex 4, and which of them takes a received call. */
@NullMarked
package dsc.simulator.procedure;

import org.jspecify.annotations.NullMarked;

/**
 * The run record: what was tested, on what, and what was seen.
 *
 * <p>The components of these records are the keys of {@code run.json}, in snake case. Times are
 * seconds of bench time from the start of the scenario. Text that was not supplied is empty.
 */
@NullMarked
package dsc.evidence;

import org.jspecify.annotations.NullMarked;

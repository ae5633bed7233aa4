/** The views of a run. Each renders the record and decides nothing. */
@NullMarked
package dsc.evidence.report;

import org.jspecify.annotations.NullMarked;

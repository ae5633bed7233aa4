/** The receiver tests: calls sent at a calibrated level, and counted until the count decides. */
@NullMarked
package dsc.steps.receiver;

import org.jspecify.annotations.NullMarked;

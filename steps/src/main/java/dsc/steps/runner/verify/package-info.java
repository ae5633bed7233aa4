/** Whether a stored run's verdicts follow from its evidence. */
@NullMarked
package dsc.steps.runner.verify;

import org.jspecify.annotations.NullMarked;

/** All that knows of Cucumber's engine and the JUnit Platform. Verdicts are no part of it: JUnit has too few. */
@NullMarked
package dsc.steps.runner.cucumber;

import org.jspecify.annotations.NullMarked;

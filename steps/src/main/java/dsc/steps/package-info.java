/** Step definitions, and the runner. */
@NullMarked
package dsc.steps;

import org.jspecify.annotations.NullMarked;

/** Comparisons of what a radio did with what a scenario expects. */
@NullMarked
package dsc.steps.judge;

import org.jspecify.annotations.NullMarked;

/** Plays scenarios on a radio, and turns what happened into results. */
@NullMarked
package dsc.steps.runner;

import org.jspecify.annotations.NullMarked;

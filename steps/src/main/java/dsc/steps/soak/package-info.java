/** Long seeded sequences of scenarios with no RESET between them, and the shrinking of one that fails. */
@NullMarked
package dsc.steps.soak;

import org.jspecify.annotations.NullMarked;

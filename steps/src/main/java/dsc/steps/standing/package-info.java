/** The standing checks: what holds for every call that the radio sends, whatever its scenario is about. */
@NullMarked
package dsc.steps.standing;

import org.jspecify.annotations.NullMarked;

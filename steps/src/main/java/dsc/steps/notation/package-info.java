/** The quoted texts in steps: calls, damage, channels and displays. Nothing here touches a radio. */
@NullMarked
package dsc.steps.notation;

import org.jspecify.annotations.NullMarked;

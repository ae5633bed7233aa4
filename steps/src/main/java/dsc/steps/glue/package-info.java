/** The step vocabulary. A step turns one sentence into one action or one check. */
@NullMarked
package dsc.steps.glue;

import org.jspecify.annotations.NullMarked;

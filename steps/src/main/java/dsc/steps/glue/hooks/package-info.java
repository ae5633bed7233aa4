/** Lets a Cucumber that the user started, from Maven or an IDE, play and judge scenarios. */
@NullMarked
package dsc.steps.glue.hooks;

import org.jspecify.annotations.NullMarked;

/** What the steps of one scenario share. */
@NullMarked
package dsc.steps;

import org.jspecify.annotations.NullMarked;

/** What the bench and the operator do to a radio. */
@NullMarked
package dsc.steps.act;

import org.jspecify.annotations.NullMarked;

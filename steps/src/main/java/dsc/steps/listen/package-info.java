/** The radio's signal, taken one transmission at a time. */
@NullMarked
package dsc.steps.listen;

import org.jspecify.annotations.NullMarked;

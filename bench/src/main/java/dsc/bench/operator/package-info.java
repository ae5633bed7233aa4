/** The controls of a radio that takes no control sentences: a person at a terminal, or a command in their place. */
@NullMarked
package dsc.bench.operator;

import org.jspecify.annotations.NullMarked;

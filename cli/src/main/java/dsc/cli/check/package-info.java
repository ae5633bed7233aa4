/** {@code dsc check}: the rule check on recordings and on symbols. */
@NullMarked
package dsc.cli.check;

import org.jspecify.annotations.NullMarked;

/** {@code dsc init}. */
@NullMarked
package dsc.cli.init;

import org.jspecify.annotations.NullMarked;

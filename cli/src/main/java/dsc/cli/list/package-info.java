/** {@code dsc list}. */
@NullMarked
package dsc.cli.list;

import org.jspecify.annotations.NullMarked;

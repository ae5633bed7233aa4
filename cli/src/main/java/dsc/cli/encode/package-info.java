/** The encode command. */
@NullMarked
package dsc.cli.encode;

import org.jspecify.annotations.NullMarked;

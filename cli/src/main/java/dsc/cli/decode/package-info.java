/** The decode command. */
@NullMarked
package dsc.cli.decode;

import org.jspecify.annotations.NullMarked;

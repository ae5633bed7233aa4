/** A decoded call as text, JSON or CSV. */
@NullMarked
package dsc.cli.print;

import org.jspecify.annotations.NullMarked;

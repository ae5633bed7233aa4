/** What every command shares. */
@NullMarked
package dsc.cli.command;

import org.jspecify.annotations.NullMarked;

/** The dsc command. */
@NullMarked
package dsc.cli;

import org.jspecify.annotations.NullMarked;

/** The commands that try a bench, and the one that stands in for the radio on it. */
@NullMarked
package dsc.cli.bench;

import org.jspecify.annotations.NullMarked;

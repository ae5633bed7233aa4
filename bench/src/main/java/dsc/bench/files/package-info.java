/** Reads the text files that users write, in whatever way their editors save them. */
@NullMarked
package dsc.bench.files;

import org.jspecify.annotations.NullMarked;

/** What every driver needs to deal with the outside and never hang on it. */
@NullMarked
package dsc.bench.io;

import org.jspecify.annotations.NullMarked;

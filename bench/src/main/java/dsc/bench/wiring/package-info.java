/** The bench file, and the links that it describes. */
@NullMarked
package dsc.bench.wiring;

import org.jspecify.annotations.NullMarked;

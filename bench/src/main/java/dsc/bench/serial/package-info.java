/** Serial ports. */
@NullMarked
package dsc.bench.serial;

import org.jspecify.annotations.NullMarked;

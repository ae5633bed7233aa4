/** Tries the bench before any radio is judged on it. */
@NullMarked
package dsc.bench.checkup;

import org.jspecify.annotations.NullMarked;

/** Measures a sound card's clock against a reference. */
@NullMarked
package dsc.bench.calibration;

import org.jspecify.annotations.NullMarked;

/** What runs in the driver's own process, where a crash harms nothing else: SoapySDR, and the streams at full rate. */
@NullMarked
package dsc.bench.sdr.driver;

import org.jspecify.annotations.NullMarked;

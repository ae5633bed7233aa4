/** IEC 61162-1 sentences. */
@NullMarked
package dsc.bench.nmea;

import org.jspecify.annotations.NullMarked;

/** The real-time link through a software-defined radio. */
@NullMarked
package dsc.bench.sdr;

import org.jspecify.annotations.NullMarked;

/** A received call as a radio reports it, on whatever interface, and how it differs from the call that was sent. */
@NullMarked
package dsc.bench.received;

import org.jspecify.annotations.NullMarked;

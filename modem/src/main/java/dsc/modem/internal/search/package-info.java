/** Stage 1: finds what looks like a phasing sequence. Internal: may change in any release. */
@NullMarked
package dsc.modem.internal.search;

import org.jspecify.annotations.NullMarked;

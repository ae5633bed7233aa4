/** From the calls of a check to a verdict on each station that sent them. It reads nothing but the record. */
@NullMarked
package dsc.evidence.station;

import org.jspecify.annotations.NullMarked;

/** What a maker declares about a radio. */
@NullMarked
package dsc.bench.radio;

import org.jspecify.annotations.NullMarked;

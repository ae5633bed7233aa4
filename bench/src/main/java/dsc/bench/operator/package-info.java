/** A person at the radio: what they are asked, in plain words, and the consoles that ask it. */
@NullMarked
package dsc.bench.operator;

import org.jspecify.annotations.NullMarked;

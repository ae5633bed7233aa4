/** The real-time link through a sound card. */
@NullMarked
package dsc.bench.sound;

import org.jspecify.annotations.NullMarked;

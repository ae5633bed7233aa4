/** {@code dsc benchmark}: the decoder's sensitivity, accuracy and speed, measured against its targets. */
@NullMarked
package dsc.cli.benchmark;

import org.jspecify.annotations.NullMarked;

/** Signal generators that the sound card modulates, worked by SCPI over a socket. */
@NullMarked
package dsc.bench.generator;

import org.jspecify.annotations.NullMarked;

/** Stage 3: weighs each bit and each character slot. Internal: may change in any release. */
@NullMarked
package dsc.modem.internal.demod;

import org.jspecify.annotations.NullMarked;

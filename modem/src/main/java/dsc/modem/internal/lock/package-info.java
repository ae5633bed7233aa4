/** Stage 2: finds and follows the clock and tones of one transmission. Internal: may change in any release. */
@NullMarked
package dsc.modem.internal.lock;

import org.jspecify.annotations.NullMarked;

/** Stage 4: divides the slots into sequences and reads them. Internal: may change in any release. */
@NullMarked
package dsc.modem.internal.read;

import org.jspecify.annotations.NullMarked;

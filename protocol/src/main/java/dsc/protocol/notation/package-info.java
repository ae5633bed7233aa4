/**
 * Calls and figures as people write them: the one table of field names, typed values, and the one composer. Steps,
 * {@code encode}, CSV files and the controls all go through it.
 */
@NullMarked
package dsc.protocol.notation;

import org.jspecify.annotations.NullMarked;

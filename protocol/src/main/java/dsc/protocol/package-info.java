/** Calls, symbols and bits; the call tables of each edition; the rule check. */
@NullMarked
package dsc.protocol;

import org.jspecify.annotations.NullMarked;

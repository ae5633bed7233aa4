/**
 * The simulated radio's own idea of a call: its fields, and which calls a class may send. It shares
 * nothing with the tables that judge calls, so a slip in one shows against the other.
 */
@NullMarked
package dsc.simulator.call;

import org.jspecify.annotations.NullMarked;

/**
 * The rule check: it turns a call, as it was on the air, into findings that each cite a clause.
 *
 * <p>Start at {@link dsc.protocol.check.RuleCheck}. Each group of rules has a class of its own; to add
 * an edition, give it a class beside {@code TableRules} and {@code LegacyRules}, and its citations in
 * {@code Clause}.
 */
@NullMarked
package dsc.protocol.check;

import org.jspecify.annotations.NullMarked;

/**
 * The rule check: it turns a call, as it was on the air, into findings that each cite a clause.
 *
 * <p>Start at {@link dsc.protocol.check.RuleCheck}. Each group of rules has a class of its own. What
 * differs between editions stands in their tables.
 */
@NullMarked
package dsc.protocol.check;

import org.jspecify.annotations.NullMarked;

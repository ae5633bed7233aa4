/** What a scenario has observed, and the verdict that this earns. */
@NullMarked
package dsc.steps.ledger;

import org.jspecify.annotations.NullMarked;

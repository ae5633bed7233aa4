package dsc.evidence;

import org.jspecify.annotations.Nullable;

/**
 * One comparison of what the standard asks with what was seen.
 *
 * @param verdict NOT_RUN for a limit that was not assessed, NOT_APPLICABLE for a mere note
 * @param rule what was checked: a rule's id, or a few words
 */
public record Check(
        Verdict verdict,
        String rule,
        String clause,
        String expected,
        String observed,
        @Nullable AudioPlace audio) {}

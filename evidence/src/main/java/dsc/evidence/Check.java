package dsc.evidence;

import java.util.List;
import java.util.stream.Stream;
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
        @Nullable AudioPlace audio) implements ResultPart {
    /** What a reader needs to see what went wrong; {@code folder} goes before the path of the audio. */
    public List<Fact> describe(String folder) {
        return Stream.of(
                        new Fact("Check", rule),
                        new Fact("Expected", expected),
                        new Fact("Observed", observed),
                        new Fact("Audio", audio == null ? "" : folder + audio.describe()),
                        new Fact("Clause", clause))
                .filter(fact -> !fact.value().isEmpty())
                .toList();
    }
}

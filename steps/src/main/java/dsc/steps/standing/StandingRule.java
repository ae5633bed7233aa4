package dsc.steps.standing;

import dsc.evidence.StandingFaults;
import dsc.protocol.check.Finding;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What must hold for every call. The numbers are permanent, as the ids of scenarios are. */
public enum StandingRule {
    DOTS(1, "Every call has the dot pattern that it should", "dots"),
    PHASING(2, "Every call has the phasing sequence", "phasing"),
    COPIES(3, "Every character is sent twice, and validly", "copies", "expansion.copies"),
    END_OF_SEQUENCE(4, "Every end of sequence is sent four times", "eos", "expansion.eos"),
    ECC(5, "Every error-check character is right", "ecc", "expansion.ecc"),
    LENGTH(6, "Every call is sent to its end, and has the length of its kind", "length", "expansion.length"),
    POLARITY(7, "In every call, B is the higher tone", "tones.polarity"),
    TONES(8, "Every call has the right tones", "tones"),
    RATE(9, "Every call has the right modulation rate", "rate"),
    CONTENT(10, "Every call is one that the radio may send, with values that exist", "call", "class", "field"),
    IDENTITY(11, "Every call carries the radio's own identity"),
    FREQUENCY(12, "Every call goes out on its frequency"),
    POSITION(13, "Every position is the one that the radio was given"),
    TIME(14, "Every time is that of its position"),
    EXPANSION(15, "Every expansion is where it belongs, and refines its position rightly", "expansion"),
    ATTEMPT(16, "The alerts of every attempt follow each other as they should"),
    SERIAL_REPORT(17, "Every received call is reported rightly on the serial line");

    /** What the advisory rule cites. The text was not read. */
    public static final String SENTENCES_CLAUSE = "IEC 61162-1";

    private final int number;
    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> checkRules;

    /** @param checkRules the rules of {@code dsc check} that it stands for */
    StandingRule(int number, String title, String... checkRules) {
        this.number = number;
        this.title = title;
        this.checkRules = List.of(checkRules);
    }

    /** The first that stands for a finding's rule. */
    static Optional<StandingRule> of(Finding finding) {
        return Stream.of(values())
                .filter(rule -> rule.checkRules.stream().anyMatch(finding::under))
                .findFirst();
    }

    public String id() {
        return String.format(Locale.ROOT, "%s%03d", StandingFaults.ID_PREFIX, number);
    }

    public String title() {
        return title;
    }

    /** M.493 defines no serial sentence. */
    public boolean advisory() {
        return this == SERIAL_REPORT;
    }

    /** Whether it rests on single bits, which a poor link can turn, and not on a reading that the ECC vouches for. */
    boolean ofFraming() {
        return compareTo(LENGTH) <= 0;
    }
}

package dsc.evidence;

import static java.util.Collections.frequency;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** How many results have each verdict. */
public record Counts(int pass, int fail, int inconclusive, int error, int notRun, int notApplicable) {
    public static Counts of(Collection<Verdict> verdicts) {
        return new Counts(
                frequency(verdicts, Verdict.PASS),
                frequency(verdicts, Verdict.FAIL),
                frequency(verdicts, Verdict.INCONCLUSIVE),
                frequency(verdicts, Verdict.ERROR),
                frequency(verdicts, Verdict.NOT_RUN),
                frequency(verdicts, Verdict.NOT_APPLICABLE));
    }

    public int count(Verdict verdict) {
        return switch (verdict) {
            case PASS -> pass;
            case FAIL -> fail;
            case INCONCLUSIVE -> inconclusive;
            case ERROR -> error;
            case NOT_RUN -> notRun;
            case NOT_APPLICABLE -> notApplicable;
        };
    }

    /** With one more result. */
    public Counts with(Verdict verdict) {
        Counts one = of(List.of(verdict));
        return new Counts(
                pass + one.pass,
                fail + one.fail,
                inconclusive + one.inconclusive,
                error + one.error,
                notRun + one.notRun,
                notApplicable + one.notApplicable);
    }

    public int total() {
        return pass + fail + inconclusive + error + notRun + notApplicable;
    }

    /** The counts that are not zero, such as "2 FAIL, 40 PASS". */
    public String describe() {
        return total() == 0
                ? "no results"
                : Arrays.stream(Verdict.values())
                        .filter(verdict -> count(verdict) > 0)
                        .map(verdict -> count(verdict) + " " + verdict)
                        .collect(Collectors.joining(", "));
    }
}

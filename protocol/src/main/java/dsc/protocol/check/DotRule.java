package dsc.protocol.check;

import dsc.protocol.Band;
import dsc.protocol.Call;
import dsc.protocol.DotPattern;
import dsc.protocol.Edition;
import dsc.protocol.Signal;
import dsc.protocol.TenBitCode;
import dsc.protocol.check.Finding.Outcome;
import java.util.stream.Collectors;

/** The length of the dot pattern. */
final class DotRule {
    private DotRule() {}

    static Finding check(Call call, boolean trusted, Signal signal, CheckOptions options) {
        DotPattern pattern = DotPattern.of(call, options.edition());
        Rule rule = new Rule("dots", pattern.clause(), "dot pattern");
        int bits = signal.dotBits();
        String expected = pattern.allowed().stream().map(String::valueOf).collect(Collectors.joining(" or ")) + " bits";
        String observed = bits + " bits";
        if (!options.direct()) {
            return rule.because(
                    Outcome.NOT_ASSESSED,
                    expected,
                    observed,
                    "a squelch eats dots, so only a direct recording shows them");
        }
        if (!trusted && call.band() == Band.HF) {
            return rule.because(
                    Outcome.INCONCLUSIVE,
                    expected,
                    observed,
                    "the length depends on the call, which was not read beyond doubt");
        }
        // The end of the call before can pass for a few dots.
        if (options.repeat() && options.edition() == Edition.LEGACY && bits < TenBitCode.BITS) {
            return new Rule("dots", "Legacy Table 10", rule.subject())
                    .judge(true, expected + ", or none before a repetition", "none before a repetition");
        }
        if (pattern.allowed().contains(bits)) {
            return rule.judge(true, expected, observed);
        }
        if (pattern.allowed().stream().anyMatch(length -> bits > length && bits <= length + fewExtra(length))) {
            return rule.because(
                    Outcome.NOTE, expected, observed, "a few more than " + expected + ", which does no harm");
        }
        // Noise and a late start can only shorten the count.
        boolean tooMany = pattern.allowed().stream().allMatch(length -> bits > length);
        Finding wrong = rule.judge(false, expected, observed);
        return signal.dotsCertain() || tooMany
                ? wrong
                : wrong.unblamed("noise or the start of the recording may hide some");
    }

    private static int fewExtra(int length) {
        return Math.max(DotPattern.SHORT, length / 5);
    }
}

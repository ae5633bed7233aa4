package dsc.protocol.check;

import dsc.protocol.AirCharacter;
import dsc.protocol.Band;
import dsc.protocol.Call;
import dsc.protocol.DotPattern;
import dsc.protocol.Provision;
import dsc.protocol.Reception;
import dsc.protocol.Signal;
import dsc.protocol.TenBitCode;
import dsc.protocol.check.Finding.Outcome;
import dsc.protocol.text.Plain;
import java.util.stream.Collectors;

/** The length of the dot pattern. */
final class DotRule {
    private DotRule() {}

    static Finding check(Call call, Reception heard, CheckOptions options) {
        Signal signal = heard.signal();
        boolean trusted = RuleCheck.trusted(heard.call());
        DotPattern pattern = DotPattern.of(call, options.edition());
        Rule rule = new Rule("dots", pattern.clause(), "dot pattern");
        int bits = signal.dotBits();
        String expected = pattern.allowed().stream().map(String::valueOf).collect(Collectors.joining(" or ")) + " bits";
        String observed = Plain.count(bits, "bit");
        if (!options.direct()) {
            return rule.notAssessed(expected, observed, "a squelch eats dots, so only a direct recording shows them");
        }
        if (!trusted && call.band() == Band.HF) {
            return rule.because(
                    Outcome.INCONCLUSIVE,
                    expected,
                    observed,
                    "the length depends on the call, which was not read beyond doubt");
        }
        // The end of the call before can pass for a few dots.
        if (options.repeat() && options.edition().has(Provision.REPEAT_WITHOUT_DOTS) && bits < TenBitCode.BITS) {
            return options.rule("dots", "repetition", rule.subject())
                    .judge(true, expected + ", or none before a repetition", "none before a repetition");
        }
        boolean exact = pattern.allowed().contains(bits);
        if (exact
                || pattern.allowed().stream()
                        .anyMatch(length -> bits > length && bits <= length + DotPattern.fewExtra(length))) {
            // On a strong link the only doubt is a recording that opens with the first dot, as generated audio does.
            if (!signal.dotsCertain() && !FrameRules.strong(signal)) {
                return rule.because(
                        Outcome.INCONCLUSIVE, expected, observed, "the link is too poor for an exact count");
            }
            return exact
                    ? rule.judge(true, expected, observed)
                    : rule.because(Outcome.NOTE, expected, observed, "a few more than " + expected);
        }
        boolean farTooMany =
                pattern.allowed().stream().allMatch(length -> bits > length + 2 * DotPattern.fewExtra(length));
        Finding wrong = rule.judge(false, expected, observed);
        // Damage to the first phasing character may reach back into the dots.
        boolean joined = heard.call().air().stream()
                .findFirst()
                .filter(AirCharacter::certain)
                .isPresent();
        return (signal.dotsCertain() && joined) || (farTooMany && trusted)
                ? wrong
                : wrong.unblamed("noise or the start of the recording may have spoilt the count");
    }
}

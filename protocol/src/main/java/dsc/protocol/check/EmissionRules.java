package dsc.protocol.check;

import dsc.protocol.Band;
import dsc.protocol.Measurement;
import dsc.protocol.Reception;
import dsc.protocol.check.Finding.Outcome;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The limits that only the radio signal shows: IQ, or a calibrated discriminator. A null figure was not measurable. */
public final class EmissionRules {
    static final Limit INDEX = new Limit(1.8, 2.2, "");

    /**
     * The slope has no tolerance of its own. It is 6.02 dB/octave when the two indices are equal, and
     * outside these limits they cannot both be within theirs.
     */
    private static final Limit EMPHASIS = Limit.around(6.02, 2.52, "dB/octave");

    private static final Limit HF_CARRIER = Limit.around(0, 10, "Hz");
    private static final Limit VHF_CARRIER = Limit.around(0, 1500, "Hz");

    private EmissionRules() {}

    /** VHF: the modulation index on each tone, and the pre-emphasis in dB/octave. */
    public static List<Finding> modulation(
            @Nullable Measurement yIndex,
            @Nullable Measurement bIndex,
            @Nullable Measurement emphasis,
            CheckOptions options) {
        String clause = options.edition().clause("vhf signal");
        return List.of(
                judge(new Rule("index.y", clause, "modulation index on Y"), yIndex, INDEX),
                judge(new Rule("index.b", clause, "modulation index on B"), bIndex, INDEX),
                judge(new Rule("emphasis", clause, "pre-emphasis"), emphasis, EMPHASIS));
    }

    /**
     * How far the carrier, or on MF/HF the centre of the tones, is from its assigned frequency. It is
     * judged only where the options say "direct", which vouches for the receiver's tuning. The VHF
     * limit is advisory, so a figure outside it is not assessed.
     */
    public static Finding carrier(Band band, @Nullable Measurement errorHz, CheckOptions options) {
        boolean vhf = band == Band.VHF;
        String clause = vhf ? "IEC 62238 §8.1 (advisory)" : options.edition().clause("hf tolerance");
        Finding finding = judge(new Rule("carrier", clause, "carrier error"), errorHz, vhf ? VHF_CARRIER : HF_CARRIER);
        if (!options.direct()) {
            return finding.as(
                    Outcome.NOT_ASSESSED,
                    "the carrier error includes the receiver's own, so only a direct recording shows it");
        }
        return vhf && finding.outcome() != Outcome.PASS
                ? finding.as(Outcome.NOT_ASSESSED, "the carrier is not shown to be within the advisory " + VHF_CARRIER)
                : finding;
    }

    /**
     * The findings on a recording whose centre had to be assumed. An error of the carrier may then be the
     * recording's, and on MF/HF so may that of the tones, unless they are too far apart or too close.
     */
    public static Assessment withAssumedCentre(Assessment assessment, Reception heard, CheckOptions options) {
        boolean shiftWrong = new SignalJudge(heard.band(), options.clockPpm()).shiftFails(heard.signal());
        Set<String> rules = heard.band() == Band.VHF
                ? Set.of("carrier")
                : shiftWrong
                        ? Set.of("carrier", "tones.centre")
                        : Set.of("carrier", "tones.centre", "tones.y", "tones.b");
        String why = "the recording does not state its centre exactly, and --offset was not given";
        return new Assessment(
                assessment.call(),
                assessment.findings().stream()
                        .map(finding -> rules.contains(finding.rule()) ? finding.unblamed(why) : finding)
                        .toList());
    }

    private static Finding judge(Rule rule, @Nullable Measurement figure, Limit limit) {
        return figure == null
                ? rule.because(Outcome.INCONCLUSIVE, limit.toString(), "not measurable", "the signal is too poor")
                : rule.measure(figure, limit);
    }
}

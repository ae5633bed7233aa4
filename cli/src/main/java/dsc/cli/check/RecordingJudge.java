package dsc.cli.check;

import dsc.cli.input.RecordedCall;
import dsc.modem.iq.Emission;
import dsc.protocol.Band;
import dsc.protocol.Reception;
import dsc.protocol.TenBitCode;
import dsc.protocol.check.Assessment;
import dsc.protocol.check.CheckOptions;
import dsc.protocol.check.EditionCheck;
import dsc.protocol.check.EmissionRules;
import dsc.protocol.check.RuleCheck;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs the rule check on calls in the order heard, with the figures that an IQ recording adds. */
final class RecordingJudge {
    private final EditionCheck check;
    private @Nullable RecordedCall previous;

    RecordingJudge(EditionCheck check) {
        this.check = check;
    }

    CallVerdict judge(RecordedCall heard) {
        boolean repeat = repeats(heard);
        previous = heard;
        return new CallVerdict(check.judge(options -> assess(heard, options.withRepeat(repeat))));
    }

    private static Assessment assess(RecordedCall heard, CheckOptions options) {
        Reception reception = heard.call().reception();
        Assessment assessment = RuleCheck.check(reception, options);
        Emission emission = heard.emission();
        if (emission == null || assessment.call().isAtis()) {
            return assessment;
        }
        if (reception.band() == Band.VHF) {
            assessment = assessment.plus(EmissionRules.modulation(
                    emission.yIndex(), emission.bIndex(), emission.preEmphasisDbPerOctave(), options));
        }
        assessment =
                assessment.plus(List.of(EmissionRules.carrier(reception.band(), emission.carrierErrorHz(), options)));
        return heard.centreAssumed() ? EmissionRules.withAssumedCentre(assessment, reception, options) : assessment;
    }

    private boolean repeats(RecordedCall heard) {
        double characterS =
                (double) TenBitCode.BITS / heard.call().reception().band().baud();
        return previous != null
                && previous.file().equals(heard.file())
                && Math.abs(heard.call().startS() - previous.call().endS()) < characterS;
    }
}

package dsc.protocol.check;

import static dsc.protocol.check.SignalJudge.RATE;
import static dsc.protocol.check.SignalJudge.tolerance;

import dsc.protocol.Band;
import dsc.protocol.Measurement;
import dsc.protocol.Provision;
import dsc.protocol.Reception;
import dsc.protocol.Signal;
import dsc.protocol.check.Finding.Measured;
import dsc.protocol.check.Finding.Outcome;
import java.util.ArrayList;
import java.util.List;

/** The tones and the modulation rate. */
record SignalRules(Band band, Signal signal, CheckOptions options, SignalJudge judge) {
    static List<Finding> check(Reception heard, CheckOptions options) {
        Band band = heard.band();
        SignalRules rules = new SignalRules(band, heard.signal(), options, new SignalJudge(band, options.clockPpm()));
        List<Finding> findings = rules.tones();
        findings.add(rules.rate());
        if (band == Band.VHF) {
            findings.add(options.rule("index", "vhf signal", "modulation index")
                    .notAssessed(
                            EmissionRules.INDEX.toString(),
                            "not measured",
                            "plain audio does not show the modulation index"));
        }
        return findings;
    }

    private List<Finding> tones() {
        String clause = band == Band.VHF ? "vhf signal" : "hf tolerance";
        List<Finding> findings = new ArrayList<>(List.of(
                options.rule("tones.y", clause, "Y tone").measure(judge.frequency(signal.yHz()), tolerance(band.yHz())),
                options.rule("tones.b", clause, "B tone")
                        .measure(judge.frequency(signal.bHz()), tolerance(band.bHz()))));
        if (band == Band.HF) {
            if (!judge.tonesFail(signal)) {
                findings.replaceAll(
                        tone -> tone.unblamed("the centre may be right, and the shift has no stated tolerance"));
            }
            findings.add(options.rule("tones.centre", clause, "centre of the tones")
                    .measure(judge.centre(signal), tolerance((band.yHz() + band.bHz()) / 2.0)));
        }
        if (judge.clockMayExplainTones(signal)) {
            findings.replaceAll(finding -> finding.unblamed(SignalJudge.WRONG_CLOCK));
        }
        findings.add(options.rule("tones.polarity", "polarity", "Y (binary 1)")
                .judge(!signal.inverted(), "the lower tone", signal.inverted() ? "the higher tone" : "the lower tone"));
        if (!tonesShown()) {
            findings.replaceAll(finding -> finding.as(
                    Outcome.NOT_ASSESSED, "an SSB receiver shifts the tones, so only a direct recording shows them"));
        }
        return findings;
    }

    private Finding rate() {
        Rule rule = options.rule("rate", band.id() + " signal", "modulation rate error");
        Measurement error = judge.rateError(signal.baud());
        String observed = RATE.describe(error);
        if (!options.edition().has(Provision.RATE_TOLERANCE)) {
            return rule.notAssessed(band.baud() + " baud", observed, "this edition states no tolerance on the rate");
        }
        if (options.clockPpm() != null) {
            return rule.measure(error, RATE);
        }
        Finding finding = judge.noClockExplainsRate(signal, tonesShown())
                ? rule.because(Outcome.FAIL, RATE.toString(), observed, "no error of the recording's clock explains it")
                : rule.notAssessed(RATE.toString(), observed, "without a calibrated clock the rate is only indicative");
        return finding.with(new Measured(rule.subject(), error, RATE));
    }

    private boolean tonesShown() {
        return band == Band.VHF || options.direct();
    }
}

package dsc.protocol.check;

import dsc.protocol.Band;
import dsc.protocol.Edition;
import dsc.protocol.Measurement;
import dsc.protocol.Reception;
import dsc.protocol.Signal;
import dsc.protocol.check.Finding.Measured;
import dsc.protocol.check.Finding.Outcome;
import java.util.ArrayList;
import java.util.List;

/** The tones and the modulation rate. */
final class SignalRules {
    private static final double PPM = 1e-6;
    private static final double TONE_TOLERANCE_HZ = 10;
    private static final Limit RATE = Limit.around(0, 30, "ppm");
    /** What a sound card that nobody calibrated is usually within. */
    private static final Measurement USUAL_CLOCK = new Measurement(0, 100);
    /** The worst on record is 6700 ppm, from a driver that converted the rate. */
    private static final Limit ANY_CLOCK = Limit.around(0, 7000, "ppm");

    private final Band band;
    private final Signal signal;
    private final CheckOptions options;
    private final Measurement clock;
    /** The rate's error against the recording's own clock. */
    private final Measurement ratePpm;

    private SignalRules(Reception heard, CheckOptions options) {
        this.band = heard.band();
        this.signal = heard.signal();
        this.options = options;
        Measurement calibrated = options.clockPpm();
        this.clock = calibrated == null ? USUAL_CLOCK : calibrated;
        this.ratePpm = errorPpm(signal.baud());
    }

    static List<Finding> check(Reception heard, CheckOptions options) {
        SignalRules rules = new SignalRules(heard, options);
        List<Finding> findings = new ArrayList<>(rules.tones());
        findings.add(rules.rate());
        if (heard.band() == Band.VHF) {
            findings.add(rules.rule("index", Clause.VHF_SIGNAL, "modulation index")
                    .notAssessed(
                            EmissionRules.INDEX.toString(),
                            "not measured",
                            "plain audio does not show the modulation index"));
        }
        return findings;
    }

    private List<Finding> tones() {
        List<Finding> findings = new ArrayList<>(tonesBy(clock));
        if (clockMayExplainTones()) {
            findings.replaceAll(
                    finding -> finding.unblamed("the rate is out alike, as when the recording's clock is wrong"));
        }
        findings.add(rule("tones.polarity", Clause.POLARITY, "Y (binary 1)")
                .judge(!signal.inverted(), "the lower tone", signal.inverted() ? "the higher tone" : "the lower tone"));
        if (!tonesShown()) {
            findings.replaceAll(finding -> finding.as(
                    Outcome.NOT_ASSESSED, "an SSB receiver shifts the tones, so only a direct recording shows them"));
        }
        return findings;
    }

    private List<Finding> tonesBy(Measurement clockPpm) {
        Measurement y = corrected(signal.yHz(), clockPpm);
        Measurement b = corrected(signal.bHz(), clockPpm);
        Clause clause = band == Band.VHF ? Clause.VHF_SIGNAL : Clause.HF_TOLERANCE;
        Finding yTone = rule("tones.y", clause, "Y tone").measure(y, tolerance(band.yHz()));
        Finding bTone = rule("tones.b", clause, "B tone").measure(b, tolerance(band.bHz()));
        if (band == Band.VHF) {
            return List.of(yTone, bTone);
        }
        // On MF/HF the tolerance is on the centre. The shift has none, so it is wrong for certain only
        // where no tuning could bring both tones within that tolerance.
        double both = y.uncertainty() + b.uncertainty();
        Finding centre = rule("tones.centre", clause, "centre of the tones")
                .measure(
                        new Measurement((y.value() + b.value()) / 2, both / 2),
                        tolerance((band.yHz() + band.bHz()) / 2.0));
        Outcome shift = Limit.around(band.bHz() - band.yHz(), 2 * TONE_TOLERANCE_HZ, "Hz")
                .judge(new Measurement(b.value() - y.value(), both));
        if (centre.outcome() == Outcome.FAIL || shift == Outcome.FAIL) {
            return List.of(yTone, bTone, centre);
        }
        String why = "the centre may be right, and the shift has no stated tolerance";
        return List.of(yTone.unblamed(why), bTone.unblamed(why), centre);
    }

    private Finding rate() {
        Rule rule = rule("rate", band == Band.VHF ? Clause.VHF_SIGNAL : Clause.HF_SIGNAL, "modulation rate error");
        if (options.edition() == Edition.LEGACY) {
            return rule.notAssessed(
                    band.baud() + " baud", RATE.describe(ratePpm), "this edition states no tolerance on the rate");
        }
        if (options.clockPpm() != null) {
            return rule.measure(errorPpm(corrected(signal.baud(), clock)), RATE);
        }
        boolean tonesDisagree = tonesShown() && !fails(tonesBy(clock)) && fails(tonesBy(clockByRate()));
        boolean wrong = ANY_CLOCK.judge(ratePpm) == Outcome.FAIL || tonesDisagree;
        String observed = RATE.describe(ratePpm);
        Finding finding = wrong
                ? rule.because(Outcome.FAIL, RATE.toString(), observed, "no error of the recording's clock explains it")
                : rule.notAssessed(RATE.toString(), observed, "without a calibrated clock the rate is only indicative");
        return finding.with(new Measured(rule.subject(), ratePpm, RATE));
    }

    private boolean tonesShown() {
        return band == Band.VHF || options.direct();
    }

    private boolean clockMayExplainTones() {
        return options.clockPpm() == null && ANY_CLOCK.judge(ratePpm) == Outcome.PASS && !fails(tonesBy(clockByRate()));
    }

    /** The recording's clock, supposing that the radio's rate is within its limit. */
    private Measurement clockByRate() {
        return new Measurement((band.baud() / signal.baud().value() - 1) / PPM, ratePpm.uncertainty() + RATE.high());
    }

    private Measurement errorPpm(Measurement baud) {
        return new Measurement((baud.value() / band.baud() - 1) / PPM, baud.uncertainty() / band.baud() / PPM);
    }

    private Rule rule(String id, Clause clause, String subject) {
        return new Rule(id, clause.in(options.edition()), subject);
    }

    /** A clock that runs fast makes every frequency read low. */
    private static Measurement corrected(Measurement frequency, Measurement clockPpm) {
        return new Measurement(
                frequency.value() * (1 + clockPpm.value() * PPM),
                Math.hypot(frequency.uncertainty(), frequency.value() * clockPpm.uncertainty() * PPM));
    }

    private static Limit tolerance(double nominalHz) {
        return Limit.around(nominalHz, TONE_TOLERANCE_HZ, "Hz");
    }

    private static boolean fails(List<Finding> findings) {
        return findings.stream().anyMatch(finding -> finding.outcome() == Outcome.FAIL);
    }
}

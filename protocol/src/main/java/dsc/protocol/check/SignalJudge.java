package dsc.protocol.check;

import dsc.protocol.Band;
import dsc.protocol.Measurement;
import dsc.protocol.Signal;
import dsc.protocol.check.Finding.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * The one judge of measured figures, for recordings and for scenarios: what the sample clock adds to
 * a figure, what it may excuse, and the guard band.
 *
 * @param clockPpm how fast the sample clock runs, in parts per million; null if it is not calibrated
 */
public record SignalJudge(Band band, @Nullable Measurement clockPpm) {
    /** Why tones that {@link #clockMayExplainTones} are no FAIL. */
    public static final String WRONG_CLOCK = "the rate is out alike, as when the recording's clock is wrong";

    static final Limit RATE = Limit.around(0, 30, "ppm");
    private static final double TONE_TOLERANCE_HZ = 10;
    private static final double PPM = 1e-6;
    /** Twice the 100 ppm that sound cards are usually found within. */
    private static final Measurement USUAL_CLOCK = new Measurement(0, 200);
    /** The worst on record is 6700 ppm, from a driver that converted the rate. */
    private static final Limit ANY_CLOCK = Limit.around(0, 7000, "ppm");

    /**
     * One figure in twenty is off by more than its uncertainty. Where that is wider than the tolerance,
     * a perfect radio would fail now and then on noise alone, so the guard band is doubled.
     */
    public static Outcome judge(Measurement figure, Limit limit) {
        boolean coarse = 2 * figure.uncertainty() > limit.high() - limit.low();
        return limit.judge(coarse ? new Measurement(figure.value(), 2 * figure.uncertainty()) : figure);
    }

    /** Corrects a frequency for the clock: one that runs fast makes every frequency read low. */
    public Measurement frequency(Measurement read) {
        return new Measurement(
                read.value() * (1 + clock().value() * PPM),
                Math.hypot(read.uncertainty(), read.value() * clock().uncertainty() * PPM));
    }

    /** A time that was counted in samples, with all of the clock's error as its uncertainty. */
    public Measurement interval(double seconds) {
        return new Measurement(seconds, seconds * (Math.abs(clock().value()) + clock().uncertainty()) * PPM);
    }

    public Measurement centre(Signal signal) {
        return frequency(new Measurement((signal.yHz().value() + signal.bHz().value()) / 2, both(signal) / 2));
    }

    /** How far apart the tones are. */
    public Measurement shift(Signal signal) {
        return frequency(
                new Measurement(Math.abs(signal.bHz().value() - signal.yHz().value()), both(signal)));
    }

    /** In ppm. Without a calibration it is against the sample clock, and only indicative. */
    public Measurement rateError(Measurement baud) {
        Measurement rate = clockPpm == null ? baud : frequency(baud);
        return new Measurement((rate.value() / band.baud() - 1) / PPM, rate.uncertainty() / band.baud() / PPM);
    }

    /** Whether an uncalibrated clock that is as far out as the rate would put the tones right. */
    public boolean clockMayExplainTones(Signal signal) {
        return clockPpm == null
                && ANY_CLOCK.judge(rateError(signal.baud())) == Outcome.PASS
                && !byRate(signal).tonesFail(signal);
    }

    /**
     * Whether the rate is wrong whatever an uncalibrated clock's error: no clock is so far out, or
     * the tones vouch for this one.
     */
    public boolean noClockExplainsRate(Signal signal, boolean tonesShown) {
        return ANY_CLOCK.judge(rateError(signal.baud())) == Outcome.FAIL
                || (tonesShown && !tonesFail(signal) && byRate(signal).tonesFail(signal));
    }

    /**
     * On MF/HF the tolerance is on the centre. The shift has none, so it is wrong for certain only
     * where no tuning could bring both tones within that tolerance.
     */
    boolean tonesFail(Signal signal) {
        if (band == Band.VHF) {
            return fails(frequency(signal.yHz()), tolerance(band.yHz()))
                    || fails(frequency(signal.bHz()), tolerance(band.bHz()));
        }
        return fails(centre(signal), tolerance((band.yHz() + band.bHz()) / 2.0)) || shiftFails(signal);
    }

    boolean shiftFails(Signal signal) {
        return fails(shift(signal), Limit.around(band.bHz() - band.yHz(), 2 * TONE_TOLERANCE_HZ, "Hz"));
    }

    static Limit tolerance(double nominalHz) {
        return Limit.around(nominalHz, TONE_TOLERANCE_HZ, "Hz");
    }

    /** With the clock that would put the radio's rate within its limit. */
    private SignalJudge byRate(Signal signal) {
        double ppm = (band.baud() / signal.baud().value() - 1) / PPM;
        return new SignalJudge(
                band, new Measurement(ppm, rateError(signal.baud()).uncertainty() + RATE.high()));
    }

    private Measurement clock() {
        return clockPpm == null ? USUAL_CLOCK : clockPpm;
    }

    private static boolean fails(Measurement figure, Limit limit) {
        return judge(figure, limit) == Outcome.FAIL;
    }

    private static double both(Signal signal) {
        return signal.yHz().uncertainty() + signal.bHz().uncertainty();
    }
}

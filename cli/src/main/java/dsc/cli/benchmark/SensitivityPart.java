package dsc.cli.benchmark;

import dsc.modem.HeardCall;
import dsc.modem.channel.Fading;
import dsc.modem.channel.Noise;
import dsc.protocol.Band;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How weak an alert may be and still be read: in white noise, and in worse. */
final class SensitivityPart {
    private static final int TRIALS = 500;
    private static final int CHANNEL_TRIALS = 200;
    private static final double TARGET_DB = 4.5;
    private static final double JUMPING_TARGET_DB = 9;
    private static final double BITS_BETWEEN_IMPULSES = 50;
    private static final double IMPULSE_OVER_SIGNAL = 10;
    private static final double[] STEADY_DB = {-1, 0, 1, 1.5, 2, 2.5, 3, 3.5, TARGET_DB, 6};
    private static final double[] JUMPING_DB = {4, 5, 6, 7, 8, JUMPING_TARGET_DB, 10};
    private static final double[] HARD_DB = {6, 7, 8, 9, 10, 11, 12};
    private static final double[] CHANNEL_DB = {6, 10, 15, 20, 30};

    private SensitivityPart() {}

    static void curves(Scorecard sheet, @Nullable Path plot) {
        int trials = sheet.share(TRIALS);
        sheet.heading("Sensitivity: Eb/N0 for 50 % and 90 % of alerts, " + trials + " at each level");
        List<ReadCurve> curves = new ArrayList<>();
        for (Band band : Band.values()) {
            ReadCurve steady =
                    ReadCurve.measure(band.title() + ", dsc", band, STEADY_DB, trials, SensitivityPart::reads);
            ReadCurve jumping = ReadCurve.measure(
                    band.title() + ", dsc, phase jumps at bit edges",
                    band,
                    JUMPING_DB,
                    trials,
                    (alert, db) -> reads(alert.sentWith(sent -> sent.withPhaseJump(Math.PI)), db));
            ReadCurve hard = ReadCurve.measure(
                    band.title() + ", ideal hard decisions", band, HARD_DB, trials, HardReceiver::reads);
            for (ReadCurve curve : List.of(steady, jumping, hard)) {
                sheet.figure(curve.name(), curve.reaches(0.5) + ", " + curve.reaches(0.9));
                curves.add(curve);
            }
            judge(sheet, band.title() + ", read at 4.5 dB", steady.at(TARGET_DB));
            judge(sheet, band.title() + ", read at 9 dB with phase jumps", jumping.at(JUMPING_TARGET_DB));
        }
        if (plot != null) {
            CurvePlot.draw(curves, plot);
        }
    }

    private static boolean reads(TestAlert alert, double db) {
        return alert.read(alert.noisy(db)).isPresent();
    }

    private static void judge(Scorecard sheet, String name, double share) {
        sheet.figure(name, Scorecard.percent(share), "90 %", share >= 0.9);
    }

    static void channels(Scorecard sheet) {
        sheet.heading("Channels: alerts read at a mean Eb/N0 of 6, 10, 15, 20 and 30 dB, " + sheet.share(CHANNEL_TRIALS)
                + " at each");
        AtomicInteger wrong = new AtomicInteger();
        for (Fading fading : List.of(Fading.GOOD, Fading.MODERATE, Fading.POOR)) {
            String name = Scorecard.text(
                    "MF/HF, two paths %.1f ms apart, %.1f Hz spread", 1000 * fading.delayS(), fading.spreadHz());
            ReadCurve curve = through(
                    sheet, name, Band.HF, alert -> fading.apply(alert.clean(), TestAlert.RATE, ~alert.seed()), wrong);
            if (fading.equals(Fading.POOR)) {
                sheet.figure("The same at 15 dB", Scorecard.percent(curve.at(15)), "97 %", curve.at(15) >= 0.97);
                sheet.figure("The same at 30 dB", Scorecard.percent(curve.at(30)), "99 %", curve.at(30) >= 0.99);
            }
        }
        for (Band band : Band.values()) {
            through(
                    sheet,
                    band.title() + ", an impulse 20 dB up every 50 bits",
                    band,
                    SensitivityPart::impulses,
                    wrong);
        }
        sheet.figure("Wrong calls with ecc_ok in all of these", wrong.toString(), "0", wrong.get() == 0);
    }

    private static float[] impulses(TestAlert alert) {
        double perSecond = alert.band().baud() / BITS_BETWEEN_IMPULSES;
        double peak = IMPULSE_OVER_SIGNAL * alert.modulation().amplitude();
        return Noise.impulses(alert.clean(), TestAlert.RATE, perSecond, peak, ~alert.seed());
    }

    private static ReadCurve through(
            Scorecard sheet, String name, Band band, Function<TestAlert, float[]> channel, AtomicInteger wrong) {
        BiPredicate<TestAlert, Double> reads = (alert, db) -> {
            List<HeardCall> calls = alert.decode(alert.noisy(channel.apply(alert), db), TestAlert.RATE);
            calls.stream().filter(alert::isWrong).forEach(call -> wrong.incrementAndGet());
            return calls.stream().anyMatch(alert::isRight);
        };
        ReadCurve curve = ReadCurve.measure(name, band, CHANNEL_DB, sheet.share(CHANNEL_TRIALS), reads);
        sheet.figure(name, curve.shares().stream().map(Scorecard::percent).collect(Collectors.joining(", ")));
        return curve;
    }
}

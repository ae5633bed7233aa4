package dsc.cli.benchmark;

import dsc.modem.HeardCall;
import dsc.modem.Modulation;
import dsc.modem.Modulator;
import dsc.modem.ToneMeter;
import dsc.modem.channel.Distortion;
import dsc.protocol.Band;
import dsc.protocol.Frame;
import dsc.protocol.Signal;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** How well tones, rate, dots and start are measured, and whether the stated uncertainties hold. */
final class AccuracyPart {
    private static final int TRIALS = 1000;
    private static final int FEW_TRIALS = 100;
    private static final double CLEAN_DB = 40;
    private static final double FAR_OUT_DB = 20;
    private static final int TEST_SIGNAL_S = 10;

    private AccuracyPart() {}

    /** Tones in hertz, the rate in ppm, the start in bits. */
    private record Misses(FigureError y, FigureError b, FigureError rate, double start, boolean dotsRight) {
        static Misses of(TestAlert alert, float[] audio) {
            Optional<HeardCall> read = alert.read(audio);
            Optional<Signal> signal = read.map(call -> call.reception().signal());
            Modulation sent = alert.modulation();
            return new Misses(
                    FigureError.of(signal.map(Signal::yHz), sent.yHz(), 1),
                    FigureError.of(signal.map(Signal::bHz), sent.bHz(), 1),
                    FigureError.of(signal.map(Signal::baud), sent.baud(), sent.baud() * 1e-6),
                    Math.abs(read.map(HeardCall::startS).orElse(Double.POSITIVE_INFINITY) - alert.startS())
                            * sent.baud(),
                    signal.map(Signal::dotBits).orElse(-1) == alert.frame().dotBits());
        }

        double tone() {
            return Math.max(y.size(), b.size());
        }

        double ppm() {
            return rate.size();
        }
    }

    static void withinTolerance(Scorecard sheet) {
        int trials = sheet.share(TRIALS);
        sheet.heading("Measurement: the worst error in " + trials + " alerts at Eb/N0 40 dB");
        for (Band band : Band.values()) {
            List<Misses> all = measure(band, CLEAN_DB, trials);
            limit(sheet, band.title() + ", tones", worst(all, Misses::tone), 0.1, "Hz");
            limit(sheet, band.title() + ", rate", worst(all, Misses::ppm), 5, "ppm");
            limit(sheet, band.title() + ", start", worst(all, Misses::start), 0.1, "bit");
            double exact = share(all, Misses::dotsRight);
            sheet.figure(band.title() + ", dot counts exact", Scorecard.percent(exact), "100 %", exact == 1);
            coverage(sheet, band, CLEAN_DB, all);
            coverage(sheet, band, 20, measure(band, 20, trials));
            coverage(sheet, band, 10, measure(band, 10, trials));
            testSignals(sheet, band);
        }
    }

    private static List<Misses> measure(Band band, double ebN0Db, int trials) {
        return TestAlert.trials(band, "measurement" + ebN0Db, trials, alert -> Misses.of(alert, alert.noisy(ebN0Db)));
    }

    private static void coverage(Scorecard sheet, Band band, double ebN0Db, List<Misses> all) {
        double y = share(all, misses -> misses.y().covered());
        double b = share(all, misses -> misses.b().covered());
        double rate = share(all, misses -> misses.rate().covered());
        sheet.figure(
                Scorecard.text("%s, uncertainty covers Y, B, rate at %.0f dB", band.title(), ebN0Db),
                Scorecard.percent(y) + ", " + Scorecard.percent(b) + ", " + Scorecard.percent(rate),
                "95 % together",
                (y + b + rate) / 3 >= 0.95);
    }

    private static void testSignals(Scorecard sheet, Band band) {
        int bits = TEST_SIGNAL_S * band.baud();
        int trials = sheet.share(FEW_TRIALS);
        List<FigureError> tones = TestAlert.trials(band, "tone", trials, alert -> {
            float[] audio = send(alert, new boolean[bits]);
            return FigureError.of(
                    ToneMeter.steadyTone(audio, TestAlert.RATE),
                    alert.modulation().bHz(),
                    1);
        });
        List<FigureError> rates = TestAlert.trials(band, "dots", trials, alert -> {
            float[] audio = send(alert, new Frame(bits, List.of()).bits());
            return FigureError.of(
                    ToneMeter.dotRate(band, audio, TestAlert.RATE),
                    alert.modulation().baud(),
                    band.baud() * 1e-6);
        });
        limit(sheet, band.title() + ", 10 s of steady tone", FigureError.worst(tones), 0.1, "Hz");
        limit(sheet, band.title() + ", 10 s of dots", FigureError.worst(rates), 5, "ppm");
        sheet.figure(
                band.title() + ", uncertainty covers these two",
                Scorecard.percent(FigureError.coverage(tones)) + ", " + Scorecard.percent(FigureError.coverage(rates)));
    }

    private static float[] send(TestAlert alert, boolean[] bits) {
        return alert.noisy(Modulator.modulate(bits, alert.modulation(), TestAlert.RATE, alert.startS()), CLEAN_DB);
    }

    static void farOut(Scorecard sheet) {
        sheet.heading("Tolerance: " + sheet.share(FEW_TRIALS)
                + " alerts at Eb/N0 20 dB; the share read, and the worst errors in measuring them");
        for (Band band : Band.values()) {
            farRadio(sheet, band, "both tones 50 Hz off", (alert, m) -> m.withOffset(50 * side(alert)));
            farRadio(sheet, band, "each tone 50 Hz off, opposite ways", AccuracyPart::wider);
            farRadio(sheet, band, "rate 1 % off", (alert, m) -> m.withRateErrorPpm(10_000 * side(alert)));
            farRadio(sheet, band, "6 dB of tilt", (alert, m) -> m.withTiltDb(6 * side(alert)));
            farRadio(sheet, band, "tones swapped", (alert, m) -> m.inverted());
            if (band == Band.HF) {
                farRadio(sheet, band, "centre from 500 to 2500 Hz, either sideband", AccuracyPart::anywhere);
            }
            farOut(sheet, band, "clipped at a fifth of the peak", alert -> {
                double level = alert.modulation().amplitude() / 5;
                return Misses.of(alert, Distortion.clip(alert.noisy(FAR_OUT_DB), level));
            });
        }
    }

    private static Modulation wider(TestAlert alert, Modulation m) {
        return m.withTones(m.yHz() - 50 * side(alert), m.bHz() + 50 * side(alert));
    }

    private static Modulation anywhere(TestAlert alert, Modulation m) {
        return (side(alert) > 0 ? m : m.inverted()).withOffset(Math.floorMod(alert.seed() >> 1, 2001) - 1200);
    }

    private static void farRadio(
            Scorecard sheet, Band band, String name, BiFunction<TestAlert, Modulation, Modulation> fault) {
        farOut(sheet, band, name, alert -> {
            TestAlert sent = alert.sentWith(m -> fault.apply(alert, m));
            return Misses.of(sent, sent.noisy(FAR_OUT_DB));
        });
    }

    private static void farOut(Scorecard sheet, Band band, String name, Function<TestAlert, Misses> trial) {
        List<Misses> all = TestAlert.trials(band, name, sheet.share(FEW_TRIALS), trial);
        List<Misses> read =
                all.stream().filter(misses -> Double.isFinite(misses.start())).toList();
        String value = Scorecard.text(
                "%s; %.2f Hz, %.0f ppm",
                Scorecard.percent((double) read.size() / all.size()),
                worst(read, Misses::tone),
                worst(read, Misses::ppm));
        sheet.figure(band.title() + ", " + name, value, "all read", read.size() == all.size());
    }

    private static double side(TestAlert alert) {
        return alert.seed() % 2 == 0 ? 1 : -1;
    }

    private static void limit(Scorecard sheet, String name, double worst, double limit, String unit) {
        sheet.figure(name, Scorecard.text("%.4f %s", worst, unit), limit + " " + unit, worst <= limit);
    }

    private static <T> double worst(List<T> all, ToDoubleFunction<T> size) {
        return all.stream().mapToDouble(size).max().orElse(Double.NaN);
    }

    private static <T> double share(List<T> all, Predicate<T> holds) {
        return all.stream().filter(holds).count() / (double) all.size();
    }
}

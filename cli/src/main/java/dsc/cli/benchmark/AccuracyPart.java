package dsc.cli.benchmark;

import dsc.modem.HeardCall;
import dsc.modem.Modulation;
import dsc.modem.Modulator;
import dsc.modem.ToneMeter;
import dsc.modem.channel.Distortion;
import dsc.protocol.Band;
import dsc.protocol.Frame;
import dsc.protocol.Signal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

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
        static Misses of(TestAlert alert, Optional<HeardCall> read) {
            if (read.isEmpty()) {
                return new Misses(
                        FigureError.UNREAD, FigureError.UNREAD, FigureError.UNREAD, Double.POSITIVE_INFINITY, false);
            }
            Signal signal = read.get().reception().signal();
            Modulation sent = alert.modulation();
            return new Misses(
                    FigureError.of(signal.yHz(), sent.yHz(), 1),
                    FigureError.of(signal.bHz(), sent.bHz(), 1),
                    FigureError.of(signal.baud(), sent.baud(), sent.baud() * 1e-6),
                    Math.abs(read.get().startS() - alert.startS()) * sent.baud(),
                    signal.dotBits() == alert.frame().dotBits());
        }

        double tone() {
            return Math.max(y.size(), b.size());
        }
    }

    static void withinTolerance(Scorecard sheet) {
        int trials = sheet.share(TRIALS);
        sheet.heading("Measurement: the worst error in " + trials + " alerts at Eb/N0 40 dB");
        for (Band band : Band.values()) {
            List<Misses> all = measure(band, CLEAN_DB, trials);
            limit(sheet, band.title() + ", tones", worst(all, Misses::tone), 0.1, "Hz");
            limit(
                    sheet,
                    band.title() + ", rate",
                    worst(all, misses -> misses.rate().size()),
                    5,
                    "ppm");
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
        return TestAlert.trials(
                band, "measurement" + ebN0Db, trials, alert -> Misses.of(alert, alert.read(alert.noisy(ebN0Db))));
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
        List<FigureError> tones = TestAlert.trials(
                band,
                "tone",
                sheet.share(FEW_TRIALS),
                alert -> ToneMeter.steadyTone(send(alert, new boolean[bits]), TestAlert.RATE)
                        .map(hz -> FigureError.of(hz, alert.modulation().bHz(), 1))
                        .orElse(FigureError.UNREAD));
        List<FigureError> rates = TestAlert.trials(
                band,
                "dots",
                sheet.share(FEW_TRIALS),
                alert -> ToneMeter.dotRate(band, send(alert, new Frame(bits, List.of()).bits()), TestAlert.RATE)
                        .map(baud -> FigureError.of(baud, alert.modulation().baud(), band.baud() * 1e-6))
                        .orElse(FigureError.UNREAD));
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
            Map<String, UnaryOperator<TestAlert>> radios = new LinkedHashMap<>();
            radios.put("both tones 50 Hz off", alert -> alert.sentWith(m -> m.withOffset(50 * side(alert))));
            radios.put(
                    "each tone 50 Hz off, opposite ways",
                    alert -> alert.sentWith(m -> m.withTones(m.yHz() - 50 * side(alert), m.bHz() + 50 * side(alert))));
            radios.put("rate 1 % off", alert -> alert.sentWith(m -> m.withRateErrorPpm(10_000 * side(alert))));
            radios.put("6 dB of tilt", alert -> alert.sentWith(m -> m.withTiltDb(6 * side(alert))));
            radios.put("tones swapped", alert -> alert.sentWith(Modulation::inverted));
            if (band == Band.HF) {
                radios.put(
                        "centre from 500 to 2500 Hz, either sideband",
                        alert -> alert.sentWith(m -> (side(alert) > 0 ? m : m.inverted())
                                .withOffset(Math.floorMod(alert.seed() >> 1, 2001) - 1200)));
            }
            radios.forEach((name, radio) -> farOut(sheet, band, name, alert -> {
                TestAlert sent = radio.apply(alert);
                return Misses.of(sent, sent.read(sent.noisy(FAR_OUT_DB)));
            }));
            farOut(
                    sheet,
                    band,
                    "clipped at a fifth of the peak",
                    alert -> Misses.of(
                            alert,
                            alert.read(Distortion.clip(
                                    alert.noisy(FAR_OUT_DB), alert.modulation().amplitude() / 5))));
        }
    }

    private static void farOut(Scorecard sheet, Band band, String name, Function<TestAlert, Misses> trial) {
        List<Misses> all = TestAlert.trials(band, name, sheet.share(FEW_TRIALS), trial);
        List<Misses> read =
                all.stream().filter(misses -> Double.isFinite(misses.start())).toList();
        String value = Scorecard.text(
                "%s; %.2f Hz, %.0f ppm",
                Scorecard.percent((double) read.size() / all.size()),
                worst(read, Misses::tone),
                worst(read, misses -> misses.rate().size()));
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

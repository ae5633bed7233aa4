package dsc.cli.benchmark;

import dsc.modem.HeardCall;
import dsc.modem.Modulation;
import dsc.modem.Modulator;
import dsc.modem.channel.Fading;
import dsc.modem.channel.Noise;
import dsc.protocol.Band;
import dsc.protocol.Signal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;

/** Whether the stated uncertainties hold on signals that are not the decoder's ideal. */
final class MisfitPart {
    private static final int TRIALS = 20;
    private static final double LOWEST_DB = 20;
    private static final double HIGHEST_DB = 60;
    private static final double TARGET = 0.925; // 95 %, less two deviations of a count of 300
    private static final int BROKEN_AFTER_BITS = 240;

    private MisfitPart() {}

    /** For each of Y, B and the rate of each alert that was read, whether its uncertainty covers the truth. */
    record Coverage(int read, List<Boolean> figures) {
        double share() {
            return figures.stream().filter(covered -> covered).count() / (double) figures.size();
        }
    }

    static void coverage(Scorecard sheet) {
        int trials = sheet.share(TRIALS);
        sheet.heading("Misfit: how often an uncertainty covers the truth, in " + trials
                + " alerts on each path at Eb/N0 20 to 60 dB");
        sheet.line("  Paths: "
                + String.join(
                        "; ",
                        Arrays.stream(AudioPath.values())
                                .map(path -> path.title)
                                .toList()));
        for (Band band : Band.values()) {
            for (Keyer keyer : Keyer.values()) {
                List<Coverage> paths = Arrays.stream(AudioPath.values())
                        .map(path -> through(band, keyer, path, trials))
                        .toList();
                report(sheet, band.title() + ", " + keyer.title, paths, trials);
            }
            int more = AudioPath.values().length * trials;
            report(sheet, band.title() + ", right after a broken call", List.of(afterBrokenCall(band, more)), more);
        }
        int more = AudioPath.values().length * trials;
        Coverage faded = measure(Band.HF, "faded", more, alert -> {
            float[] audio = Fading.POOR.apply(alert.clean(), TestAlert.RATE, ~alert.seed());
            return alert.read(alert.noisy(audio, level(alert)));
        });
        report(sheet, "MF/HF, two paths 2 ms apart, 1 Hz spread", List.of(faded), more);
    }

    static Coverage through(Band band, Keyer keyer, AudioPath path, int trials) {
        return measure(band, keyer.title + path.title, trials, alert -> {
            float[] audio = path.carry(keyer.send(alert, AudioPath.RATE), alert.seed());
            return alert.read(Noise.white(audio, alert.sigma(level(alert), path.rate()), alert.seed()), path.rate());
        });
    }

    /** An alert turns into random bits, and the whole one follows them at once. */
    static Coverage afterBrokenCall(Band band, int trials) {
        return measure(band, "broken", trials, alert -> {
            SplittableRandom random = new SplittableRandom(alert.seed());
            TestAlert other = TestAlert.random(band, random.nextLong());
            int kept = other.frame().dotBits() + BROKEN_AFTER_BITS;
            boolean[] bits = Arrays.copyOf(other.frame().bits(), kept + random.nextInt(BROKEN_AFTER_BITS));
            for (int k = kept; k < bits.length; k++) {
                bits[k] = random.nextBoolean();
            }
            float[] broken = Modulator.modulate(bits, other.modulation(), TestAlert.RATE, other.startS());
            double startS = (double) broken.length / TestAlert.RATE;
            float[] audio = alert.startingAt(startS).clean();
            System.arraycopy(broken, 0, audio, 0, broken.length);
            return alert.read(alert.noisy(audio, level(alert)));
        });
    }

    private static double level(TestAlert alert) {
        return new SplittableRandom(~alert.seed()).nextDouble(LOWEST_DB, HIGHEST_DB);
    }

    private static Coverage measure(
            Band band, String series, int trials, Function<TestAlert, Optional<HeardCall>> hearing) {
        List<List<Boolean>> alerts = TestAlert.trials(
                band,
                series,
                trials,
                alert -> hearing.apply(alert)
                        .map(call -> covered(alert, call.reception().signal()))
                        .orElse(List.of()));
        return new Coverage(
                (int) alerts.stream().filter(figures -> !figures.isEmpty()).count(),
                alerts.stream().flatMap(List::stream).toList());
    }

    /** A wrong count of dots that is held certain spoils all three. */
    private static List<Boolean> covered(TestAlert alert, Signal signal) {
        Modulation sent = alert.modulation();
        if (signal.dotsCertain() && signal.dotBits() != alert.frame().dotBits()) {
            return List.of(false, false, false);
        }
        return List.of(
                FigureError.of(Optional.of(signal.yHz()), sent.yHz(), 1).covered(),
                FigureError.of(Optional.of(signal.bHz()), sent.bHz(), 1).covered(),
                FigureError.of(Optional.of(signal.baud()), sent.baud(), 1).covered());
    }

    private static void report(Scorecard sheet, String name, List<Coverage> paths, int trials) {
        List<Boolean> figures = new ArrayList<>();
        paths.forEach(path -> figures.addAll(path.figures()));
        Coverage all = new Coverage(paths.stream().mapToInt(Coverage::read).sum(), figures);
        List<String> shares =
                paths.stream().map(path -> Scorecard.percent(path.share())).toList();
        String value =
                Scorecard.text("%s; %d of %d read", String.join(", ", shares), all.read(), paths.size() * trials);
        sheet.figure(name, value, "92.5 % together", all.share() >= TARGET);
    }
}

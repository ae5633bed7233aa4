package dsc.cli.benchmark;

import dsc.modem.HeardCall;
import dsc.modem.Modulation;
import dsc.modem.channel.Neighbour;
import dsc.protocol.Band;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What hum, a tone or another call beside an alert costs it. */
final class InterferencePart {
    private static final int TRIALS = 50;
    private static final double EB_N0_DB = 6;
    private static final double OVERLAP_EB_N0_DB = 15;
    private static final double[] LOUDER_DB = {0, 20, 40, 60};
    private static final double[] NEIGHBOUR_DB = {0, 10, 20};
    private static final double[] TONES_HZ = {50, 241.8, 3500};
    private static final double CHANNEL_HZ = 500;
    private static final double LATEST_S = 5;
    private static final double TARGET = 0.96;

    private InterferencePart() {}

    static void beside(Scorecard sheet) {
        int trials = sheet.share(TRIALS);
        sheet.heading(
                "Interference: alerts read of " + trials + " at Eb/N0 6 dB, beside a tone 0, 20, 40 and 60 dB louder");
        for (Band band : Band.values()) {
            for (double hz : TONES_HZ) {
                double[] shares = Arrays.stream(LOUDER_DB)
                        .map(db -> besideTone(band, hz, db, trials))
                        .toArray();
                report(sheet, Scorecard.text("%s, %.0f Hz", band.title(), hz), shares);
            }
        }
        sheet.heading("Overlap: all alerts read, the weakest at Eb/N0 15 dB, the others 0, 10 and 20 dB louder");
        for (int calls = 2; calls <= 3; calls++) {
            int count = calls;
            double[] shares = Arrays.stream(NEIGHBOUR_DB)
                    .map(db -> overlapping(count, db, trials))
                    .toArray();
            report(sheet, "MF/HF, " + calls + " alerts 500 Hz apart", shares);
        }
        sheet.figure("Two, one 30 dB louder", Scorecard.percent(overlapping(2, 30, trials)));
    }

    static double besideTone(Band band, double hz, double louderDb, int trials) {
        return share(TestAlert.trials(band, "tone" + hz + louderDb, trials, alert -> {
            Modulation tone = louder(alert.modulation(), louderDb).withTones(hz, hz);
            float[] audio = Neighbour.add(alert.noisy(EB_N0_DB), TestAlert.RATE, tone, alert.seed());
            return alert.read(audio).isPresent();
        }));
    }

    /** The share of trials in which each call is reported once, and nothing else. */
    static double overlapping(int calls, double louderDb, int trials) {
        return share(TestAlert.trials(Band.HF, "overlap" + calls + louderDb, trials, first -> {
            SplittableRandom random = new SplittableRandom(first.seed());
            int weakest = random.nextInt(calls);
            List<TestAlert> alerts = IntStream.range(0, calls)
                    .mapToObj(i -> TestAlert.random(Band.HF, random.nextLong())
                            .sentWith(sent ->
                                    louder(sent, i == weakest ? 0 : louderDb).withOffset((i - 1) * CHANNEL_HZ))
                            .startingAt(random.nextDouble(LATEST_S)))
                    .toList();
            float[] audio = new float[first.startingAt(LATEST_S).clean().length];
            for (TestAlert alert : alerts) {
                float[] own = alert.clean();
                IntStream.range(0, Math.min(own.length, audio.length)).forEach(n -> audio[n] += own[n]);
            }
            List<HeardCall> heard = first.decode(first.noisy(audio, OVERLAP_EB_N0_DB), TestAlert.RATE);
            return heard.size() == calls
                    && alerts.stream().allMatch(alert -> heard.stream().anyMatch(alert::isRight));
        }));
    }

    private static Modulation louder(Modulation sent, double db) {
        return sent.withAmplitude(sent.amplitude() * Math.pow(10, db / 20));
    }

    private static double share(List<Boolean> trials) {
        return trials.stream().filter(read -> read).count() / (double) trials.size();
    }

    private static void report(Scorecard sheet, String name, double[] shares) {
        String value = Arrays.stream(shares).mapToObj(Scorecard::percent).collect(Collectors.joining(", "));
        sheet.figure(name, value, "96 %", Arrays.stream(shares).allMatch(share -> share >= TARGET));
    }
}

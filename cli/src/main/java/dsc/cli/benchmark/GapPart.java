package dsc.cli.benchmark;

import dsc.modem.HeardCall;
import dsc.protocol.Band;
import dsc.protocol.Edition;
import dsc.protocol.check.CheckOptions;
import dsc.protocol.check.Finding;
import dsc.protocol.check.RuleCheck;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/** How often a good transmitter is blamed for audio that a stream lost. */
final class GapPart {
    private static final int TRIALS = 100;
    private static final double[] EB_N0_DB = {14, 22, 40};
    private static final double LONGEST_BITS = 130;
    private static final int DOTS_AT_RISK = 17;

    private GapPart() {}

    static void blame(Scorecard sheet) {
        int trials = sheet.share(TRIALS);
        sheet.heading("Gaps: good alerts that FAIL with --direct at Eb/N0 14, 22 and 40 dB, of " + trials + " at each");
        for (Band band : Band.values()) {
            for (int gaps : new int[] {1, 2}) {
                sheet.figure(
                        band.title() + (gaps == 1 ? ", a gap" : ", two gaps") + " of up to 130 bits",
                        Arrays.stream(EB_N0_DB)
                                .mapToObj(db -> String.valueOf(failed(band, gaps, db, trials)))
                                .collect(Collectors.joining(", ")));
            }
        }
    }

    private static long failed(Band band, int gaps, double db, int trials) {
        List<Integer> good =
                List.of(112, 112, 44, 1, 23, 45, 60, 101, 3, 50, 61, 29, 4, 14, 30, band == Band.VHF ? 100 : 109, 127);
        List<Boolean> blamed = TestAlert.trials(band, "gaps" + gaps + db, trials, random -> {
            TestAlert alert = new TestAlert(band, good, random.modulation(), random.startS(), random.seed())
                    .sentWith(sent -> sent.withTones(band.yHz(), band.bHz()).withBaud(band.baud()));
            return alert.decode(withGaps(alert, gaps, db), TestAlert.RATE).stream()
                    .anyMatch(GapPart::fails);
        });
        return blamed.stream().filter(fails -> fails).count();
    }

    private static float[] withGaps(TestAlert alert, int gaps, double db) {
        SplittableRandom random = new SplittableRandom(alert.seed());
        double bit = (double) TestAlert.RATE / alert.band().baud();
        double start = alert.startS() * TestAlert.RATE;
        double from = start + (alert.frame().dotBits() - DOTS_AT_RISK) * bit;
        double end = start + alert.frame().bits().length * bit;
        float[] audio = alert.noisy(db);
        for (int i = 0; i < gaps; i++) {
            int lost = (int) random.nextDouble(1, LONGEST_BITS * bit);
            end -= lost;
            int at = (int) random.nextDouble(from, end);
            System.arraycopy(audio, at + lost, audio, at, audio.length - at - lost);
            audio = Arrays.copyOf(audio, audio.length - lost);
        }
        return audio;
    }

    private static boolean fails(HeardCall call) {
        CheckOptions direct = CheckOptions.of(Edition.DEFAULT).withDirect(true).withClockPpm(CheckOptions.EXACT_CLOCK);
        return RuleCheck.check(call.reception(), direct).findings().stream()
                .anyMatch(finding -> finding.outcome() == Finding.Outcome.FAIL);
    }
}

package dsc.cli.benchmark;

import dsc.modem.Decoder;
import dsc.modem.HeardCall;
import dsc.modem.channel.Noise;
import dsc.protocol.AirCharacter;
import dsc.protocol.Band;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** How often the decoder vouches for something that was not sent. */
final class ErrorPart {
    private static final int TRIALS_A_LEVEL = 1500;
    private static final int HIGHEST_DB = 9;
    private static final int NOISE_MINUTES = 24 * 60;
    private static final int NOISE_RATE = 8000;

    private ErrorPart() {}

    private record Outcome(boolean wrongCall, boolean wrongCharacter) {}

    static void count(Scorecard sheet) {
        sheet.heading("Errors: alerts at each whole Eb/N0 from 0 to 9 dB, and noise alone");
        for (Band band : Band.values()) {
            List<Outcome> outcomes = new ArrayList<>();
            for (int db = 0; db <= HIGHEST_DB; db++) {
                int level = db;
                outcomes.addAll(TestAlert.trials(
                        band, "errors" + db, sheet.share(TRIALS_A_LEVEL), alert -> outcome(alert, level)));
            }
            long wrong = outcomes.stream().filter(Outcome::wrongCall).count();
            long certain = outcomes.stream().filter(Outcome::wrongCharacter).count();
            String of = " of " + outcomes.size();
            sheet.figure(
                    band.title() + ", wrong calls with ecc_ok",
                    wrong + of,
                    "under 1 in 5000",
                    5000 * wrong < outcomes.size());
            sheet.figure(band.title() + ", calls with a wrong character held certain", certain + of);
        }
        int minutes = sheet.share(NOISE_MINUTES);
        int calls = IntStream.range(0, 2)
                .parallel()
                .map(half -> callsInNoise(half, minutes / 2))
                .sum();
        String name = Scorecard.text("Calls of any kind in %.1f h of noise, both bands", minutes / 60.0);
        sheet.figure(name, String.valueOf(calls), "0", calls == 0);
    }

    private static Outcome outcome(TestAlert alert, double ebN0Db) {
        boolean wrongCall = false;
        boolean wrongCharacter = false;
        List<Integer> sent = alert.frame().words();
        for (HeardCall call : alert.decode(alert.noisy(ebN0Db), TestAlert.RATE)) {
            wrongCall |= alert.isWrong(call);
            List<AirCharacter> air = call.reception().call().air();
            for (int slot = 0; slot < Math.min(air.size(), sent.size()); slot++) {
                wrongCharacter |= air.get(slot).certain() && air.get(slot).word() != sent.get(slot);
            }
        }
        return new Outcome(wrongCall, wrongCharacter);
    }

    private static int callsInNoise(int stream, int minutes) {
        List<HeardCall> calls = new ArrayList<>();
        Decoder decoder = Decoder.anyBand(NOISE_RATE, calls::add);
        float[] silence = new float[60 * NOISE_RATE];
        for (int minute = 0; minute < minutes; minute++) {
            decoder.accept(Noise.white(silence, 0.1, (long) stream * minutes + minute), 0, silence.length);
        }
        decoder.finish();
        return calls.size();
    }
}

package dsc.modem;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.modem.channel.Noise;
import dsc.protocol.AirCharacter;
import dsc.protocol.Band;
import dsc.protocol.Frame;
import dsc.protocol.Sequence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Calls, audio and decoding for the tests. */
final class Calls {
    static final int RATE = 8000;
    static final List<Integer> ALERT = List.of(112, 112, 44, 1, 23, 45, 60, 101, 3, 50, 61, 29, 4, 14, 30, 100, 127);
    static final List<Integer> TEST =
            List.of(120, 120, 0, 46, 34, 6, 0, 108, 21, 53, 22, 0, 0, 118, 126, 126, 126, 126, 126, 126, 126, 117);
    static final List<Integer> EXPANSION = List.of(100, 12, 34, 56, 78, 127);

    private Calls() {}

    static List<Integer> randomAlert(SplittableRandom random) {
        List<Integer> symbols = new ArrayList<>(ALERT);
        for (int i = 2; i < 15; i++) {
            symbols.set(i, i == 7 ? 100 + random.nextInt(11) : random.nextInt(100));
        }
        return symbols;
    }

    static List<Integer> with(List<Integer> symbols, int index, int symbol) {
        List<Integer> changed = new ArrayList<>(symbols);
        changed.set(index, symbol);
        return changed;
    }

    /** The bits between silences; the first starts 40.3 bit periods in. */
    static float[] audio(boolean[] bits, Modulation modulation, int rate) {
        float[] call = Modulator.modulate(bits, modulation, rate, leadS(modulation));
        return Arrays.copyOf(call, call.length + (int) (300 * rate / modulation.baud()));
    }

    static double leadS(Modulation modulation) {
        return 40.3 / modulation.baud();
    }

    static float[] audio(Band band, Frame frame) {
        return audio(frame.bits(), Modulation.of(band), RATE);
    }

    static float[] noisy(Band band, float[] audio, double ebN0Db, long seed) {
        return Noise.white(audio, Noise.sigma(ebN0Db, Modulation.of(band).amplitude(), band.baud(), RATE), seed);
    }

    static List<HeardCall> decode(Band band, float[] audio, int rate) {
        List<HeardCall> calls = new ArrayList<>();
        Decoder decoder = Decoder.of(band, rate, calls::add);
        decoder.accept(audio, 0, audio.length);
        decoder.finish();
        return calls;
    }

    static HeardCall only(Band band, float[] audio) {
        List<HeardCall> calls = decode(band, audio, RATE);
        assertThat(calls).hasSize(1);
        return calls.get(0);
    }

    static Sequence read(Band band, Frame frame) {
        return only(band, audio(band, frame)).reception().call();
    }

    static List<Integer> words(Sequence sequence) {
        return sequence.air().stream().map(AirCharacter::word).toList();
    }

    static boolean[] join(boolean[]... parts) {
        boolean[] all = new boolean[0];
        for (boolean[] part : parts) {
            all = Arrays.copyOf(all, all.length + part.length);
            System.arraycopy(part, 0, all, all.length - part.length, part.length);
        }
        return all;
    }
}

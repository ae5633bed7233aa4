package dsc.bench.sound;

import dsc.bench.link.Pcm;
import dsc.bench.sound.SoundSettings.Channel;
import dsc.modem.Modulation;
import dsc.modem.Modulator;
import dsc.protocol.Frame;
import dsc.protocol.Symbols;
import java.util.Random;

/** Audio for the tests of this package. */
final class Sounds {
    static final int RATE = 48_000;
    static final int TICK = RATE / 100;

    private Sounds() {}

    static SoundSettings settings(boolean openSquelch) {
        return new SoundSettings("in", Channel.LEFT, "out", Channel.BOTH, RATE, -12, -40, openSquelch, 0.4, 0.1);
    }

    static float[] call(Modulation modulation, double delayS) {
        Frame frame = Frame.of(Symbols.parse("112 112 44 01 23 45 60 101 03 50 61 29 04 14 30 100 127"), 20);
        return Modulator.modulate(frame.bits(), modulation, RATE, delayS);
    }

    /** The signal through a receiver's audio filter, with noise of a given deviation before it. */
    static short[] received(float[] signal, double noise, long seed) {
        Random random = new Random(seed);
        float[] out = new float[signal.length];
        double[] poles = new double[4];
        for (int n = 0; n < out.length; n++) {
            double value = signal[n] + noise * random.nextGaussian();
            for (int i = 0; i < poles.length; i++) {
                poles[i] += 0.5 * (value - poles[i]);
                value = poles[i];
            }
            out[n] = (float) value;
        }
        return Pcm.of(out);
    }
}

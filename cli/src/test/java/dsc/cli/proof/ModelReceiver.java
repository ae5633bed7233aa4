package dsc.cli.proof;

import dsc.bench.link.AirSignal;
import dsc.bench.link.Pcm;
import dsc.bench.link.RadioLink;
import dsc.bench.sound.GatedInput;
import dsc.bench.wiring.SoundCardWiring;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** From the air to the harness: a receiver with its filters and its noise, the card's latency, and the gate. */
final class ModelReceiver {
    private static final double[] NOISE = new double[1 << 16];
    private static final double GAIN = 0.5;
    private static final double HISS = 0.001;
    private static final double OPEN_SQUELCH = 0.3;

    static {
        Random random = new Random(493);
        Arrays.setAll(NOISE, i -> random.nextGaussian());
    }

    private final SoundCardWiring wiring;
    private final int rate;
    private final GatedInput gate;
    private final List<Section> filter;
    private final Queue<short[]> inCard = new ArrayDeque<>();
    private final int latencyTicks;
    private final Random random;
    private double phase;

    ModelReceiver(SoundCardWiring wiring, int rate, int latencyTicks, long seed) {
        this.wiring = wiring;
        this.rate = rate;
        this.latencyTicks = latencyTicks;
        random = new Random(seed);
        gate = new GatedInput(wiring.sound());
        filter = wiring.discriminatorHz() != null
                ? List.of()
                : Stream.concat(
                                Stream.of(new Section(300.0 / rate, 0.71, true)),
                                Stream.of(0.54, 1.31).map(q -> new Section(2800.0 / rate, q, false)))
                        .toList();
    }

    /** Takes a tick, and gives an earlier one; it has no samples if the gate is shut. */
    short[] hear(@Nullable AirSignal signal) {
        float[] audio = signal == null ? new float[rate / RadioLink.TICKS_PER_SECOND] : demodulated(signal);
        double noise = signal == null && wiring.sound().openSquelch() ? OPEN_SQUELCH : HISS;
        int from = random.nextInt(NOISE.length - audio.length);
        for (int i = 0; i < audio.length; i++) {
            double sample = audio[i] + noise * NOISE[from + i];
            for (Section section : filter) {
                sample = section.pass(sample);
            }
            audio[i] = (float) sample;
        }
        inCard.add(Pcm.of(audio));
        return inCard.size() > latencyTicks ? gate.pass(inCard.remove()) : new short[0];
    }

    private float[] demodulated(AirSignal signal) {
        float[] audio = Pcm.samples(signal.audio());
        short[] iq = signal.iq();
        for (int i = 0; i < audio.length; i++) {
            if (iq == null) {
                audio[i] *= (float) GAIN;
            } else {
                double before = phase;
                phase = Math.atan2(iq[2 * i + 1], iq[2 * i]);
                double turns = (phase - before) / (2 * Math.PI);
                audio[i] = (float) ((turns - Math.rint(turns)) * rate / wiring.discriminatorHz());
            }
        }
        return audio;
    }

    /** Two poles of a Butterworth filter. */
    private static final class Section {
        private final double b0;
        private final double b1;
        private final double a1;
        private final double a2;
        private double first;
        private double second;

        Section(double cycles, double q, boolean highPass) {
            double cos = Math.cos(2 * Math.PI * cycles);
            double alpha = Math.sin(2 * Math.PI * cycles) / (2 * q);
            b0 = (highPass ? 1 + cos : 1 - cos) / 2 / (1 + alpha);
            b1 = highPass ? -2 * b0 : 2 * b0;
            a1 = -2 * cos / (1 + alpha);
            a2 = (1 - alpha) / (1 + alpha);
        }

        double pass(double in) {
            double out = b0 * in + first;
            first = b1 * in - a1 * out + second;
            second = b0 * in - a2 * out;
            return out;
        }
    }
}

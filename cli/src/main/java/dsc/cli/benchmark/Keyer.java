package dsc.cli.benchmark;

import dsc.modem.Modulation;
import java.util.Arrays;
import java.util.SplittableRandom;

/** The ways in which transmitters go from one bit to the next. The standard asks for none of them. */
enum Keyer {
    CONTINUOUS("continuous phase"),
    TWO_OSCILLATORS("two free oscillators"),
    NEW_SINE_EACH_BIT("a new sine each bit"),
    NEW_SINE_EACH_TONE("a new sine each tone"),
    RANDOM_PHASE("a random phase each bit");

    final String title;

    Keyer(String title) {
        this.title = title;
    }

    float[] send(TestAlert alert, int rate) {
        Modulation sent = alert.modulation();
        boolean[] bits = alert.frame().bits();
        SplittableRandom random = new SplittableRandom(alert.seed());
        float[] audio = alert.clean(rate);
        if (this == CONTINUOUS) {
            return audio;
        }
        Arrays.fill(audio, 0);
        double phase = 0;
        for (int k = 0; k < bits.length; k++) {
            double turn = 2 * Math.PI * (bits[k] ? sent.yHz() : sent.bHz()) / sent.baud();
            phase = switch (this) {
                case TWO_OSCILLATORS -> turn * k + (bits[k] ? sent.startPhase() : 0);
                case NEW_SINE_EACH_TONE -> k > 0 && bits[k] == bits[k - 1] ? phase + turn : 0;
                case RANDOM_PHASE -> random.nextDouble(2 * Math.PI);
                default -> 0;
            };
            double length = rate / sent.baud();
            double edge = alert.startS() * rate + k * length;
            for (int n = (int) Math.ceil(edge); n < edge + length; n++) {
                audio[n] = (float) (sent.amplitude() * Math.sin(phase + turn * (n - edge) / length));
            }
        }
        return audio;
    }
}

package dsc.modem.internal.read;

import dsc.modem.internal.demod.BitGuess;
import dsc.modem.internal.demod.BitTones;
import dsc.modem.internal.dsp.CallAudio;
import dsc.modem.internal.dsp.Maths;
import dsc.modem.internal.dsp.Phasing;
import dsc.modem.internal.dsp.ToneTrack;
import dsc.modem.internal.dsp.Tuning;
import dsc.modem.internal.measure.BitFit;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where the phase of a signal that otherwise keeps it breaks off. A stream that loses or gains audio does that; a
 * transmitter that sends a wrong bit does not.
 *
 * @param bits at which it breaks, in rising order
 * @param hidden whether the phase scatters so much that a break may not show
 */
public record PhaseBreaks(List<Integer> bits, boolean hidden) {
    private static final int KINDS = 8; // of step, by the three bits that it spans
    private static final int BLOCK = 50; // steps that share a scatter; the calmest block stands for all
    private static final double MEMORY = 0.75; // of a kind's usual step, which an error in the rate moves slowly
    private static final double PRESENT = 0.25; // of the signal's amplitude
    private static final double LEAST_BREAK = 0.2; // radians [StreamGapTest]
    private static final double DEVIATIONS =
            6.5; // the calmest block is a fifth under the truth [NoisyLinkTest, StreamGapTest]
    private static final double NO_PHASE = 0.4; // radians of scatter

    /** Looks at the bits from one to another, counted from the first of the phasing sequence. */
    public static PhaseBreaks in(CallAudio audio, Tuning tuning, double amplitude, int from, int to) {
        BitTones tones = new BitTones(new ToneTrack(audio, tuning, from, to), tuning, from, to - from);
        BitGuess guess = new BitGuess(to - from, k -> tones.magnitude(k, true) > tones.magnitude(k, false), k -> true);
        BitFit fit = new BitFit(audio, tuning.retimed(from, 0), guess, 0, 1);
        double[] steps = new double[guess.count()];
        for (int k = 0; k < steps.length; k++) {
            // Over two bits, as a break within a bit is shared between its edges.
            boolean present = k >= 2 && Math.min(fit.amplitude(k), fit.amplitude(k - 2)) > PRESENT * amplitude;
            steps[k] = present
                    ? fit.phase(k) - fit.phase(k - 2) - tuning.turn(guess.y(k - 1)) - tuning.turn(guess.y(k - 2))
                    : Double.NaN;
        }
        takeOffUsual(steps, guess);
        double scatter = scatter(steps);
        double least = Math.max(LEAST_BREAK, DEVIATIONS * scatter);
        List<Integer> bits = IntStream.range(0, steps.length)
                .filter(k -> Math.abs(steps[k]) > least)
                .mapToObj(k -> from + k)
                .toList();
        return new PhaseBreaks(bits, scatter > NO_PHASE);
    }

    /** A filter in the link bends the phase by the pattern of the bits, and that is no break. */
    private static void takeOffUsual(double[] steps, BitGuess guess) {
        double[][] usual = new double[KINDS][2];
        for (int k = 0; k < Math.min(steps.length, Phasing.BITS); k++) {
            if (!Double.isNaN(steps[k])) {
                add(usual[kind(guess, k)], steps[k], 1, (double) KINDS / Phasing.BITS);
            }
        }
        for (int k = 0; k < steps.length; k++) {
            if (!Double.isNaN(steps[k])) {
                double[] own = usual[kind(guess, k)];
                double step = steps[k];
                steps[k] = own[0] == 0 && own[1] == 0 ? 0 : Maths.wrap(step - Math.atan2(own[1], own[0]));
                add(own, step, MEMORY, 1 - MEMORY);
            }
        }
    }

    private static void add(double[] direction, double angle, double kept, double weight) {
        direction[0] = kept * direction[0] + weight * Math.cos(angle);
        direction[1] = kept * direction[1] + weight * Math.sin(angle);
    }

    private static int kind(BitGuess guess, int k) {
        return (guess.y(k) ? 4 : 0) + (guess.y(k - 1) ? 2 : 0) + (guess.y(k - 2) ? 1 : 0);
    }

    private static double scatter(double[] steps) {
        double calmest = Double.POSITIVE_INFINITY;
        double squares = 0;
        int count = 0;
        for (double step : steps) {
            if (!Double.isNaN(step)) {
                squares += step * step;
                if (++count % BLOCK == 0) {
                    calmest = Math.min(calmest, squares / BLOCK);
                    squares = 0;
                }
            }
        }
        return Math.sqrt(calmest);
    }
}

package dsc.modem.internal.measure;

import dsc.modem.internal.demod.BitGuess;
import dsc.modem.internal.dsp.CallAudio;
import dsc.modem.internal.dsp.Maths;
import dsc.modem.internal.dsp.Tuning;
import dsc.modem.internal.measure.BitMeter.Turn;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Measures a tone by how its phase advances inside runs of equal bits. That suits a transmitter whose phase
 * jumps only where the tone changes, and a filter has settled by then.
 */
final class RunMeter {
    private static final int LEAST_STEPS = 12;
    private static final double ALIKE = 0.8; // the mean of the steps as unit phasors [misfit]
    private static final double WHOLE_CYCLES = 0.05; // radians a bit [misfit]
    private static final double SETTLING = 0.6; // of the first step's error, left in the later ones [misfit]

    private RunMeter() {}

    /** Empty if the phase does not run on from bit to bit. */
    static Optional<Turn> turn(CallAudio audio, Tuning tuning, BitGuess guess, boolean y) {
        BitFit bits = new BitFit(audio, tuning, guess, BitMeter.GUARD, 1 - 2 * BitMeter.GUARD);
        double[] first = steps(bits, tuning, guess, y, true);
        double[] later = steps(bits, tuning, guess, y, false);
        if (later.length < LEAST_STEPS) {
            return Optional.empty();
        }
        double mean = direction(later);
        double along = 0;
        double squares = 0;
        for (double step : later) {
            along += Math.cos(step - mean);
            squares += Maths.square(Maths.wrap(step - mean));
        }
        double deviation = Math.sqrt(squares / (later.length - 1) / later.length);
        // A sine that starts anew in each bit seems to advance by whole cycles, whatever its frequency.
        boolean whole = Math.abs(Maths.wrap(tuning.turn(y) + mean)) < WHOLE_CYCLES + 4 * deviation;
        double unsettled = SETTLING * Maths.wrap(direction(first) - mean);
        return along < ALIKE * later.length || whole
                ? Optional.empty()
                : Optional.of(new Turn(mean, Math.hypot(deviation, unsettled)));
    }

    /** The steps of phase from the first bit of each run, or from its other bits. */
    private static double[] steps(BitFit bits, Tuning tuning, BitGuess guess, boolean y, boolean fromFirst) {
        return IntStream.range(2, guess.count())
                .filter(k -> guess.y(k) == y && guess.y(k - 1) == y && (guess.y(k - 2) != y) == fromFirst)
                .filter(k -> bits.amplitude(k) > 0 && bits.amplitude(k - 1) > 0)
                .mapToDouble(k -> bits.phase(k) - bits.phase(k - 1) - tuning.turn(y))
                .toArray();
    }

    private static double direction(double[] angles) {
        double re = 0;
        double im = 0;
        for (double angle : angles) {
            re += Math.cos(angle);
            im += Math.sin(angle);
        }
        return Math.atan2(im, re);
    }
}

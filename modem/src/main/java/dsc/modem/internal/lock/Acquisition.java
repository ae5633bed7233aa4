package dsc.modem.internal.lock;

import dsc.modem.internal.demod.BitGuess;
import dsc.modem.internal.demod.BitTones;
import dsc.modem.internal.dsp.Maths;
import dsc.modem.internal.dsp.Phasing;
import dsc.modem.internal.dsp.Phasor;
import dsc.modem.internal.dsp.ToneTrack;
import dsc.modem.internal.dsp.Tuning;
import dsc.modem.internal.measure.ClockFit;

/** Finds the clock and the tones of a call from its phasing sequence. */
final class Acquisition {
    private static final int STEPS_A_BIT = 8; // [sensitivity]
    private static final int REACH_STEPS = 20; // ±2.5 bits: 3 % of half the sequence is 2.4
    private static final int MARGIN_BITS = 6; // that reach, as much for the rate, and one
    private static final double STRETCH_STEP = 0.005; // of the rate: 0.4 bit at each end of the sequence
    private static final int STRETCH_STEPS = 6; // ±3 %
    private static final int BLOCK = 20; // bits [sensitivity]
    private static final double OFFSET_STEP = 0.1; // radians a bit: 1 radian at each end of a block
    private static final int OFFSET_STEPS = 18; // ±0.29 of the bit rate, over HfSearch.CAPTURE_HZ
    private static final double SHIFT_STEP = 0.15; // radians a bit [tolerance]
    private static final int SHIFT_STEPS = 2; // [tolerance]
    private static final double CONVINCING = 0.8; // of a perfect score, which no side lobe reaches [tolerance]
    private static final double STRETCH_PENALTY = 0.7; // deviations that another rate must gain [sensitivity]
    private static final double PLAIN = 0.97; // of the contrast: two bits of 140 wrong [speed]
    private static final double CLEAR_TURN = 3.5; // deviations [tolerance, sensitivity]
    private static final double LEAST_TURN = 0.2; // radians a half bit [tolerance]

    private Acquisition() {}

    /** Searches start and rate, up to 3 % out, for the best match with the sequence. */
    static Tuning clock(CallOpening opening) {
        ToneTrack track = opening.track;
        Tuning seen = opening.tuning;
        if (!opening.phased) {
            return ClockFit.of(track, seen, opening.guess()).applied(seen);
        }
        double[] contrast = new double[(Phasing.BITS + 2 * MARGIN_BITS) * STEPS_A_BIT];
        for (int i = 0; i < contrast.length; i++) {
            contrast[i] = track.contrast(seen.edge((double) i / STEPS_A_BIT - MARGIN_BITS), seen.bitLength());
        }
        Timing best = timing(contrast, 0);
        for (int steps = 1; steps <= STRETCH_STEPS; steps++) {
            for (int sign = -1; sign <= 1; sign += 2) {
                Timing other = timing(contrast, sign * steps * STRETCH_STEP);
                best = other.score() > best.score() ? other : best;
            }
            if (best.stretch() == 0 && best.plain()) {
                break;
            }
        }
        return seen.retimed(best.delay(), best.stretch());
    }

    /** @param plain whether all but a few of the bits match, so that no distant rate can do better */
    private record Timing(double delay, double stretch, double score, boolean plain) {}

    private static Timing timing(double[] contrast, double stretch) {
        double middle = Phasing.BITS / 2.0;
        double[] scores = new double[2 * REACH_STEPS + 1];
        int[] places = new int[Phasing.BITS];
        for (int k = 0; k < Phasing.BITS; k++) {
            places[k] = (int) ((MARGIN_BITS + k + (k - middle) * stretch) * STEPS_A_BIT + 0.5) - REACH_STEPS;
            if (Phasing.sign(k) != 0) {
                add(scores, Phasing.sign(k), contrast, places[k]);
            }
        }
        int peak = Maths.indexOfMax(scores);
        double squares = 0;
        double magnitudes = 0;
        for (int k = 0; k < Phasing.BITS; k++) {
            squares += Maths.square(Phasing.sign(k) * contrast[places[k] + REACH_STEPS]);
            magnitudes += Math.abs(Phasing.sign(k) * contrast[places[k] + peak]);
        }
        double noise = Math.sqrt(Math.max(0, squares - Maths.square(scores[peak]) / Phasing.KNOWN_BITS));
        return new Timing(
                (double) (peak - REACH_STEPS) / STEPS_A_BIT - middle * stretch,
                stretch,
                scores[peak] - (stretch == 0 ? 0 : STRETCH_PENALTY * noise),
                scores[peak] > PLAIN * magnitudes);
    }

    private static void add(double[] scores, double sign, double[] contrast, int from) {
        for (int i = 0; i < scores.length; i++) {
            scores[i] += sign * contrast[from + i];
        }
    }

    /** The timing at a given rate that best tells the tones apart over many bits, however loud each is. */
    static Tuning atRate(CallOpening opening, double baud, int bits) {
        double stretch = opening.tuning.baud() / baud - 1;
        Tuning held = opening.tuning.retimed(-stretch * Phasing.BITS / 2, stretch);
        ToneTrack track = new ToneTrack(opening.audio, held, 0, bits);
        double[] scores = new double[STEPS_A_BIT];
        for (int i = 0; i < scores.length; i++) {
            for (int k = 0; k < bits; k++) {
                track.correlate(held.edge(k + (double) i / STEPS_A_BIT), held.bitLength());
                double y = Maths.norm(track.yRe, track.yIm);
                double b = Maths.norm(track.bRe, track.bIm);
                scores[i] += y + b > 0 ? Math.abs(y - b) / (y + b) : 0;
            }
        }
        // The scores go round once in a bit, and the phase of that round is steadier than their peak.
        double re = 0;
        double im = 0;
        for (int i = 0; i < scores.length; i++) {
            re += scores[i] * Math.cos(2 * Math.PI * i / STEPS_A_BIT);
            im += scores[i] * Math.sin(2 * Math.PI * i / STEPS_A_BIT);
        }
        return held.retimed(Math.atan2(im, re) / (2 * Math.PI), 0);
    }

    /** Moves each tone that is clearly off, going by how its phase turns within a bit. */
    static Tuning tones(CallOpening opening) {
        return opening.tuning.retuned(turn(opening, true), turn(opening, false));
    }

    private static double turn(CallOpening opening, boolean y) {
        ToneTrack track = opening.track;
        Tuning tuning = opening.tuning;
        BitGuess guess = opening.guess();
        double re = 0;
        double im = 0;
        double squares = 0;
        for (int k = 0; k < guess.count(); k++) {
            if (guess.used(k) && guess.y(k) == y) {
                track.correlate(tuning.edge(k), tuning.bitLength() / 2);
                double firstRe = y ? track.yRe : track.bRe;
                double firstIm = y ? track.yIm : track.bIm;
                track.correlate(tuning.edge(k + 0.5), tuning.bitLength() / 2);
                double secondRe = y ? track.yRe : track.bRe;
                double secondIm = y ? track.yIm : track.bIm;
                double across = secondIm * firstRe - secondRe * firstIm;
                re += secondRe * firstRe + secondIm * firstIm;
                im += across;
                squares += across * across;
            }
        }
        double angle = Math.atan2(im, re);
        boolean clear = re < -2 * Math.sqrt(squares) || Math.abs(im) > CLEAR_TURN * Math.sqrt(squares);
        return clear && Math.abs(angle) > LEAST_TURN ? 2 * angle : 0;
    }

    /** Searches tones and timing for the best match with continuous phase, twenty bits at a time. */
    static Tuning phase(BitTones tones, BitGuess guess) {
        Tuning tuning = tones.tuning();
        Tuning best = tuning;
        double bestScore = 0;
        double convincing = CONVINCING * perfectScore(tones, guess);
        int sinceBest = 0;
        // Outwards from the tones in hand, until a convincing match has been left behind on both sides.
        for (int i = 0; i <= 2 * OFFSET_STEPS && (bestScore < convincing || sinceBest < 2); i++) {
            int o = i % 2 == 0 ? i / 2 : -(i + 1) / 2;
            sinceBest++;
            for (int s = -SHIFT_STEPS; s <= SHIFT_STEPS; s++) {
                Tuning tried = tuning.retuned(o * OFFSET_STEP - s * SHIFT_STEP, o * OFFSET_STEP + s * SHIFT_STEP);
                Match match = match(tones, guess, tried);
                if (match.score() > bestScore) {
                    bestScore = match.score();
                    sinceBest = 0;
                    best = tried.retimed(-match.step() / tried.shift(), 0);
                }
            }
        }
        return best;
    }

    /** The score if all the bits of each block were in phase. */
    private static double perfectScore(BitTones tones, BitGuess guess) {
        double score = 0;
        double sum = 0;
        for (int k = 0; k < guess.count(); k++) {
            sum += guess.used(k) ? tones.magnitude(k, guess.y(k)) : 0;
            if ((k + 1) % BLOCK == 0) {
                score += sum * sum;
                sum = 0;
            }
        }
        return score;
    }

    /** The score with the best step in phase from the B bits to the Y bits, which a timing error causes. */
    private record Match(double score, double step) {}

    private static Match match(BitTones tones, BitGuess guess, Tuning tried) {
        Phasor yTurn = new Phasor(0, -tried.turn(true));
        Phasor bTurn = new Phasor(0, -tried.turn(false));
        double power = 0;
        double crossRe = 0;
        double crossIm = 0;
        double[] sums = new double[4];
        Phasor phase = new Phasor(0, 0);
        for (int k = 0; k < guess.count(); k++) {
            boolean y = guess.y(k);
            if (guess.used(k)) {
                sums[y ? 0 : 2] += phase.re(tones.re(k, y), tones.im(k, y));
                sums[y ? 1 : 3] += phase.im(tones.re(k, y), tones.im(k, y));
            }
            phase.advanceAs(y ? yTurn : bTurn);
            if ((k + 1) % BLOCK == 0) {
                power += Maths.norm(sums[0], sums[1]) + Maths.norm(sums[2], sums[3]);
                crossRe += sums[0] * sums[2] + sums[1] * sums[3];
                crossIm += sums[1] * sums[2] - sums[0] * sums[3];
                sums = new double[4];
            }
        }
        double within = (tried.shift() - tones.tuning().shift()) / 2;
        return new Match(power + 2 * Maths.abs(crossRe, crossIm), Maths.wrap(Math.atan2(crossIm, crossRe) - within));
    }
}

package dsc.modem;

/**
 * The dot pattern before a call.
 *
 * @param certain whether the link was clean enough, and the recording began early enough, for an exact count
 */
record Dots(int count, boolean certain, boolean lastIsY) {
    /** The most that one bit counts for, so that a click or a gap does not end the pattern. */
    private static final double CAP = 6;

    private static final double CLEAR = 9;
    private static final int LOOK_BEYOND = 220;
    private static final int MORE_DOTS = 6;

    /**
     * Counts back from the end of a stretch to where alternation most likely began.
     *
     * @param closed whether it is known that no dots came before the stretch
     */
    static Dots before(BitTones tones, Levels levels, boolean closed) {
        Run y = run(tones, levels, true, closed);
        Run b = run(tones, levels, false, closed);
        return y.score() > b.score() ? y.dots() : b.dots();
    }

    /** Whether a dot, counted back from the last, is Y. */
    boolean isY(int back) {
        return lastIsY == (back % 2 == 0);
    }

    private record Run(Dots dots, double score) {}

    private static Run run(BitTones tones, Levels levels, boolean lastIsY, boolean closed) {
        double[] fits = new double[tones.count()];
        double score = 0;
        double best = 0;
        int count = 0;
        for (int back = 0; back < fits.length; back++) {
            int k = fits.length - 1 - back;
            boolean y = lastIsY == (back % 2 == 0);
            double dot = logLikelihood(tones, levels, k, y);
            double other = logLikelihood(tones, levels, k, !y);
            fits[back] = dot - Math.max(-tones.energy(k) / levels.noise(), other - 2);
            // Loud noise, as when a squelch opens, is nearer to a dot than to silence, but is none.
            fits[back] = Math.min(fits[back], dot + 14 + 0.15 * levels.ratio());
            if (other - dot > 4 * CLEAR && other > -CLEAR) {
                break;
            }
            score += Maths.clamp(fits[back], CAP) - (fits[back] < -CAP ? CAP : 0);
            if (score > best) {
                best = score;
                count = back + 1;
            }
        }
        boolean certain = count < fits.length ? fits[count] < -CLEAR : closed;
        for (int back = 0; back < count; back++) {
            certain &= fits[back] > (back == count - 1 ? CLEAR : 0);
        }
        certain &= count == fits.length || !faded(tones, levels, fits.length - 1 - count, lastIsY == (count % 2 == 0));
        // More dots further back, or something loud that is no tone, mean that a gap or a burst has cut the pattern.
        int run = 0;
        for (int back = count; back < Math.min(fits.length, count + LOOK_BEYOND); back++) {
            int k = fits.length - 1 - back;
            boolean y = lastIsY == (back % 2 == 0);
            run = tones.misfit(k, y, levels.of(y)) < 0.2 * levels.power() ? run + 1 : 0;
            double unexplained = Math.min(tones.remainder(k, true), tones.remainder(k, false));
            certain &= run < MORE_DOTS && (back > count + 2 || unexplained < 0.3 * levels.power());
            certain &= back == count || Math.min(fits[back], fits[back - 1]) < CLEAR;
        }
        return new Run(new Dots(count, certain, lastIsY), best);
    }

    /** Whether a bit holds a tone that is too weak to count, as while a transmitter's audio comes up. */
    private static boolean faded(BitTones tones, Levels levels, int bit, boolean y) {
        double power = Maths.square(tones.magnitude(bit, y));
        return power > CLEAR * levels.noise() && tones.remainder(bit, y) < power / 4;
    }

    private static double logLikelihood(BitTones tones, Levels levels, int bit, boolean y) {
        double level = levels.of(y);
        return Math.log(Maths.scaledBessel(2 * level * tones.magnitude(bit, y) / levels.noise()))
                - tones.misfit(bit, y, level) / levels.noise();
    }
}

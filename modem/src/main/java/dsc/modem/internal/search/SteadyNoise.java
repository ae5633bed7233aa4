package dsc.modem.internal.search;

import dsc.modem.internal.dsp.Maths;

/**
 * Tells when a channel holds nothing but the noise that it has held for some time, so that it need not be scanned.
 * The weakest call that can be read raises the power about its tones by five deviations of that noise. Anything in
 * doubt counts as a signal: noise that comes and goes, noise with a hump at the tones, and a receiver that quietens.
 */
final class SteadyNoise {
    private static final int LOOKS = 3; // that are added up: as many as the shortest call lasts
    private static final int HISTORY = 96; // looks: the median is then within a quarter of a deviation
    private static final int REVIEW = 12; // looks between two reviews of the history [speed]
    private static final double HANN_BINS = 1.94; // neighbouring bins that are worth one independent one

    // In deviations of the logarithm of the power.
    private static final double RISE = 2; // noise alone passes it in one look of 50 [sensitivity]
    private static final double FALL = 3.5; // [speed]
    private static final double QUARTILES = 2.4; // apart, where those of noise are 1.35

    private final RecentSpectra spectra;
    private final Part inside;
    private final Part below;
    private final Part above;
    private int looks;
    private boolean steady;

    /** Frequencies in hertz. */
    record Range(double from, double to) {}

    /** @param frames how many spectra make a look */
    SteadyNoise(RecentSpectra spectra, int frames, Range below, Range inside, Range above) {
        this.spectra = spectra;
        this.below = new Part(below, frames);
        this.inside = new Part(inside, frames);
        this.above = new Part(above, frames);
    }

    void add(double[] power) {
        below.add(power);
        inside.add(power);
        above.add(power);
    }

    /** Ends a look, and tells whether it and the two before it held only the usual noise. */
    boolean isAllThatIsThere() {
        below.close(looks);
        above.close(looks);
        double power = inside.close(looks);
        if (++looks >= HISTORY && looks % REVIEW == 0) {
            looks = HISTORY + looks % HISTORY;
            review();
        }
        return steady
                && power <= inside.usual * inside.factor(RISE)
                && inside.hasHeld()
                && below.hasHeld()
                && above.hasHeld();
    }

    private void review() {
        below.review();
        inside.review();
        above.review();
        steady = Maths.quantile(inside.history, 0.75) <= Maths.quantile(inside.history, 0.25) * inside.factor(QUARTILES)
                && inside.usual <= Math.sqrt(below.usual * above.usual) * inside.factor(RISE);
    }

    /** The power in one range of frequencies. */
    private final class Part {
        private final Range range;
        private final double deviation;
        private final double[] recent = new double[LOOKS];
        private final double[] history = new double[HISTORY];
        private double open;
        private double last;
        private double usual;

        Part(Range range, int frames) {
            this.range = range;
            int bins = spectra.bin(range.to()) - spectra.bin(range.from()) + 1;
            deviation = Math.sqrt(HANN_BINS / (bins * frames * LOOKS));
        }

        void add(double[] power) {
            open += spectra.mean(power, range.from(), range.to());
        }

        double close(int look) {
            recent[look % LOOKS] = open;
            open = 0;
            last = Maths.sum(recent);
            history[look % HISTORY] = last;
            return last;
        }

        void review() {
            usual = Maths.quantile(history, 0.5);
        }

        double factor(double deviations) {
            return Math.exp(deviations * deviation);
        }

        boolean hasHeld() {
            return last * factor(FALL) >= usual;
        }
    }
}

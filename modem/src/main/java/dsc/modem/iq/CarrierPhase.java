package dsc.modem.iq;

import dsc.modem.internal.dsp.Fourier;
import dsc.modem.internal.dsp.Maths;
import java.util.Optional;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;

/**
 * The phase of a carrier against time. Tones are fitted to the phase rather than to the frequency,
 * because there the noise is white and a tone's amplitude is its modulation index.
 */
final class CarrierPhase {
    private static final int SEARCH_SAMPLES = 1 << 14; // 0.34 s at 48 kHz; padded, the bins are 0.7 Hz
    private static final double LOWEST_HZ = 500; // the speech band, less what a drifting carrier fills
    private static final double HIGHEST_HZ = 3400;
    private static final int MIN_SAMPLES = 8; // twice the terms of a fit

    private final double[] phase;
    private final int rate;
    private final double startS;
    private final double passHz;

    /**
     * One tone fitted to a stretch of the phase.
     *
     * @param carrierPhase the phase of the carrier beneath the tone, at {@code centreS}
     * @param residual the RMS of what the tone and the carrier do not explain, in radians
     */
    record Fit(double centreS, double lengthS, double index, double carrierPhase, double residual) {}

    /** From samples whose running sum, times {@code radians}, is the phase; the filter before it is flat to ± passHz. */
    CarrierPhase(float[] steps, double radians, int rate, double startS, double passHz) {
        this.rate = rate;
        this.startS = startS;
        this.passHz = passHz;
        phase = new double[steps.length];
        double sum = 0;
        for (int n = 0; n < steps.length; n++) {
            sum += radians * steps[n];
            phase[n] = sum;
        }
    }

    /** From samples of the frequency. Their sum runs half a sample ahead of the phase. */
    static CarrierPhase ofFrequency(float[] samples, int rate, double hzPerFullScale) {
        return new CarrierPhase(samples, 2 * Math.PI * hzPerFullScale / rate, rate, 0.5 / rate, Double.NaN);
    }

    /** Whether it comes from IQ. A discriminator's output may be AC-coupled, and its filter is unknown. */
    boolean showsCarrier() {
        return !Double.isNaN(passHz);
    }

    double passHz() {
        return passHz;
    }

    /** Empty where the stretch is too short, or is not all in the recording. */
    Optional<Fit> fit(double fromS, double toS, double hz) {
        int from = (int) Math.ceil((fromS - startS) * rate);
        int count = (int) Math.floor((toS - startS) * rate) - from + 1;
        if (from < 0 || count < MIN_SAMPLES || from + count > phase.length) {
            return Optional.empty();
        }
        double turn = 2 * Math.PI * hz / rate;
        double middle = (count - 1) / 2.0;
        double[][] basis = new double[count][];
        double[] observed = new double[count];
        for (int n = 0; n < count; n++) {
            basis[n] = new double[] {Math.cos(turn * n), Math.sin(turn * n), (n - middle) / count};
            observed[n] = phase[from + n] - phase[from];
        }
        OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
        regression.newSampleData(observed, basis);
        double[] found = regression.estimateRegressionParameters();
        double sumOverIntegral = showsCarrier() ? 1 : turn / 2 / Math.sin(turn / 2);
        return Optional.of(new Fit(
                startS + (from + middle) / rate,
                (double) count / rate,
                Math.hypot(found[1], found[2]) / sumOverIntegral,
                phase[from] + found[0],
                regression.estimateRegressionStandardError()));
    }

    /** The frequency of the strongest tone at the start of a stretch. */
    double strongestHz(double fromS, double toS) {
        int from = Math.max(1, (int) ((fromS - startS) * rate));
        int count = Math.min(SEARCH_SAMPLES, Math.min(phase.length, (int) ((toS - startS) * rate)) - from);
        double[] bins = new double[4 * SEARCH_SAMPLES];
        for (int n = 0; n < count; n++) {
            bins[n] = (phase[from + n] - phase[from + n - 1]) * (1 - Math.cos(2 * Math.PI * n / count));
        }
        Fourier.of(bins.length).realForward(bins);
        double hzPerBin = (double) rate / bins.length;
        int best = (int) (LOWEST_HZ / hzPerBin);
        for (int k = best; k < Math.min(HIGHEST_HZ / hzPerBin, bins.length / 2.0); k++) {
            best = Maths.norm(bins[2 * k], bins[2 * k + 1]) > Maths.norm(bins[2 * best], bins[2 * best + 1]) ? k : best;
        }
        return best * hzPerBin;
    }
}

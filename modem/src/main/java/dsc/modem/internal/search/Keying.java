package dsc.modem.internal.search;

import dsc.modem.internal.dsp.Arctangent;
import dsc.modem.internal.dsp.Fourier;
import dsc.modem.internal.dsp.Maths;
import dsc.modem.internal.dsp.SampleHistory;
import dsc.modem.internal.dsp.Tuning;
import dsc.protocol.Band;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the tones and the rate of frequency-shift keying with nothing known of its bits. It follows the
 * frequency of the audio, and takes the rate from the rhythm of the changes.
 */
final class Keying {
    private static final double LOWEST_HZ = 300; // the speech band
    private static final double HIGHEST_HZ = 3300;
    private static final double OCCUPIED = 0.04; // of the strongest part of the spectrum [tolerance]
    private static final double FLAT = 2; // the strongest part over the weak ones: white noise has about 1.5
    private static final int POINTS_A_BIT = 12; // at least, so that twice the rate can still be seen
    private static final double SLOWEST = 0.4; // of the band's rate: a teleprinter's 45 Bd
    private static final double FASTEST = 2.2; // likewise
    private static final double RHYTHM = 20; // times the median of the spectrum of the changes [errors]
    private static final double FUNDAMENTAL = 0.4; // of the strongest line there, which may be a harmonic
    private static final double EYE = 0.25; // of the shift: how near its tone a bit must be
    private static final double CLEAN_SHARE = 0.85; // of the bits [recordings]
    private static final double RARER_TONE = 0.15; // the least share of the bits; DSC's rarer tone has 0.3

    private static final double LONE_BITS = 0.08; // the least share; random bits have 0.25, and slower keying none

    private Keying() {}

    /** The keying that fills a stretch of the tape, with Y as the lower tone; null if there is none. */
    static @Nullable Tuning in(SampleHistory tape, Band band, long from, int count) {
        int size = 2 * Integer.highestOneBit(count);
        double[] bins = new double[size];
        for (int n = 0; n < count; n++) {
            bins[n] = tape.samples()[(int) (from - tape.first()) + n];
        }
        Fourier.of(size).realForward(bins);
        double binHz = tape.rate() / size;
        int[] occupied = occupied(bins, binHz, band.baud());
        if (occupied[0] == occupied[1]) {
            return null;
        }
        int points = 2
                * Integer.highestOneBit(
                        (int) Math.max(POINTS_A_BIT * band.baud() / binHz, 2 * (occupied[1] - occupied[0])));
        int middle = (occupied[0] + occupied[1]) / 2;
        double[] signal = new double[2 * points];
        for (int bin = occupied[0]; bin < occupied[1]; bin++) {
            System.arraycopy(bins, 2 * bin, signal, 2 * Math.floorMod(bin - middle, points), 2);
        }
        Fourier.of(points).complexInverse(signal, false);
        double pointRate = points * binHz;
        double[] hz = new double[(int) ((long) points * count / size) - 1];
        for (int n = 0; n < hz.length; n++) {
            double re = signal[2 * n + 2] * signal[2 * n] + signal[2 * n + 3] * signal[2 * n + 1];
            double im = signal[2 * n + 3] * signal[2 * n] - signal[2 * n + 2] * signal[2 * n + 1];
            hz[n] = middle * binHz + Arctangent.of(im, re) * pointRate / (2 * Math.PI);
        }
        return keyed(hz, pointRate, band.baud(), tape.rate(), from);
    }

    /** The first and the last bin of the part of the speech band that the signal fills, with its sidebands; the same bin twice if nothing stands out. */
    private static int[] occupied(double[] bins, double binHz, int baud) {
        int width = (int) Math.max(1, baud / 4.0 / binHz);
        int first = (int) (LOWEST_HZ / binHz);
        double[] parts = new double[((int) Math.min(bins.length / 2.0, HIGHEST_HZ / binHz) - first) / width];
        for (int i = 0; i < parts.length * width; i++) {
            parts[i / width] += Maths.norm(bins[2 * (first + i)], bins[2 * (first + i) + 1]);
        }
        double noise = Maths.quantile(parts, 0.1);
        double strongest = parts[Maths.indexOfMax(parts)];
        double least = Math.min(strongest / 2, Math.max(OCCUPIED * strongest, 5 * noise));
        int[] filled =
                IntStream.range(0, parts.length).filter(i -> parts[i] > least).toArray();
        return filled.length == 0 || strongest < FLAT * noise
                ? new int[] {first, first}
                : new int[] {
                    first + Math.max(0, filled[0] - 2) * width,
                    first + Math.min(parts.length, filled[filled.length - 1] + 3) * width
                };
    }

    private static @Nullable Tuning keyed(double[] hz, double pointRate, int nominalBaud, double rate, long from) {
        double low = Maths.quantile(hz, RARER_TONE);
        double high = Maths.quantile(hz, 1 - RARER_TONE);
        double centre = (low + high) / 2;
        double[] changes = new double[8 * Integer.highestOneBit(hz.length)];
        double mean = 0;
        for (int n = 0; n < hz.length; n++) {
            changes[n] = 1 - Maths.square(Maths.clamp((hz[n] - centre) / (high - centre), 1));
            mean += changes[n] / hz.length;
        }
        for (int n = 0; n < hz.length; n++) {
            changes[n] -= mean;
        }
        Fourier.of(changes.length).realForward(changes);
        double binHz = pointRate / changes.length;
        int first = (int) (SLOWEST * nominalBaud / binHz);
        double[] power = new double[(int) (FASTEST * nominalBaud / binHz) - first];
        Arrays.setAll(power, i -> Maths.norm(changes[2 * (first + i)], changes[2 * (first + i) + 1]));
        double least = Math.max(FUNDAMENTAL * power[Maths.indexOfMax(power)], RHYTHM * Maths.quantile(power, 0.5));
        for (int i = 1; i + 1 < power.length; i++) {
            if (power[i] > least && power[i] >= power[i - 1] && power[i] >= power[i + 1]) {
                double baud = (first + i + Maths.vertex(power[i - 1], power[i], power[i + 1])) * binHz;
                double edge = -Arctangent.of(changes[2 * (first + i) + 1], changes[2 * (first + i)]) / (2 * Math.PI);
                double[] tones = tones(hz, pointRate / ((first + i) * binHz), edge, centre);
                if (tones.length > 0) {
                    return new Tuning(rate, from, rate / baud, tones[0], tones[1]);
                }
            }
        }
        return null;
    }

    /** The two tones in the middles of the bits; none unless nearly every bit is clearly one of them. */
    private static double[] tones(double[] hz, double bitLength, double edge, double centre) {
        double[] bits = new double[(int) (hz.length / bitLength) - 2];
        for (int k = 0; k < bits.length; k++) {
            int from = (int) Math.round((k + 1 + edge + 0.3) * bitLength);
            int to = (int) Math.round((k + 1 + edge + 0.7) * bitLength);
            bits[k] = Arrays.stream(hz, from, Math.min(hz.length, to + 1))
                    .average()
                    .orElse(centre);
        }
        double[] lows = Arrays.stream(bits).filter(bit -> bit < centre).toArray();
        double[] highs = Arrays.stream(bits).filter(bit -> bit >= centre).toArray();
        if (Math.min(lows.length, highs.length) <= RARER_TONE * bits.length) {
            return new double[0];
        }
        double low = Maths.quantile(lows, 0.5);
        double high = Maths.quantile(highs, 0.5);
        long clean = Arrays.stream(bits)
                .filter(bit -> Math.abs(bit - (bit < centre ? low : high)) < EYE * (high - low))
                .count();
        long lone = IntStream.range(1, bits.length - 1)
                .filter(k -> (bits[k] - centre) * (bits[k - 1] - centre) < 0
                        && (bits[k] - centre) * (bits[k + 1] - centre) < 0)
                .count();
        return clean > CLEAN_SHARE * bits.length && lone > LONE_BITS * bits.length
                ? new double[] {low, high}
                : new double[0];
    }
}

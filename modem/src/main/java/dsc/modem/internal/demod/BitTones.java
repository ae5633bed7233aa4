package dsc.modem.internal.demod;

import dsc.modem.internal.dsp.CallAudio;
import dsc.modem.internal.dsp.Maths;
import dsc.modem.internal.dsp.Phasor;
import dsc.modem.internal.dsp.ToneTrack;
import dsc.modem.internal.dsp.Tuning;

/** What the two matched filters give for each bit of a stretch, with phases as at the bit's start. */
public final class BitTones {
    private final Tuning tuning;
    private final double[] re;
    private final double[] im;
    private final double[] magnitude;
    private final double[] energy;

    public BitTones(ToneTrack track, Tuning tuning, int fromBit, int count) {
        this.tuning = tuning;
        re = new double[2 * count];
        im = new double[2 * count];
        magnitude = new double[2 * count];
        energy = new double[count];
        double lead = tuning.edge(fromBit) - track.origin();
        Phasor y = new Phasor(tuning.step(true) * lead, tuning.turn(true));
        Phasor b = new Phasor(tuning.step(false) * lead, tuning.turn(false));
        // The tones are not orthogonal over a bit: each leaks into the other's filter.
        double half = tuning.shift() / 2;
        // Tones that all but coincide are held at the leak of half a radian, so that the energy stays finite.
        double leak = Math.abs(half) < 0.5 ? 0.95 : Math.sin(half) / half;
        double leakRe = leak * Math.cos(half);
        double leakIm = leak * Math.sin(half);
        for (int k = 0; k < count; k++) {
            track.correlate(tuning.edge(fromBit + k), tuning.bitLength());
            double yRe = y.re(track.yRe, track.yIm);
            double yIm = y.im(track.yRe, track.yIm);
            double bRe = b.re(track.bRe, track.bIm);
            double bIm = b.im(track.bRe, track.bIm);
            put(2 * k + 1, yRe, yIm);
            put(2 * k, bRe, bIm);
            double rest = Maths.norm(bRe - (leakRe * yRe - leakIm * yIm), bIm - (leakRe * yIm + leakIm * yRe));
            energy[k] = Maths.norm(yRe, yIm) + rest / (1 - leak * leak);
            y.advance();
            b.advance();
        }
    }

    public Tuning tuning() {
        return tuning;
    }

    public int count() {
        return energy.length;
    }

    public double re(int bit, boolean y) {
        return re[2 * bit + (y ? 1 : 0)];
    }

    public double im(int bit, boolean y) {
        return im[2 * bit + (y ? 1 : 0)];
    }

    public double magnitude(int bit, boolean y) {
        return magnitude[2 * bit + (y ? 1 : 0)];
    }

    /** All that both filters hold, counting their overlap once. */
    public double energy(int bit) {
        return energy[bit];
    }

    /** What a tone of any level and phase leaves unexplained. */
    public double remainder(int bit, boolean y) {
        double rest = energy[bit] - Maths.square(magnitude(bit, y));
        return rest < 0 ? 0 : rest;
    }

    /** What a tone of a given level and any phase leaves unexplained. */
    public double misfit(int bit, boolean y, double level) {
        return remainder(bit, y) + Maths.square(magnitude(bit, y) - level);
    }

    /** So many bits just before bit 0. */
    public static BitTones before(CallAudio audio, Tuning tuning, int count) {
        return new BitTones(new ToneTrack(audio, tuning, -count, 0), tuning, -count, count);
    }

    private void put(int index, double real, double imaginary) {
        re[index] = real;
        im[index] = imaginary;
        magnitude[index] = Maths.abs(real, imaginary);
    }
}

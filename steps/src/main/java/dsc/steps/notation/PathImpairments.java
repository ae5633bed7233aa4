package dsc.steps.notation;

import dsc.modem.Modulation;
import dsc.modem.Modulator;
import dsc.modem.channel.Fading;
import dsc.modem.channel.Neighbour;
import dsc.modem.channel.Noise;
import dsc.protocol.Band;
import dsc.protocol.notation.Numbers;
import dsc.protocol.notation.Quantity;
import dsc.protocol.notation.Spelling;
import dsc.protocol.notation.Term;
import dsc.protocol.notation.Unit;
import dsc.protocol.text.Plain;
import java.util.EnumMap;
import java.util.Map;
import java.util.SplittableRandom;

/** What happens to a call between the bench and the radio. */
public final class PathImpairments {
    private static final double AMPLITUDE = 0.5;
    private static final float HIGHEST_PEAK = 0.95f;
    private static final double MARGIN_S = 0.2;
    private static final double FINE_PPM = 1000;

    private enum Name {
        OFFSET(600, Unit.HERTZ),
        Y_OFFSET(600, Unit.HERTZ),
        B_OFFSET(600, Unit.HERTZ),
        RATE(100_000, Unit.PPM),
        TILT(40, Unit.DECIBEL),
        NOISE(100, Unit.DECIBEL),
        FADING(0, Unit.NONE),
        NEIGHBOUR(1200, Unit.HERTZ),
        NEIGHBOUR_LEVEL(60, Unit.DECIBEL);

        /** Its greatest size either way. No tone may leave the audio band. */
        private final int most;

        private final Unit unit;

        Name(int most, Unit unit) {
            this.most = most;
            this.unit = unit;
        }
    }

    private enum Conditions {
        GOOD,
        MODERATE,
        POOR
    }

    private final Band band;
    private final Map<Name, Term<Name>> terms = new EnumMap<>(Name.class);

    /** An empty text is a perfect channel. */
    public PathImpairments(String text, Band band) {
        this.band = band;
        Term.parse(Name.class, text).forEach(term -> terms.put(term.name(), term));
    }

    /** Noise and a neighbour are there before the call starts and after it ends. */
    public double leadS() {
        return terms.containsKey(Name.NOISE) || terms.containsKey(Name.NEIGHBOUR) ? MARGIN_S : 0;
    }

    public boolean detunes() {
        return terms.containsKey(Name.OFFSET);
    }

    /** Whether the rate is to be off by so little that a sound card's own error would matter. */
    public boolean skewsRate() {
        return terms.containsKey(Name.RATE) && Math.abs(number(Name.RATE)) < FINE_PPM;
    }

    /** @param clockPpm how fast the clock runs that will play the samples */
    public float[] carry(boolean[] bits, int rate, double clockPpm, SplittableRandom random) {
        Modulation nominal = Modulation.of(band).withAmplitude(AMPLITUDE);
        Modulation modulation = nominal.withTones(
                        band.yHz() + number(Name.Y_OFFSET), band.bHz() + number(Name.B_OFFSET))
                .withOffset(number(Name.OFFSET))
                .withRateErrorPpm(number(Name.RATE) - clockPpm)
                .withTiltDb(number(Name.TILT));
        float[] call = Modulator.modulate(bits, modulation, rate);
        if (terms.isEmpty()) {
            return call;
        }
        int lead = (int) Math.round(leadS() * rate);
        float[] samples = new float[call.length + 2 * lead];
        System.arraycopy(call, 0, samples, lead, call.length);
        Term<Name> fading = terms.get(Name.FADING);
        if (fading != null) {
            samples = fading(fading.value()).apply(samples, rate, random.nextLong());
        }
        if (terms.containsKey(Name.NEIGHBOUR)) {
            double level = AMPLITUDE * Math.pow(10, number(Name.NEIGHBOUR_LEVEL) / 20);
            Modulation other = nominal.withOffset(number(Name.NEIGHBOUR)).withAmplitude(level);
            samples = Neighbour.add(samples, rate, other, random.nextLong());
        }
        if (terms.containsKey(Name.NOISE)) {
            double sigma = Noise.sigma(number(Name.NOISE), AMPLITUDE, band.baud(), rate);
            samples = Noise.white(samples, sigma, random.nextLong());
        }
        return unclipped(samples);
    }

    private static Fading fading(String conditions) {
        return switch (Spelling.parse(Conditions.class, conditions)) {
            case GOOD -> Fading.GOOD;
            case MODERATE -> Fading.MODERATE;
            case POOR -> Fading.POOR;
        };
    }

    private static float[] unclipped(float[] samples) {
        float peak = HIGHEST_PEAK;
        for (float sample : samples) {
            peak = Math.max(peak, Math.abs(sample));
        }
        for (int i = 0; i < samples.length; i++) {
            samples[i] *= HIGHEST_PEAK / peak;
        }
        return samples;
    }

    private double number(Name name) {
        Term<Name> term = terms.get(name);
        String what = Plain.word(name) + " in " + name.unit.symbol();
        return term == null ? 0 : Numbers.within(Quantity.read(term.value(), name.unit), -name.most, name.most, what);
    }
}

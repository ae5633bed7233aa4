package dsc.steps.notation;

import dsc.modem.Modulation;
import dsc.modem.Modulator;
import dsc.modem.channel.Fading;
import dsc.modem.channel.Neighbour;
import dsc.modem.channel.Noise;
import dsc.protocol.Band;
import java.util.EnumMap;
import java.util.Map;
import java.util.SplittableRandom;

/** What happens to a call between the bench and the radio. */
public final class Channel {
    private static final double AMPLITUDE = 0.5;
    private static final float HIGHEST_PEAK = 0.95f;
    private static final double MARGIN_S = 0.2;

    private enum Name {
        OFFSET(600),
        Y_OFFSET(600),
        B_OFFSET(600),
        RATE(100_000),
        TILT(40),
        NOISE(100),
        FADING(0),
        NEIGHBOUR(1200),
        NEIGHBOUR_LEVEL(60);

        /** Its greatest size either way. No tone may leave the audio band. */
        private final int most;

        Name(int most) {
            this.most = most;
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
    public Channel(String text, Band band) {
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

    public float[] carry(boolean[] bits, int rate, SplittableRandom random) {
        Modulation nominal = Modulation.of(band).withAmplitude(AMPLITUDE);
        Modulation modulation = nominal.withTones(
                        band.yHz() + number(Name.Y_OFFSET), band.bHz() + number(Name.B_OFFSET))
                .withOffset(number(Name.OFFSET))
                .withRateErrorPpm(number(Name.RATE))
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
        return switch (Names.parse(Conditions.class, conditions)) {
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
        return term == null ? 0 : Names.within(Names.number(term.value()), -name.most, name.most, Names.of(name));
    }
}

package dsc.bench.link;

import dsc.protocol.Measurement;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What a link can show. It decides what is NOT_RUN or INCONCLUSIVE on a bench.
 *
 * @param sampleRate a multiple of 100, so that a tick is a whole number of samples
 * @param clockPpm how fast the sample clock runs; null when it is not calibrated
 * @param timingS how far a delay measured between the two directions can be from the truth
 * @param discriminatorHz the deviation that gives full scale, where the audio is from a calibrated flat discriminator
 * @param levels null when the bench has no calibrated level
 */
public record LinkTraits(
        int sampleRate,
        Set<Ability> abilities,
        @Nullable Measurement clockPpm,
        double timingS,
        @Nullable Double discriminatorHz,
        @Nullable LevelRange levels,
        AirPath path) {
    /** Of a link without radio equipment of its own. */
    public LinkTraits(
            int sampleRate,
            Set<Ability> abilities,
            @Nullable Measurement clockPpm,
            double timingS,
            @Nullable Double discriminatorHz,
            @Nullable LevelRange levels) {
        this(
                sampleRate,
                abilities,
                clockPpm,
                timingS,
                discriminatorHz,
                levels,
                AirPath.none(abilities.contains(Ability.KNOWS_FREQUENCY), clockPpm));
    }

    public LinkTraits(
            int sampleRate,
            Set<Ability> abilities,
            @Nullable Measurement clockPpm,
            double timingS,
            @Nullable Double discriminatorHz) {
        this(sampleRate, abilities, clockPpm, timingS, discriminatorHz, null);
    }

    /** Something that not every link can do. */
    public enum Ability {
        /** The wall clock paces the stream. */
        REAL_TIME,
        /** There is a serial line to the radio. */
        SERIAL,
        /** The bench transmits on the frequency that an emission names. */
        TUNES,
        /** The bench knows on which frequency it hears the radio. */
        KNOWS_FREQUENCY,
        /** An emission holds the radio's channel busy, and the bench listens meanwhile. */
        CARRIER,
        /** MF/HF audio is offset by exactly 1700 Hz from the assigned frequency, in both directions. */
        EXACT_TUNING,
        /** The radio's emission comes as IQ on request. */
        IQ
    }

    /** Of a link in simulated time. Both ends count the same samples, so the clock is exact and no delay is hidden. */
    public static LinkTraits simulated(int sampleRate, Predicate<Ability> offered) {
        Set<Ability> abilities = EnumSet.complementOf(EnumSet.of(Ability.REAL_TIME));
        abilities.removeIf(offered.negate());
        return new LinkTraits(sampleRate, abilities, new Measurement(0, 0), 0, null);
    }

    public LinkTraits withLevels(@Nullable LevelRange range) {
        return new LinkTraits(sampleRate, abilities, clockPpm, timingS, discriminatorHz, range, path);
    }

    public boolean can(Ability ability) {
        return abilities.contains(ability);
    }

    public int samplesPerTick() {
        return sampleRate / RadioLink.TICKS_PER_SECOND;
    }
}

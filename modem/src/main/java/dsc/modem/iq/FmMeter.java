package dsc.modem.iq;

import dsc.modem.audio.Audio;
import dsc.modem.internal.dsp.CodeWords;
import dsc.modem.internal.dsp.Maths;
import dsc.modem.iq.CarrierPhase.Fit;
import dsc.protocol.AirCharacter;
import dsc.protocol.Measurement;
import dsc.protocol.Reception;
import dsc.protocol.Sequence;
import dsc.protocol.Signal;
import dsc.protocol.TenBitCode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.BesselJ;
import org.jspecify.annotations.Nullable;

/**
 * Measures the modulation index, the pre-emphasis and the carrier error of a VHF transmitter
 * (M.493-16 A1 §1.3.2). A tone is fitted to each of many steady stretches, and the uncertainty comes
 * from their scatter, so it holds whatever the noise is like.
 */
public final class FmMeter {
    private static final int MIN_RUN_BITS = 3; // leaves over two cycles of the Y tone

    /** A transmitter's audio filter rings after a change of tone, and the timing is not exact. */
    private static final double SETTLING_BITS = 0.75; // [EmissionTest]

    private static final double CLOSING_BITS = 0.4; // [EmissionTest]
    private static final double MIN_CONFIDENCE = 0.9; // of a slot [iq]
    private static final double STEADY_STRETCH_S = 0.005; // 6 cycles of the Y tone
    private static final int MIN_STRETCHES = 5; // leaves the carrier 3 degrees of freedom

    /** With more phase noise than this, in radians, whole cycles slip and the index reads low. */
    private static final double MAX_RESIDUAL = 0.35; // [EmissionTest]

    /** The part of an index that the ripple of the filters and the method itself leave in doubt. */
    private static final double INDEX_FLOOR = 0.001; // [iq]

    private static final double CARRIER_FLOOR_HZ = 0.01; // [iq]

    private static final double CLEAN_RESIDUAL = 0.02; // radians: 1 % of an index of 2
    private static final double JUMPS = 1.6; // times the residual of single bits, that of whole runs [EmissionTest]
    private static final double BIT_GUARD = 0.1; // of a bit, at each end [EmissionTest]

    private final CarrierPhase deviation;

    /**
     * One tone of a transmitter.
     *
     * @param carrierErrorHz null when measured at a discriminator
     */
    public record Tone(
            double hz, Measurement index, @Nullable Measurement carrierErrorHz) {}

    FmMeter(CarrierPhase deviation) {
        this.deviation = deviation;
    }

    public static FmMeter of(Iq signal) {
        return new FmReceiver(signal.rate(), 0).meter(signal.samples());
    }

    /**
     * A meter on the flat output of a calibrated discriminator, before any de-emphasis. The
     * uncertainty of that calibration is the caller's to add.
     */
    public static FmMeter ofDiscriminator(Audio audio, double hzPerFullScale) {
        return new FmMeter(CarrierPhase.ofFrequency(audio.samples(), audio.rate(), hzPerFullScale));
    }

    /**
     * Measures a call on its runs of equal bits.
     *
     * @param phasingS when its first phasing character starts, from the start of this meter's signal
     */
    public Emission call(Reception reception, double phasingS) {
        Optional<Tone> y = runs(reception, phasingS, true);
        Optional<Tone> b = runs(reception, phasingS, false);
        return y.isPresent() && b.isPresent() ? Emission.ofFm(y.get(), b.get()) : Emission.UNKNOWN;
    }

    /** Measures a steady tone; empty if there is none, or too much noise. {@link Emission#ofFm} joins two. */
    public Optional<Tone> steadyTone(double fromS, double toS) {
        double hz = deviation.strongestHz(fromS, toS);
        List<Fit> fits = new ArrayList<>();
        for (double at = fromS + STEADY_STRETCH_S; at + 2 * STEADY_STRETCH_S <= toS; at += STEADY_STRETCH_S) {
            deviation.fit(at, at + STEADY_STRETCH_S, hz).ifPresent(fits::add);
        }
        return tone(hz, fits);
    }

    private Optional<Tone> runs(Reception reception, double phasingS, boolean y) {
        List<AirCharacter> air = new ArrayList<>(reception.call().air());
        Sequence expansion = reception.expansion();
        if (expansion != null) {
            air.addAll(expansion.air());
        }
        Signal signal = reception.signal();
        Measurement hz = y ? signal.yHz() : signal.bHz();
        double bitS = 1 / signal.baud().value();
        List<Fit> fits = new ArrayList<>();
        List<Double> innerBits = new ArrayList<>();
        int start = 0;
        for (int bit = 0; bit <= air.size() * TenBitCode.BITS; bit++) {
            if (!holds(air, bit, y)) {
                if (bit - start >= MIN_RUN_BITS) {
                    deviation
                            .fit(
                                    phasingS + (start + SETTLING_BITS) * bitS,
                                    phasingS + (bit - CLOSING_BITS) * bitS,
                                    hz.value())
                            .ifPresent(fits::add);
                    IntStream.range(start + 1, bit - 1).forEach(inner -> innerBits.add(phasingS + inner * bitS));
                }
                start = bit + 1;
            }
        }
        if (residual(fits) > CLEAN_RESIDUAL) {
            List<Fit> single = bits(innerBits, bitS, hz.value());
            if (single.size() >= MIN_STRETCHES && JUMPS * residual(single) < residual(fits)) {
                double moved = index(bits(innerBits, bitS, hz.value() + hz.uncertainty())) - index(single);
                return bitByBit(hz, single, Math.abs(moved));
            }
        }
        return tone(hz.value(), fits);
    }

    private List<Fit> bits(List<Double> startsS, double bitS, double hz) {
        return startsS.stream()
                .flatMap(at -> deviation.fit(at + BIT_GUARD * bitS, at + (1 - BIT_GUARD) * bitS, hz).stream())
                .toList();
    }

    /**
     * A tone whose phase jumps between bits. A bit holds only a cycle or two, so what the fit leaves, and the doubt
     * about the tone, count in full. Such a tone has a mean, which the carrier cannot be told from.
     */
    private Optional<Tone> bitByBit(Measurement hz, List<Fit> fits, double doubtOfTone) {
        return tone(hz.value(), fits).map(tone -> {
            double doubt = tone.index().uncertainty() + doubtOfTone + residual(fits);
            return new Tone(tone.hz(), new Measurement(tone.index().value(), doubt), null);
        });
    }

    private static double residual(List<Fit> fits) {
        return overTime(fits, Fit::residual) / overTime(fits, fit -> 1);
    }

    private static double index(List<Fit> fits) {
        return overTime(fits, Fit::index) / overTime(fits, fit -> 1);
    }

    private static boolean holds(List<AirCharacter> air, int bit, boolean y) {
        if (bit == air.size() * TenBitCode.BITS) {
            return false;
        }
        AirCharacter character = air.get(bit / TenBitCode.BITS);
        return character.confidence() >= MIN_CONFIDENCE && CodeWords.bit(character.word(), bit % TenBitCode.BITS) == y;
    }

    private Optional<Tone> tone(double hz, List<Fit> fits) {
        if (fits.size() < MIN_STRETCHES) {
            return Optional.empty();
        }
        double length = fits.stream().mapToDouble(Fit::lengthS).sum();
        double index = index(fits);
        double residual = residual(fits);
        if (residual > MAX_RESIDUAL || index <= residual) {
            return Optional.empty();
        }
        double squares = overTime(fits, fit -> Maths.square(fit.index() - index));
        double scatter = student(fits.size() - 1) * Math.sqrt(squares / (fits.size() - 1) / length);
        // Noise across the tone's phase lengthens each fit, by as much as noise along it scatters them.
        double bias = squares / length / (2 * index);
        Measurement carrier = deviation.showsCarrier() ? carrier(fits) : null;
        double filtered = carrier == null ? 0 : lostSidebands(index, hz, carrier.value());
        double doubt = Math.hypot(scatter, INDEX_FLOOR * index) + filtered;
        return Optional.of(new Tone(hz, new Measurement(index - bias, doubt), carrier));
    }

    private static double overTime(List<Fit> fits, ToDoubleFunction<Fit> figure) {
        return fits.stream()
                .mapToDouble(f -> f.lengthS() * figure.applyAsDouble(f))
                .sum();
    }

    /** Each advance of the phase counts as independent, which also covers slipped cycles and drift. */
    private static Measurement carrier(List<Fit> fits) {
        Fit first = fits.get(0);
        Fit last = fits.get(fits.size() - 1);
        double spanS = last.centreS() - first.centreS();
        double radiansPerS = (last.carrierPhase() - first.carrierPhase()) / spanS;
        double squares = 0;
        for (int i = 1; i < fits.size(); i++) {
            Fit before = fits.get(i - 1);
            double advance = fits.get(i).carrierPhase() - before.carrierPhase();
            squares += Maths.square(advance - radiansPerS * (fits.get(i).centreS() - before.centreS()));
        }
        double doubt = student(fits.size() - 2) * Math.sqrt(squares) / spanS;
        return new Measurement(radiansPerS / (2 * Math.PI), Math.hypot(doubt / (2 * Math.PI), CARRIER_FLOOR_HZ));
    }

    /** A bound on what the index loses with the sidebands that fall outside the channel filter. */
    private double lostSidebands(double index, double hz, double carrierHz) {
        double loss = 0;
        for (int k = 1; k < index + 8; k++) {
            int sides = (k * hz + carrierHz > deviation.passHz() ? 1 : 0)
                    + (k * hz - carrierHz > deviation.passHz() ? 1 : 0);
            if (sides > 0) {
                loss += 2 * sides * bessel(k, index) * (bessel(k - 1, index) + bessel(k + 1, index));
            }
        }
        return loss;
    }

    private static double bessel(int order, double index) {
        return Math.abs(BesselJ.value(order, index));
    }

    private static double student(int degreesOfFreedom) {
        return new TDistribution(null, degreesOfFreedom).inverseCumulativeProbability(0.975);
    }
}

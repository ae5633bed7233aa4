package dsc.simulator.receive;

import dsc.bench.link.RfLevel;
import dsc.modem.channel.Noise;
import dsc.protocol.Band;
import dsc.simulator.radio.Decision;
import dsc.simulator.radio.DesignValue;
import dsc.simulator.radio.Radio;
import org.jspecify.annotations.Nullable;

/**
 * The receiver's RF stages, for signals of a stated level. Whatever competes with the wanted signal is taken as
 * noise, and their ratio sets the Eb/N0 at the demodulator. Levels are dBµV e.m.f.
 */
public final class FrontEnd {
    /** The level that gives an Eb/N0 of 0 dB. Calls are read from about 10 dB above it. */
    public static final Decision<Band, Double> NOISE_FLOOR_DBUV =
            new Decision<>((radio, band) -> band == Band.VHF ? -16.0 : -20.0);

    /** By how many dB a second signal so far off tune counts for less than noise of its level. */
    public static final Decision<Double, Double> REJECTION_DB = new Decision<>(FrontEnd::rejectionDb);

    /** How many dB the wanted signal loses so far off tune. */
    public static final Decision<Double, Double> DETUNING_LOSS_DB =
            new Decision<>((radio, offsetHz) -> 3 * Math.pow(offsetHz / halfWidthHz(radio), 2));

    /** Above this level, distortion grows three times as fast as the signal. */
    public static final DesignValue<Double> OVERLOAD_DBUV = new DesignValue<>(120.0);

    /** How fast the gain comes back after a strong signal. */
    public static final DesignValue<Double> RECOVERY_DB_PER_S = new DesignValue<>(200.0);

    /** The gain control holds the noise this far below a signal, and so does the distortion at the overload point. */
    private static final double BEST_DB = 40;

    private final Radio radio;
    private @Nullable RfLevel level;
    private double strongestDbuv = Double.NEGATIVE_INFINITY;
    private long strongestAt;

    private FrontEnd(Radio radio) {
        this.radio = radio;
    }

    public static FrontEnd of(Radio radio) {
        return radio.part(FrontEnd.class, FrontEnd::new);
    }

    /** Null is a signal that is strong and clean. */
    public void setLevel(@Nullable RfLevel arriving) {
        level = arriving;
    }

    /** Adds the noise to one tick of audio. */
    void pass(float[] audio) {
        if (level == null) {
            return;
        }
        double dbuv = level.dbuv();
        strongestDbuv = Math.max(
                dbuv,
                strongestDbuv - RECOVERY_DB_PER_S.of(radio) * radio.clock().secondsSince(strongestAt));
        strongestAt = radio.clock().now();
        RfLevel.Unwanted other = level.unwanted();
        double noise = power(NOISE_FLOOR_DBUV.decide(radio, radio.band()))
                + power(strongestDbuv - BEST_DB)
                + power(3 * dbuv - 2 * OVERLOAD_DBUV.of(radio) - BEST_DB)
                + (other == null ? 0 : power(other.dbuv() - REJECTION_DB.decide(radio, Math.abs(other.offsetHz()))));
        double ebN0Db = dbuv - DETUNING_LOSS_DB.decide(radio, Math.abs(level.offsetHz())) - 10 * Math.log10(noise);
        double energy = 0;
        for (float sample : audio) {
            energy += sample * sample;
        }
        double sigma = Noise.sigma(
                ebN0Db, Math.sqrt(2 * energy / audio.length), radio.band().baud(), radio.sampleRate());
        for (int i = 0; i < audio.length; i++) {
            audio[i] += (float) (sigma * radio.random().nextGaussian());
        }
    }

    private static double power(double db) {
        return Math.pow(10, db / 10);
    }

    private static double halfWidthHz(Radio radio) {
        return radio.vhf() ? 7500 : 150;
    }

    // In the channel the demodulator's own filter rejects some. Beyond it comes a filter of eighth order.
    private static double rejectionDb(Radio radio, double offsetHz) {
        return 10 + Math.min(100, 10 * Math.log10(1 + Math.pow(offsetHz / halfWidthHz(radio), 16)));
    }
}

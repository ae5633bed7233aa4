package dsc.simulator.transmit;

import dsc.bench.link.AirSignal;
import dsc.bench.link.Pcm;
import dsc.bench.link.RadioLink;
import dsc.modem.Modulation;
import dsc.modem.Modulator;
import dsc.modem.audio.Audio;
import dsc.modem.iq.FmTransmitter;
import dsc.modem.iq.SsbTransmitter;
import dsc.protocol.Band;
import dsc.simulator.radio.Decision;
import dsc.simulator.radio.DesignValue;
import dsc.simulator.radio.Radio;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One transmission as samples, given out a tick at a time. */
public final class Waveform {
    /** The tones and the rate. */
    public static final Decision<Band, Modulation> MODULATION = new Decision<>((radio, band) -> Modulation.of(band));

    public static final DesignValue<Double> MODULATION_INDEX = new DesignValue<>(2.0);
    public static final DesignValue<Boolean> PRE_EMPHASIS = new DesignValue<>(true);
    public static final DesignValue<Double> CARRIER_ERROR_HZ = new DesignValue<>(0.0);

    private final Radio radio;
    private final long hertz;
    private final int perTick;
    private final Modulation modulation;
    private final float[] samples;
    private float @Nullable [] iq;
    private int next;

    Waveform(Radio radio, boolean[] bits, long hertz, double delayS) {
        this.radio = radio;
        this.hertz = hertz;
        perTick = radio.sampleRate() / RadioLink.TICKS_PER_SECOND;
        // On single sideband an error of the carrier is heard as an error of both tones.
        modulation = MODULATION.decide(radio, radio.band()).withOffset(radio.vhf() ? 0 : CARRIER_ERROR_HZ.of(radio));
        float[] exact = Modulator.modulate(bits, modulation, radio.sampleRate(), delayS);
        samples = Arrays.copyOf(exact, (exact.length + perTick - 1) / perTick * perTick);
    }

    AirSignal nextTick(boolean wantIq) {
        int from = next;
        next += perTick;
        boolean hasIq = wantIq && (!radio.vhf() || radio.sampleRate() >= FmTransmitter.MIN_RATE);
        return new AirSignal(
                hertz,
                Pcm.of(Arrays.copyOfRange(samples, from, next)),
                hasIq ? Pcm.of(Arrays.copyOfRange(iq(), 2 * from, 2 * next)) : null);
    }

    boolean ended() {
        return next >= samples.length;
    }

    void rewind() {
        next = 0;
    }

    private float[] iq() {
        if (iq == null) {
            Audio audio = new Audio(radio.sampleRate(), samples);
            FmTransmitter fm =
                    new FmTransmitter(MODULATION_INDEX.of(radio), PRE_EMPHASIS.of(radio), CARRIER_ERROR_HZ.of(radio));
            iq = (radio.vhf() ? fm.transmit(audio, modulation.amplitude()) : new SsbTransmitter(0).transmit(audio))
                    .samples();
        }
        return iq;
    }
}

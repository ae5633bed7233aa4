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

    /** For how long the transmitter is keyed before the modulation, and after it. */
    public static final DesignValue<Double> LEAD_IN_S = new DesignValue<>(0.0);

    public static final DesignValue<Double> TAIL_S = new DesignValue<>(0.0);

    private static final double TUNING_AMPLITUDE = 0.15;

    private final Radio radio;
    private final long hertz;
    private final int perTick;
    private final int signalLength;
    private final float[] samples;
    private float @Nullable [] iq;
    private int next;

    private Waveform(Radio radio, long hertz, float[] signal, double tailS) {
        this.radio = radio;
        this.hertz = hertz;
        perTick = radio.sampleRate() / RadioLink.TICKS_PER_SECOND;
        signalLength = signal.length;
        int keyed = signalLength + (int) (tailS * radio.sampleRate());
        samples = Arrays.copyOf(signal, (keyed + perTick - 1) / perTick * perTick);
    }

    static Waveform of(Radio radio, CallBurst burst, long hertz, double delayS) {
        float[] signal =
                modulated(radio, FrameEncoder.BURST.decide(radio, burst.calls()), delayS + LEAD_IN_S.of(radio));
        return new Waveform(radio, hertz, signal, TAIL_S.of(radio));
    }

    static Waveform ofTestSignal(Radio radio, boolean[] bits, long hertz) {
        return new Waveform(radio, hertz, modulated(radio, bits, 0), 0);
    }

    static Waveform ofTuning(Radio radio, AntennaTuner tuner, long hertz) {
        float[] tone = new float[(int) (tuner.seconds() * radio.sampleRate())];
        for (int i = 0; i < tone.length; i++) {
            tone[i] = (float) (TUNING_AMPLITUDE * Math.sin(2 * Math.PI * tuner.toneHz() * i / radio.sampleRate()));
        }
        return new Waveform(radio, hertz, tone, 0);
    }

    /** Goes on from where a longer signal with the same beginning has got to, unless that is past its end. */
    boolean takesOverFrom(Waveform longer) {
        next = longer.next;
        return next < signalLength;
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
            iq = (radio.vhf()
                            ? fm.transmit(
                                    audio,
                                    MODULATION.decide(radio, radio.band()).amplitude())
                            : new SsbTransmitter(0).transmit(audio))
                    .samples();
        }
        return iq;
    }

    // On single sideband an error of the carrier is heard as an error of both tones.
    private static float[] modulated(Radio radio, boolean[] bits, double delayS) {
        Modulation modulation =
                MODULATION.decide(radio, radio.band()).withOffset(radio.vhf() ? 0 : CARRIER_ERROR_HZ.of(radio));
        return Modulator.modulate(bits, modulation, radio.sampleRate(), delayS);
    }
}

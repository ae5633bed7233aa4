package dsc.simulator.receive;

import dsc.bench.link.AirSignal;
import dsc.bench.link.Pcm;
import dsc.bench.link.RadioLink;
import dsc.modem.Decoder;
import dsc.protocol.Band;
import dsc.protocol.Measurement;
import dsc.protocol.Reception;
import dsc.protocol.Signal;
import dsc.simulator.call.IncomingCall;
import dsc.simulator.radio.Decision;
import dsc.simulator.radio.DesignValue;
import dsc.simulator.radio.Radio;
import dsc.simulator.state.TrafficTuner;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** From a carrier on a watched frequency to the characters of a call. */
public final class WatchReceiver {
    /** Whether the receiver is listening on a frequency that it should watch. */
    public static final Decision<Long, Boolean> LISTENS = new Decision<>((radio, hertz) -> true);

    /** Whether a tick of audio gets through to the demodulator. */
    public static final Decision<short[], Boolean> SQUELCH_OPEN = new Decision<>((radio, audio) -> true);

    public static final DesignValue<Double> BANDWIDTH_HZ = new DesignValue<>(300.0);

    /** Whether the demodulator can follow a signal. Its tones include the error of its carrier. */
    public static final Decision<Signal, Boolean> FOLLOWS = new Decision<>(WatchReceiver::follows);

    /** How long a signal must have been up, as its phasing begins, for a receiver that scans to have stopped on it. */
    public static final Decision<Long, Double> FOUND_AFTER_S = new Decision<>((radio, hertz) -> 0.0);

    private static final long VHF_CAPTURE_HZ = 3000;
    private static final long MF_HF_CAPTURE_HZ = 250;
    private static final int QUIET_S = 1;
    private static final int FLUSH_S = 30;

    /** A squelch that closes for no longer than this does not end a call. */
    private static final int SQUELCH_TICKS = 3;

    private final Radio radio;
    private final Consumer<IncomingCall> taker;
    private @Nullable Carrier carrier;

    /** @param taker is given each call that is read */
    public WatchReceiver(Radio radio, Consumer<IncomingCall> taker) {
        this.radio = radio;
        this.taker = taker;
    }

    public boolean idle() {
        return carrier == null;
    }

    public void tick(@Nullable AirSignal heard) {
        if (carrier != null && (heard == null ? carrier.fade() : heard.frequencyHz() != carrier.hertz)) {
            carrier.end();
            carrier = null;
        }
        if (heard != null) {
            if (carrier == null) {
                carrier = new Carrier(heard.frequencyHz());
            }
            carrier.take(heard.audio());
        }
    }

    private static boolean follows(Radio radio, Signal signal) {
        double half = BANDWIDTH_HZ.of(radio) / 2;
        return !signal.inverted()
                && (radio.vhf()
                        || (signal.yHz().value() > Band.CENTRE_HZ - half
                                && signal.bHz().value() < Band.CENTRE_HZ + half));
    }

    /** One unbroken signal. Each has a demodulator of its own, so that none colours the next. */
    private final class Carrier {
        private final long hertz;
        private final long watched;
        private final Decoder decoder;
        private final @Nullable BandFilter filter;
        private final GainControl agc = new GainControl();
        private int silentTicks;

        Carrier(long hertz) {
            this.hertz = hertz;
            watched = hertz == AirSignal.UNKNOWN_FREQUENCY
                    ? hertz
                    : TrafficTuner.of(radio).nearestWatched(hertz);
            decoder = Decoder.of(radio.band(), radio.sampleRate(), call -> read(call.reception(), call.startS()));
            decoder.skip((long) QUIET_S * radio.sampleRate());
            filter = radio.vhf() ? null : new BandFilter(BANDWIDTH_HZ.of(radio), radio.sampleRate());
        }

        void take(short[] audio) {
            silentTicks = 0;
            float[] samples = SQUELCH_OPEN.decide(radio, audio) ? Pcm.samples(audio) : new float[audio.length];
            FrontEnd.of(radio).pass(samples);
            demodulate(samples);
        }

        /** Takes a tick without signal, and tells whether the carrier is gone. */
        boolean fade() {
            demodulate(new float[radio.sampleRate() / RadioLink.TICKS_PER_SECOND]);
            return ++silentTicks > SQUELCH_TICKS;
        }

        void end() {
            decoder.skip((long) FLUSH_S * radio.sampleRate());
        }

        private void demodulate(float[] audio) {
            boolean captured = Math.abs(hertz - watched) <= (radio.vhf() ? VHF_CAPTURE_HZ : MF_HF_CAPTURE_HZ);
            if (captured && LISTENS.decide(radio, watched)) {
                if (filter != null) {
                    filter.filter(audio);
                    agc.level(audio);
                }
                decoder.accept(audio, 0, audio.length);
            } else {
                decoder.skip(audio.length);
            }
        }

        private void read(Reception reception, double startS) {
            double upS = Math.max(
                    0,
                    startS
                            - QUIET_S
                            + (double) reception.signal().dotBits()
                                    / radio.band().baud());
            if (radio.isOn()
                    && upS >= FOUND_AFTER_S.decide(radio, watched)
                    && FOLLOWS.decide(radio, offTune(reception.signal()))) {
                SymbolReader.READ
                        .decide(radio, new SymbolReader.Received(reception, watched))
                        .ifPresent(taker);
            }
        }

        // On single sideband an error of the carrier moves both tones.
        private Signal offTune(Signal signal) {
            double error = radio.vhf() ? 0 : (double) (hertz - watched);
            return new Signal(
                    new Measurement(signal.yHz().value() + error, signal.yHz().uncertainty()),
                    new Measurement(signal.bHz().value() + error, signal.bHz().uncertainty()),
                    signal.baud(),
                    signal.dotBits(),
                    signal.dotsCertain(),
                    signal.inverted(),
                    signal.ebN0Db());
        }
    }
}

package dsc.cli.bench;

import dsc.bench.TestCall;
import dsc.bench.io.Threads;
import dsc.bench.link.AirSignal;
import dsc.bench.link.Block;
import dsc.bench.link.Pcm;
import dsc.bench.link.RadioLink;
import dsc.bench.link.RfLevel;
import dsc.bench.radio.RadioDescription;
import dsc.bench.serial.Port;
import dsc.modem.iq.Downconverter;
import dsc.modem.iq.Upconverter;
import dsc.protocol.Band;
import dsc.simulator.SimulatedRadio;
import dsc.simulator.fault.Fault;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;

/** The simulated radio with an antenna socket: it takes and gives an SDR's raw samples, a tick at a time. */
final class RadioOnRf {
    /** Longer than the carrier with which the bench looks for its own echo. */
    static final int IN_CALL_TICKS = 20;

    /** The radio hears nothing weaker than this mean square in its channel: 6 dB below the bench's lowest level. */
    private static final double SQUELCH = 2.5e-6;

    private static final double AMPLITUDE = 0.2;
    private static final int RINGING_TICKS = 5;

    /** When the bench's signals ended, and when the radio's began, in seconds of the SDR's own samples. */
    final List<Double> benchEndsS = new CopyOnWriteArrayList<>();

    final List<Double> radioStartsS = new CopyOnWriteArrayList<>();
    /** All that the radio has read from its serial port. */
    final StringBuffer told = new StringBuffer();
    /** How fast the SDR's reference runs. */
    volatile double sdrPpm;

    /** What the SDR's full scale gives at the antenna socket, in dBµV e.m.f.; NaN if every signal is to be strong. */
    volatile double fullScaleDbuv = Double.NaN;

    /** For how long the bench's signal has been up. */
    volatile int benchTicks;
    /** The mean square of its last whole tick of signal. */
    volatile double benchPower;

    private final SimulatedRadio radio;
    private final Port port;
    private final boolean vhf;
    private final int rate;
    private final int sdrRate;
    private final Downconverter down;
    private final Upconverter up;
    private final FloatBuffer heard;
    private final FloatBuffer emitted;
    private long ticks;
    private long channelHz;
    private long emissionHz;
    private double mixedHz;
    private double turn;
    private double lastPhase;
    private boolean benchIsUp;
    private boolean radioIsUp;
    private int silentTicks;
    private int quietTicks;

    RadioOnRf(RadioDescription description, Set<Fault> faults, int sdrRate, Port port) {
        this.port = port;
        this.sdrRate = sdrRate;
        vhf = description.band() == Band.VHF;
        rate = vhf ? 48_000 : 12_000;
        radio = new SimulatedRadio(description, faults, 1, rate);
        down = new Downconverter(sdrRate, rate, vhf ? 13_000 : 1000, vhf ? 22_000 : 2500);
        up = new Upconverter(rate, sdrRate, 0);
        // A tick's head start covers what each filter holds back.
        heard = FloatBuffer.allocate(rate).position(2 * rate / 100);
        emitted = FloatBuffer.allocate(sdrRate).position(2 * sdrRate / 100);
        // Code that is run for the first time would hold the stream up.
        TestCall.warmUp(description.band(), rate);
        for (int i = 0; i < 200; i++) {
            float[] noise = new float[2 * sdrRate / 100];
            noise[0] = 0.01f;
            tick(noise, 0, 0, 0);
        }
    }

    /** Lives a tick with nothing at the antenna socket. */
    synchronized void idle() {
        live(null, Threads.now());
    }

    /** @param timeS when this tick was, on the wall clock */
    synchronized float[] tick(float[] sent, double transmitHz, double receiveHz, double timeS) {
        benchIsUp = noteEdges(sent, benchIsUp, false, benchEndsS);
        benchTicks = benchIsUp ? benchTicks + 1 : 0;
        // It listens on whichever channel the bench's oscillator stands below.
        channelHz = 500 * Math.round((transmitHz + Math.min(100_000, sdrRate / 4.0)) / 500);
        double offsetHz = channelHz - transmitHz * (1 + sdrPpm * 1e-6);
        if (offsetHz != mixedHz) {
            mixedHz = offsetHz;
            down.tune(offsetHz);
        }
        // Silence needs no filter, which halves the work.
        quietTicks = isQuiet(sent) ? quietTicks + 1 : 0;
        AirSignal emission =
                live(quietTicks < RINGING_TICKS ? demodulate(pass(heard, down.accept(sent), rate)) : null, timeS);
        emissionHz = emission == null ? emissionHz : emission.frequencyHz();
        silentTicks = emission == null ? silentTicks + 1 : 0;
        float[] iq = new float[sent.length];
        if (silentTicks < RINGING_TICKS) {
            iq = pass(
                    emitted,
                    up.accept(emission == null ? new float[2 * rate / 100] : Pcm.samples(emission.iq())),
                    sdrRate);
            mix(iq, emissionHz - receiveHz * (1 + sdrPpm * 1e-6));
        }
        radioIsUp = noteEdges(iq, radioIsUp, true, radioStartsS);
        ticks++;
        return iq;
    }

    private AirSignal live(AirSignal signal, double timeS) {
        String serial = port.receivedBy(timeS);
        told.append(serial);
        Block answer = radio.exchange(new Block(1, signal, serial, true));
        if (!answer.serial().isEmpty()) {
            port.send(answer.serial(), 0);
        }
        return answer.emission();
    }

    private AirSignal demodulate(float[] iq) {
        float[] audio = new float[iq.length / 2];
        double power = 0;
        double turned = 0;
        for (int n = 0; n < audio.length; n++) {
            double square = iq[2 * n] * iq[2 * n] + iq[2 * n + 1] * iq[2 * n + 1];
            power += square / audio.length;
            if (square > SQUELCH) {
                double phase = Math.atan2(iq[2 * n + 1], iq[2 * n]);
                double step = Math.IEEEremainder(phase - lastPhase, 2 * Math.PI);
                turned += step;
                // 1700 Hz makes a whole number of cycles in a tick.
                audio[n] = (float)
                        (vhf ? 0.3 * step : Math.sqrt(square) * Math.cos(phase + 2 * Math.PI * 1700 * n / rate));
                lastPhase = phase;
            }
        }
        benchPower = benchTicks == IN_CALL_TICKS ? power : benchPower;
        if (!Double.isNaN(fullScaleDbuv) && power > SQUELCH) {
            // The radio's front end is told what the samples hold, not what the bench meant to send.
            double offTuneHz = vhf ? turned * RadioLink.TICKS_PER_SECOND / (2 * Math.PI) : 0;
            radio.level(channelHz, new RfLevel(fullScaleDbuv + 10 * Math.log10(power), offTuneHz, null));
        }
        return power > SQUELCH ? new AirSignal(channelHz, Pcm.of(audio)) : null;
    }

    private void mix(float[] iq, double hertz) {
        double size = Math.abs(hertz) < 0.45 * sdrRate ? AMPLITUDE : 0;
        for (int n = 0; n < iq.length; n += 2) {
            turn = (turn + 2 * Math.PI * hertz / sdrRate) % (2 * Math.PI);
            double cos = size * Math.cos(turn);
            double sin = size * Math.sin(turn);
            float i = iq[n];
            iq[n] = (float) (i * cos - iq[n + 1] * sin);
            iq[n + 1] = (float) (i * sin + iq[n + 1] * cos);
        }
    }

    private boolean noteEdges(float[] iq, boolean wasUp, boolean rising, List<Double> edgesS) {
        boolean isUp = wasUp;
        for (int n = 0; n < iq.length; n += 2) {
            double square = iq[n] * iq[n] + iq[n + 1] * iq[n + 1];
            // About half of each signal's amplitude, with some hysteresis.
            if (isUp ? square < (rising ? 0.0001 : 0.012) : square > (rising ? 0.0025 : 0.018)) {
                isUp = !isUp;
                if (isUp == rising) {
                    edgesS.add(ticks / 100.0 + n / 2.0 / sdrRate);
                }
            }
        }
        return isUp;
    }

    /** A leaking oscillator alone never changes. */
    private static boolean isQuiet(float[] iq) {
        for (int n = 0; n < iq.length; n++) {
            if (Math.abs(iq[n] - iq[n % 2]) > Math.sqrt(SQUELCH)) {
                return false;
            }
        }
        return true;
    }

    private static float[] pass(FloatBuffer queue, float[] more, int rate) {
        float[] tick = new float[2 * rate / 100];
        queue.put(more).flip().get(tick).compact();
        return tick;
    }
}

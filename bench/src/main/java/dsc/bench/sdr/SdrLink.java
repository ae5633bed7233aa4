package dsc.bench.sdr;

import dsc.bench.control.SentenceControls;
import dsc.bench.io.BenchException;
import dsc.bench.io.Glitch;
import dsc.bench.io.Threads;
import dsc.bench.link.AirPath;
import dsc.bench.link.AirSignal;
import dsc.bench.link.Block;
import dsc.bench.link.LinkTraits;
import dsc.bench.link.LinkTraits.Ability;
import dsc.bench.link.Listening;
import dsc.bench.link.RadioLink;
import dsc.bench.link.RfLevel;
import dsc.bench.sdr.driver.DriverMessage;
import dsc.bench.sdr.driver.SdrSettings;
import dsc.bench.serial.Port;
import dsc.protocol.Band;
import dsc.protocol.FrequencyPlan;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A link paced by an SDR: each tick that its receiver gives is one tick of the bench clock. Whatever goes to the radio,
 * serial bytes included, arrives one buffer later.
 */
public final class SdrLink implements RadioLink {
    /** How closely a burst is placed by a timestamp, or by the bench's own echo. */
    public static final double EXACT_S = 0.001;
    /** The same without either. */
    public static final double ROUGH_S = 0.5;

    private static final int PROBES = 3;
    private static final double LONGEST_ATTEMPT_S = 60;

    private final SdrSettings settings;
    private final Band band;
    private final @Nullable Port port;
    private final DriverProcess driver;
    private final SdrTransmitter transmitter;
    private final LinkTraits traits;
    private final Deque<DriverProcess.Tick> held = new ArrayDeque<>();
    /** What placed the bursts of a device without timestamps, and must still hold after each scenario. */
    private @Nullable OwnEcho reliedOn;

    private BurstDemodulator demodulator;
    private List<Long> listeningHz;
    private boolean whileSending;
    private long confirmedTick;
    private double airEndsS = Double.NEGATIVE_INFINITY;
    private double radioPower = Double.NaN;

    /**
     * Opens the device. The port is the link's to close.
     *
     * @param planned what the bench file declares
     */
    public SdrLink(
            SdrSettings settings, Band band, LinkTraits planned, @Nullable SdrLevels levels, @Nullable Port port) {
        this.settings = settings;
        this.band = band;
        this.port = port;
        listeningHz = List.of(FrequencyPlan.watch(band));
        demodulator = new BurstDemodulator(band);
        driver = new DriverProcess(
                new DriverMessage.Open(
                        settings, listeningHz.get(0), planned.path().transmits()),
                settings.modules());
        transmitter = new SdrTransmitter(driver, band, settings, levels);
        DriverMessage.Opened device = driver.answer(DriverMessage.Opened.class);
        try {
            traits = tryOut(device, planned);
        } catch (BenchException e) {
            driver.close();
            throw e;
        }
    }

    @Override
    public LinkTraits traits() {
        return traits;
    }

    @Override
    public void begin() {
        transmitter.level(0, null);
        listen(new Listening(List.of(FrequencyPlan.watch(band)), false));
        whileSending = false;
        driver.account(transmitter.endTick(), traits.timingS());
        driver.forget();
        demodulator = new BurstDemodulator(band);
        held.clear();
        while (held.size() < BurstDemodulator.DELAY_TICKS) {
            hear(false);
        }
        received(held.element().timeS());
    }

    @Override
    public void listen(Listening listening) {
        whileSending |= listening.whileSending();
        if (!listening.frequenciesHz().equals(listeningHz)) {
            listeningHz = listening.frequenciesHz();
            driver.tune(listeningHz);
        }
    }

    @Override
    public void level(long hertz, @Nullable RfLevel level) {
        transmitter.level(hertz, level);
    }

    /** Always runs one tick, so that the harness can look up from a long wait. */
    @Override
    public Block exchange(Block toRadio) {
        // First, as these bytes may stop an alert though the driver has died.
        if (port != null && !toRadio.serial().isEmpty()) {
            port.send(toRadio.serial(), airEndsS);
        }
        driver.check();
        DriverProcess.Tick now = held.element();
        transmitter.tick(now.received().tick(), toRadio.emission());
        if (toRadio.emission() != null) {
            airEndsS = now.timeS() + traits.timingS();
        }
        double lagS = Threads.now() - now.timeS();
        if (port != null && SentenceControls.isTimed(toRadio.serial()) && lagS > traits.timingS() + 1) {
            throw new Glitch("the computer is too busy: the bench sent " + Math.round(lagS * 1000)
                    + " ms late; close other programs, or raise sdr.buffer_ms");
        }
        AirSignal signal = hear(toRadio.wantIq());
        return new Block(1, signal, received(now.timeS()));
    }

    @Override
    public void confirm() {
        transmitter.end();
        driver.account(transmitter.endTick() + OwnEcho.CARRIER_TICKS, traits.timingS());
        driver.check();
        if (port != null) {
            port.check();
        }
        radioPower = Double.isNaN(demodulator.radioPower()) ? radioPower : demodulator.radioPower();
        double ownPower = transmitter.usualOwnPower();
        if (whileSending && ownPower > settings.gatePower() && !(radioPower > 2 * ownPower)) {
            throw new Glitch(
                    "the bench hears itself too loudly to hear the radio meanwhile; lower sdr.tx_gain_db, or set rf.full_duplex = false");
        }
        if (reliedOn != null && transmitter.endTick() > confirmedTick) {
            confirmedTick = transmitter.endTick();
            confirmPlace(reliedOn);
        }
    }

    @Override
    public void close() {
        // The port goes first: it may still hold the sentence that stops an alert.
        if (port != null) {
            port.close();
        }
        driver.close();
    }

    private LinkTraits tryOut(DriverMessage.Opened device, LinkTraits planned) {
        if (planned.can(Ability.CARRIER) && !device.duplex()) {
            throw new BenchException("the SDR cannot receive while it transmits; set rf.full_duplex = false");
        }
        driver.settle();
        Optional<OwnEcho> echo = device.duplex() ? firstEcho() : Optional.empty();
        echo.ifPresent(transmitter::allowFor);
        reliedOn = device.timestamps() ? null : echo.orElse(null);
        AirPath path = planned.path();
        boolean exact = path.delayS() != null && (device.timestamps() || echo.isPresent());
        return new LinkTraits(
                DriverMessage.channelRate(band),
                planned.abilities(),
                planned.clockPpm(),
                settings.bufferS() + (exact ? EXACT_S : ROUGH_S),
                null,
                planned.levels(),
                new AirPath(
                        path.hearing(),
                        path.transmits(),
                        exact ? path.delayS() : null,
                        path.tunedByClock(),
                        path.outputPpm()));
    }

    /** A computer is at its busiest while the programs start, and one hitch then should not cost the run. */
    private Optional<OwnEcho> firstEcho() {
        for (int tries = 1; ; tries++) {
            try {
                return transmitter.probe(listeningHz.get(0));
            } catch (Glitch e) {
                if (tries == PROBES) {
                    throw e;
                }
                driver.settle();
            }
        }
    }

    /** A loss in either direction, which such a module never reports, moves the echo for good. */
    private void confirmPlace(OwnEcho before) {
        listen(new Listening(List.of(FrequencyPlan.watch(band)), false));
        // A radio that is still transmitting hides the echo.
        for (double untilS = Threads.now() + LONGEST_ATTEMPT_S; Threads.now() < untilS; ) {
            Optional<OwnEcho> now = transmitter.probe(listeningHz.get(0));
            if (now.isPresent()) {
                double movedS = (double) (now.get().lateSamples() - before.lateSamples()) / traits.sampleRate();
                if (Math.abs(movedS) <= EXACT_S / 2) {
                    return;
                }
                break;
            }
        }
        throw new BenchException(
                "the SDR dropped samples: its own signal no longer comes back on time; close other programs, or lower sdr.sample_rate");
    }

    private @Nullable AirSignal hear(boolean wantIq) {
        DriverProcess.Tick tick = driver.next();
        held.add(tick);
        if (held.size() > BurstDemodulator.DELAY_TICKS) {
            held.remove();
        }
        double gate = Math.max(
                settings.gatePower(), transmitter.ownPower(tick.received().tick()));
        return demodulator.accept(tick.received(), gate, wantIq);
    }

    private String received(double timeS) {
        return port == null ? "" : port.receivedBy(timeS);
    }
}

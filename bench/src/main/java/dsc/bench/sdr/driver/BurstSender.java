package dsc.bench.sdr.driver;

import dsc.bench.io.BenchException;
import dsc.bench.io.Glitch;
import dsc.bench.io.Threads;
import dsc.bench.link.RadioLink;
import dsc.modem.iq.Upconverter;
import dsc.protocol.Band;
import dsc.protocol.FrequencyPlan;
import java.util.OptionalLong;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Hands the harness's bursts to the device, each at its place in the received stream. */
final class BurstSender {
    /** How a device can be given a burst's place. */
    enum Mode {
        /** By a timestamp. */
        TIMED,
        /** By a stream that never stops, and so keeps one distance from the received one. */
        UNBROKEN,
        /** By the computer's clock, with the receiver switched off meanwhile. */
        HALF_DUPLEX
    }

    private static final int POLL_MS = 5;
    private static final double STALL_S = 5;
    /** Flushes the device's own buffers and filters before the gain drops. */
    private static final double TAIL_S = 0.06;

    private static final double SLOWEST_START_S = 0.4;
    /** A receiver that is off for longer could miss a whole answer. */
    private static final double VHF_DEAF_S = 0.45;

    private static final double HF_DEAF_S = 2;

    private final SoapyStream stream;
    private final ChannelReceiver receiver;
    private final SdrSettings settings;
    private final Mode mode;
    private final int rate;
    private final BlockingQueue<DriverMessage.Send> pieces = new LinkedBlockingQueue<>();
    private BooleanSupplier closed = () -> false;
    private @Nullable Upconverter up;
    private long tunedHz;
    private double offsetHz;
    private boolean loud;
    private OptionalLong startNs = OptionalLong.empty();
    /** Places are samples of the channel: where the next that is written goes out, and where the last burst ends. */
    private double place = Double.NaN;

    private double endsAt;
    private long written;

    BurstSender(SoapyStream stream, ChannelReceiver receiver, SdrSettings settings, Mode mode, long hertz) {
        this.stream = stream;
        this.receiver = receiver;
        this.settings = settings;
        this.mode = mode;
        this.rate = receiver.rate();
        // A half-duplex device has one oscillator, which the receiver sets again after each burst.
        if (mode != Mode.HALF_DUPLEX) {
            tune(hertz);
            stream.activate();
        }
    }

    static Glitch late(String what) {
        return new Glitch("the SDR could not keep time: " + what + "; close other programs, or raise sdr.buffer_ms");
    }

    void add(DriverMessage.Send piece) {
        pieces.add(piece);
    }

    void run(BooleanSupplier closing, Consumer<Glitch> spoilt) throws InterruptedException {
        closed = closing;
        while (!closed.getAsBoolean()) {
            DriverMessage.Send piece = pieces.poll(POLL_MS, TimeUnit.MILLISECONDS);
            try {
                if (piece == null) {
                    idle();
                } else {
                    send(piece);
                }
            } catch (Glitch e) {
                spoilt.accept(e);
                abandon();
            }
        }
    }

    private void idle() {
        if (mode == Mode.TIMED && loud) {
            stream.checkStatus();
        }
        if (mode == Mode.UNBROKEN && up == null && !Double.isNaN(receiver.now())) {
            place = Double.isNaN(place) ? receiver.now() : place;
            // Half of the buffer is this process's slack, and half the harness's.
            pad(receiver.now() + settings.bufferS() / 2 * rate);
        }
        if (loud && up == null && receiver.now() > endsAt + (mode == Mode.UNBROKEN ? SLOWEST_START_S * rate : 0)) {
            stream.mute();
            loud = false;
        }
    }

    private void send(DriverMessage.Send piece) {
        if (piece.first()) {
            begin(piece);
        }
        Upconverter burst = up;
        if (burst == null) {
            // The rest of one that was given up.
            return;
        }
        write(piece.last() ? burst.finish(piece.iq()) : burst.accept(piece.iq()), false);
        if (piece.last()) {
            end();
        }
    }

    private void begin(DriverMessage.Send first) {
        if (mode == Mode.HALF_DUPLEX) {
            awaitPlace((double) first.atSample());
            receiver.pause(true);
            tunedHz = 0;
        }
        if (first.hertz() != tunedHz) {
            awaitPlace(endsAt);
            tune(first.hertz());
        }
        stream.unmute();
        loud = true;
        if (mode == Mode.HALF_DUPLEX) {
            stream.activate();
        }
        double earliest =
                switch (mode) {
                    case TIMED -> receiver.now();
                    case UNBROKEN -> place;
                    case HALF_DUPLEX -> receiver.now() - SLOWEST_START_S * rate;
                };
        if (!(earliest <= (double) first.atSample())) {
            throw late("a burst was late");
        }
        switch (mode) {
            case TIMED -> {
                place = (double) first.atSample();
                startNs = receiver.timeNs(first.atSample());
                if (startNs.isEmpty()) {
                    throw new BenchException(
                            "the SDR claims timestamps but gives none; try another version of its module");
                }
            }
            case UNBROKEN -> pad((double) first.atSample());
            case HALF_DUPLEX -> place = Double.NaN;
        }
        up = new Upconverter(rate, (int) Math.round(stream.rate()), offsetHz);
    }

    private void end() {
        up = null;
        if (mode == Mode.UNBROKEN) {
            endsAt = place;
            return;
        }
        write(new float[2 * (mode == Mode.TIMED ? 1 : (int) (TAIL_S * stream.rate()))], true);
        endsAt = place + (mode == Mode.TIMED ? TAIL_S * rate : 0);
        if (mode == Mode.HALF_DUPLEX) {
            awaitPlace(endsAt);
            abandon();
            double deafS = (receiver.now() - endsAt) / rate + TAIL_S;
            if (deafS > (FrequencyPlan.bandOf(tunedHz) == Band.VHF ? VHF_DEAF_S : HF_DEAF_S)) {
                throw new Glitch("the SDR took " + Math.round(deafS * 1000)
                        + " ms to listen again, and may have missed an answer; close other programs");
            }
        }
    }

    /** Leaves the transmitter silent, whatever it was doing. */
    private void abandon() {
        boolean begun = up != null;
        up = null;
        stream.mute();
        loud = false;
        if (mode == Mode.HALF_DUPLEX) {
            stream.deactivate();
            receiver.pause(false);
        } else if (mode == Mode.TIMED && begun) {
            try {
                stream.write(new float[2], 0, OptionalLong.empty(), true);
            } catch (Glitch e) {
                // The same burst, which has been reported.
            }
        }
    }

    private void tune(long hertz) {
        offsetHz = stream.tune(hertz, settings.offCentreHz());
        tunedHz = hertz;
    }

    private void awaitPlace(double sample) {
        Threads.until(() -> receiver.now() >= sample || closed.getAsBoolean(), settings.bufferS() + STALL_S);
    }

    private void pad(double toPlace) {
        int count = (int) Math.round((toPlace - place) / rate * stream.rate());
        int most = (int) (stream.rate() / RadioLink.TICKS_PER_SECOND);
        for (; count > 0; count -= most) {
            write(new float[2 * Math.min(count, most)], false);
        }
    }

    private void write(float[] iq, boolean last) {
        double movedAtS = Threads.now();
        for (int from = 0; from < iq.length / 2 && !closed.getAsBoolean(); ) {
            // Not every module reports that it ran dry. At its start a stream has nothing queued yet.
            boolean starting = Double.isNaN(place) || (mode != Mode.TIMED && written < TAIL_S * stream.rate());
            if (!starting && receiver.now() > place) {
                if (mode == Mode.UNBROKEN) {
                    throw new BenchException(
                            String.valueOf(late("its transmitter ran dry").getMessage()));
                }
                throw late("a burst broke off");
            }
            int taken = stream.write(iq, from, startNs, last);
            if (taken > 0) {
                written = Double.isNaN(place) ? taken : written + taken;
                place = (Double.isNaN(place) ? receiver.now() : place) + taken / stream.rate() * rate;
                startNs = OptionalLong.empty();
                from += taken;
                movedAtS = Threads.now();
            } else if (Threads.now() - movedAtS > settings.bufferS() + STALL_S) {
                throw new BenchException("the SDR has stalled: it takes no samples; check its cable or its connection");
            } else {
                Threads.sleep(1);
            }
        }
    }
}

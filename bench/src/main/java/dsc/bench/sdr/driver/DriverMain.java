package dsc.bench.sdr.driver;

import dsc.bench.io.BenchException;
import dsc.bench.io.Glitch;
import dsc.bench.io.Threads;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The driver's process. It reads the harness on standard input and answers on a socket, since modules print on standard
 * output. However it ends, short of a crash, the transmitter is silenced first: also when the harness dies.
 */
public final class DriverMain {
    private static final double CLOSING_S = 2;

    private final MessagePipe pipe;
    private final List<Thread> threads = new CopyOnWriteArrayList<>();
    private volatile @Nullable SoapyDevice device;
    private volatile boolean closed;

    private DriverMain(MessagePipe pipe) {
        this.pipe = pipe;
    }

    /** The one argument is the socket's path. */
    public static void main(String[] args) throws IOException {
        SocketChannel socket = SocketChannel.open(UnixDomainSocketAddress.of(args[0]));
        DriverMain driver = new DriverMain(new MessagePipe(System.in, Channels.newOutputStream(socket)));
        Runtime.getRuntime().addShutdownHook(new Thread(driver::close));
        driver.guarded(driver::serve);
        System.exit(0);
    }

    private interface Work {
        void run() throws InterruptedException;
    }

    private void serve() {
        DriverMessage first = pipe.read().orElse(null);
        if (first instanceof DriverMessage.Open open) {
            stream(open);
        } else if (first instanceof DriverMessage.Silence silence) {
            open(silence.settings()).transmitter();
        } else if (first instanceof DriverMessage.Find) {
            pipe.write(new DriverMessage.Found(SoapyDevice.onUsb()));
        }
    }

    private SoapyDevice open(SdrSettings settings) {
        SoapyDevice opened = new SoapyDevice(settings);
        device = opened;
        return opened;
    }

    private void stream(DriverMessage.Open open) {
        SdrSettings settings = open.settings();
        SoapyDevice sdr = open(settings);
        boolean duplex = open.transmitter() && sdr.duplex();
        BurstSender.Mode mode = !duplex
                ? BurstSender.Mode.HALF_DUPLEX
                : sdr.timestamps() ? BurstSender.Mode.TIMED : BurstSender.Mode.UNBROKEN;
        // A loss moves an unbroken stream against the received one for good, so the device must be opened again.
        Consumer<Glitch> lost = e -> report(e, mode != BurstSender.Mode.UNBROKEN);
        ChannelReceiver receiver = new ChannelReceiver(sdr.receiver(), settings, open.hertz(), pipe::write, lost);
        BurstSender sender =
                open.transmitter() ? new BurstSender(sdr.transmitter(), receiver, settings, mode, open.hertz()) : null;
        pipe.write(new DriverMessage.Opened(duplex, mode == BurstSender.Mode.TIMED));
        start("SDR in", () -> receiver.run(() -> closed));
        if (sender != null) {
            start("SDR out", () -> sender.run(() -> closed, e -> report(e, true)));
        }
        for (Optional<DriverMessage> next = pipe.read(); next.isPresent(); next = pipe.read()) {
            if (next.get() instanceof DriverMessage.Tune tune) {
                receiver.tune(tune.hertz());
            } else if (next.get() instanceof DriverMessage.Send send && sender != null) {
                sender.add(send);
            }
        }
    }

    private void start(String name, Work work) {
        threads.add(Threads.start(name, () -> {
            guarded(work);
            // On a thread of its own, as the way out waits for this one.
            Threads.start("SDR end", () -> System.exit(0));
        }));
    }

    private void guarded(Work work) {
        try {
            work.run();
        } catch (InterruptedException | RuntimeException | Error e) {
            if (!closed) {
                report(e, false);
            }
        }
    }

    private void report(Throwable e, boolean passing) {
        pipe.write(new DriverMessage.Trouble(
                e instanceof BenchException ? String.valueOf(e.getMessage()) : "the SDR's driver broke: " + e,
                passing));
    }

    private void close() {
        closed = true;
        threads.forEach(thread -> Threads.join(thread, CLOSING_S));
        if (device != null) {
            device.close();
        }
    }
}

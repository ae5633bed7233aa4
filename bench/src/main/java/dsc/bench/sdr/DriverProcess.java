package dsc.bench.sdr;

import dsc.bench.io.BenchException;
import dsc.bench.io.ChildProgram;
import dsc.bench.io.Glitch;
import dsc.bench.io.Streams;
import dsc.bench.io.Threads;
import dsc.bench.link.RadioLink;
import dsc.bench.sdr.driver.DriverMain;
import dsc.bench.sdr.driver.DriverMessage;
import dsc.bench.sdr.driver.MessagePipe;
import dsc.bench.sdr.driver.SdrSettings;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The harness's hold on the driver's process: its ticks as a queue, and its troubles and its death as exceptions. */
final class DriverProcess implements AutoCloseable {
    /** Some devices load their firmware first. */
    private static final double OPENING_S = 90;

    private static final double STALL_S = 15;
    private static final double CLOSING_S = 15;
    private static final int MOST_WAITING_S = 60;
    private static final int LOW_RATE = 250_000;

    private final ChildProgram program;
    private final SocketChannel socket;
    private final MessagePipe pipe;
    private final BlockingQueue<Tick> ticks = new LinkedBlockingQueue<>(MOST_WAITING_S * RadioLink.TICKS_PER_SECOND);
    private final CompletableFuture<DriverMessage> answer = new CompletableFuture<>();
    private final AtomicReference<@Nullable Glitch> glitch = new AtomicReference<>();
    private final DriverMessage request;
    private volatile @Nullable BenchException fault;
    private volatile @Nullable Tick newest;
    private volatile long wholeUpTo = -1;
    private volatile boolean refused;

    /** @param timeS when it ended, on the wall clock */
    record Tick(DriverMessage.Received received, double timeS) {}

    /** Starts the process and gives it its task. */
    DriverProcess(DriverMessage request, String modules) {
        this.request = request;
        try (ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            Path folder = Files.createTempDirectory("dsc");
            Path path = folder.resolve("sdr");
            server.bind(UnixDomainSocketAddress.of(path));
            program = new ChildProgram(
                    "the SDR's driver", builder(path, modules, request), OutputStream.nullOutputStream());
            program.onExit(() -> Streams.close(server));
            try {
                socket = Threads.within(OPENING_S, "the SDR's driver", server::accept);
                pipe = new MessagePipe(
                        Channels.newInputStream(socket), program.process().getOutputStream());
            } catch (BenchException | IOException e) {
                String ending = program.ending();
                program.close(0);
                throw new BenchException("the SDR's driver " + ending, e);
            } finally {
                Files.deleteIfExists(path);
                Files.deleteIfExists(folder);
            }
        } catch (IOException e) {
            throw new BenchException("the SDR's driver cannot be started: " + e.getMessage(), e);
        }
        pipe.write(request);
        Threads.start("SDR messages", this::read);
    }

    /** The driver's answer to its task. The process is ended if it has none. */
    <T extends DriverMessage> T answer(Class<T> kind) {
        try {
            return kind.cast(Threads.result(
                    answer, OPENING_S, () -> "the SDR does not answer; unplug it, and plug it in again"));
        } catch (BenchException e) {
            close();
            throw e;
        }
    }

    void write(DriverMessage message) {
        pipe.write(message);
    }

    /** Waits for the next tick. A passing trouble is thrown once. */
    Tick next() {
        check();
        await(() -> !ticks.isEmpty());
        return ticks.remove();
    }

    /** Waits until the receiver is on one of these. */
    void tune(List<Long> hertz) {
        write(new DriverMessage.Tune(hertz));
        await(() -> newest != null && hertz.contains(newest.received().hertz()));
    }

    /** Waits until the stream has reached a tick, with every sample before it accounted for. */
    void account(long tick, double withinS) {
        long upTo = Math.max(tick, newest == null ? 0 : newest.received().tick());
        await(() -> wholeUpTo >= upTo, withinS + STALL_S);
    }

    /** Waits until a new stream keeps time, which takes a while on a busy computer. */
    void settle() {
        account(0, OPENING_S);
    }

    /** Drops what is waiting, and any passing trouble within it. */
    void forget() {
        ticks.clear();
        glitch.set(null);
    }

    void check() {
        BenchException found = fault != null ? fault : glitch.getAndSet(null);
        if (found != null) {
            throw found;
        }
    }

    @Override
    public void close() {
        boolean orderly = program.close(CLOSING_S);
        Streams.close(socket);
        if (!orderly && request instanceof DriverMessage.Open open && open.transmitter()) {
            silence(open.settings());
        }
    }

    /** A device can go on transmitting after its driver has died. */
    private static void silence(SdrSettings settings) {
        try (DriverProcess again = new DriverProcess(new DriverMessage.Silence(settings), settings.modules())) {
            if (again.program.close(OPENING_S) && !again.refused) {
                return;
            }
        } catch (BenchException e) {
            // The warning below is all that is left to do.
        }
        System.err.println("dsc: the SDR could not be silenced. Unplug it.");
    }

    private void await(BooleanSupplier condition) {
        await(condition, STALL_S);
    }

    private void await(BooleanSupplier condition, double seconds) {
        if (!Threads.until(() -> fault != null || condition.getAsBoolean(), seconds)) {
            Glitch cause = glitch.get();
            fault = new BenchException(
                    cause != null
                            ? String.valueOf(cause.getMessage())
                            : "the SDR has stalled: its driver hangs, or cannot keep up; check its cable, or lower sdr.sample_rate");
        }
        if (fault != null) {
            throw fault;
        }
    }

    private void read() {
        for (Optional<DriverMessage> next = pipe.read(); next.isPresent(); next = pipe.read()) {
            if (next.get() instanceof DriverMessage.Received received) {
                take(new Tick(received, Threads.now() - received.ageS()));
            } else if (!(next.get() instanceof DriverMessage.Trouble trouble)) {
                answer.complete(next.get());
            } else if (trouble.passing()) {
                glitch.compareAndSet(null, new Glitch(trouble.cause()));
            } else {
                refused = true;
                fail(trouble.cause());
            }
        }
        fail("the SDR's driver " + program.ending() + "; try another version of its SoapySDR module");
    }

    private void take(Tick tick) {
        while (!ticks.offer(tick)) {
            ticks.poll();
            glitch.set(new Glitch("samples were dropped: the computer fell a minute behind the SDR"));
        }
        newest = tick;
        wholeUpTo = tick.received().whole() ? tick.received().tick() - 1 : wholeUpTo;
    }

    private void fail(String cause) {
        if (fault == null) {
            BenchException first = new BenchException(cause);
            fault = first;
            answer.completeExceptionally(first);
        }
    }

    private static ProcessBuilder builder(Path socket, String modules, DriverMessage request) {
        // At a low rate the optimising compiler costs more than it saves.
        boolean fast =
                request instanceof DriverMessage.Open open && open.settings().sampleRate() > LOW_RATE;
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx192m",
                "-Xmn32m",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-XX:TieredStopAtLevel=" + (fast ? 4 : 1),
                // A crash is reported by the harness, and leaves no file behind.
                "-XX:+SuppressFatalErrorMessage",
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path"),
                DriverMain.class.getName(),
                socket.toString());
        if (!modules.isEmpty()) {
            builder.environment()
                    .merge("SOAPY_SDR_PLUGIN_PATH", modules, (others, ours) -> ours + File.pathSeparator + others);
        }
        return builder.redirectErrorStream(true);
    }
}

package dsc.cli.bench;

import dsc.bench.io.Threads;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** The far end of our own SoapySDR module, {@code stand-in-sdr.cpp}, which joins it to a radio. */
final class StandInSdr implements AutoCloseable {
    private static final int HEAD_BYTES = 3 * Double.BYTES;
    private static Path modules;

    private final ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    private final Queue<Mishap> mishaps = new ConcurrentLinkedQueue<>();
    private final RadioOnRf radio;
    private final Thread thread;

    /** What the module can be made to do. */
    enum Mishap {
        NONE,
        OVERFLOWS,
        LOSES_SAMPLES,
        LATE_BURST,
        CRASHES,
        UNPLUGGED
    }

    StandInSdr(RadioOnRf radio) throws IOException {
        this.radio = radio;
        server.setSoTimeout(10);
        thread = Threads.start("far end", this::serve);
    }

    /** The folder of the module, which is compiled once. */
    static synchronized Path modules() throws IOException, InterruptedException {
        if (modules == null) {
            Path folder =
                    Files.createDirectories(Path.of(System.getProperty("dsc.root"), "cli", "target", "stand-in-sdr"));
            try (InputStream source = StandInSdr.class.getResourceAsStream("stand-in-sdr.cpp");
                    Programs programs = new Programs(folder)) {
                Files.write(folder.resolve("stand-in-sdr.cpp"), source.readAllBytes());
                programs.run(
                        "c++ -std=c++17 -O2 -fcx-limited-range -shared -fPIC -o stand-in.so stand-in-sdr.cpp -lSoapySDR");
            }
            modules = folder;
        }
        return modules;
    }

    int port() {
        return server.getLocalPort();
    }

    /** One in each of the bench's next calls. */
    void inject(Mishap... each) {
        mishaps.addAll(List.of(each));
    }

    @Override
    public void close() throws IOException {
        server.close();
        Threads.join(thread, 5);
    }

    private void serve() {
        while (!server.isClosed()) {
            try (Socket socket = server.accept()) {
                socket.setTcpNoDelay(true);
                relay(socket);
            } catch (SocketTimeoutException e) {
                radio.idle();
            } catch (IOException e) {
                // The driver has gone, and may come back.
            }
        }
    }

    private void relay(Socket socket) throws IOException {
        InputStream in = socket.getInputStream();
        double timeS = Double.POSITIVE_INFINITY;
        for (ByteBuffer head = read(in, HEAD_BYTES); !server.isClosed(); head = read(in, HEAD_BYTES)) {
            timeS = Math.min(timeS + 0.01, Threads.now());
            float[] sent = new float[2 * (int) Math.round(head.getDouble() / 100)];
            read(in, Float.BYTES * sent.length).asFloatBuffer().get(sent);
            float[] iq = radio.tick(sent, head.getDouble(), head.getDouble(), timeS);
            ByteBuffer answer =
                    ByteBuffer.allocate(Integer.BYTES + Float.BYTES * iq.length).order(ByteOrder.nativeOrder());
            Mishap mishap =
                    radio.benchTicks == RadioOnRf.IN_CALL_TICKS && !mishaps.isEmpty() ? mishaps.remove() : Mishap.NONE;
            answer.putInt(mishap.ordinal()).asFloatBuffer().put(iq);
            socket.getOutputStream().write(answer.array());
        }
    }

    static ByteBuffer read(InputStream in, int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw new IOException("the stream has ended");
        }
        return ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
    }
}

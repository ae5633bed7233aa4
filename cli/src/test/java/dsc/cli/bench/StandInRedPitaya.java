package dsc.cli.bench;

import dsc.bench.io.Streams;
import dsc.bench.io.Threads;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** A Red Pitaya's transceiver server on loopback, for Debian's module to talk to. It does not hear itself. */
final class StandInRedPitaya implements AutoCloseable {
    private static final int RECEIVE_CONTROL = 0;
    private static final int RECEIVE_DATA = 1;
    private static final int TRANSMIT_DATA = 3;

    /** Closes its connections in the bench's next call. */
    volatile boolean dropsInCall;

    private final ServerSocket server = new ServerSocket(0, 4, InetAddress.getLoopbackAddress());
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    /** What is to go out, by the tick of the wall clock. */
    private final Map<Long, float[]> queued = new ConcurrentHashMap<>();

    private final RadioOnRf radio;
    private final int floats;
    private volatile int receiveHz;
    private volatile int transmitHz;

    StandInRedPitaya(RadioOnRf radio, int rate) throws IOException {
        this.radio = radio;
        floats = 2 * rate / 100;
        Threads.start("Red Pitaya", this::accept);
    }

    String address() {
        return "driver=redpitaya,addr=127.0.0.1,port=" + server.getLocalPort();
    }

    @Override
    public void close() {
        Streams.close(server);
        sockets.forEach(Streams::close);
    }

    private void accept() {
        try {
            while (true) {
                Socket socket = server.accept();
                sockets.add(socket);
                Threads.start("Red Pitaya socket", () -> serve(socket));
            }
        } catch (IOException e) {
            // The test is over.
        }
    }

    private void serve(Socket socket) {
        try (socket) {
            int role = word(socket);
            switch (role) {
                case RECEIVE_DATA -> receive(socket);
                case TRANSMIT_DATA -> transmit(socket);
                default -> obey(socket, role == RECEIVE_CONTROL);
            }
        } catch (IOException e) {
            // The driver has gone.
        }
    }

    /** The top four bits of a word are 0 for a frequency. */
    private void obey(Socket socket, boolean receiver) throws IOException {
        while (true) {
            int word = word(socket);
            if (word >>> 28 == 0 && receiver) {
                receiveHz = word;
            } else if (word >>> 28 == 0) {
                transmitHz = word;
            }
        }
    }

    private void transmit(Socket socket) throws IOException {
        for (long tick = 0; ; tick++) {
            float[] iq = new float[floats];
            StandInSdr.read(socket.getInputStream(), Float.BYTES * floats)
                    .asFloatBuffer()
                    .get(iq);
            tick = Math.max(tick, tickNow() + 1);
            queued.put(tick, iq);
        }
    }

    private void receive(Socket socket) throws IOException {
        socket.setTcpNoDelay(true);
        for (long tick = tickNow(); ; tick++) {
            Threads.sleep(Math.max(0, Math.round(10 * (tick + 1) - 1000 * Threads.now())));
            float[] sent = queued.remove(tick);
            ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * floats).order(ByteOrder.LITTLE_ENDIAN);
            bytes.asFloatBuffer()
                    .put(radio.tick(sent == null ? new float[floats] : sent, transmitHz, receiveHz, tick / 100.0));
            socket.getOutputStream().write(bytes.array());
            if (dropsInCall && radio.benchTicks == RadioOnRf.IN_CALL_TICKS) {
                dropsInCall = false;
                sockets.forEach(Streams::close);
            }
        }
    }

    private static long tickNow() {
        return (long) (100 * Threads.now());
    }

    private static int word(Socket socket) throws IOException {
        return StandInSdr.read(socket.getInputStream(), Integer.BYTES).getInt();
    }
}

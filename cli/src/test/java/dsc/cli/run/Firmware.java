package dsc.cli.run;

import dsc.bench.link.Block;
import dsc.bench.link.RadioLink;
import dsc.bench.lockstep.LockStepServer;
import dsc.bench.radio.RadioDescription;
import dsc.bench.radio.RadioFile;
import dsc.simulator.SimulatedRadio;
import dsc.steps.runner.ForwardingLink;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;

/** The simulated radio at the far end of a lock-step stream. It stalls once, in the middle of the second scenario. */
final class Firmware implements AutoCloseable {
    final CountDownLatch stalled = new CountDownLatch(1);
    final List<String> heard = new CopyOnWriteArrayList<>();

    private final Semaphore goOn = new Semaphore(0);
    private final ServerSocket server = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"));
    private volatile boolean dead;

    Firmware() throws IOException {
        Thread thread = new Thread(this::serve, "firmware");
        thread.setDaemon(true);
        thread.start();
    }

    Path benchFile(Path dir) throws IOException {
        return Files.writeString(dir.resolve("bench.toml"), """
                format = 1
                link = "lock-step"
                [lockstep]
                connect = "127.0.0.1:%s"
                timeout_s = 300
                [controls]
                driver = "sentences"
                """.formatted(server.getLocalPort()));
    }

    void goOn() {
        goOn.release();
    }

    /** From now on it drops every connection. */
    void die() {
        dead = true;
        goOn();
    }

    @Override
    public void close() throws IOException {
        die();
        server.close();
    }

    private void serve() {
        RadioDescription radio = RadioFile.load(RadioFile.DEFAULT).description();
        while (!server.isClosed()) {
            try (Socket socket = server.accept()) {
                socket.setTcpNoDelay(true);
                LockStepServer.serve(
                        watched(new SimulatedRadio(radio, Set.of(), 1, SimulatedRadio.defaultSampleRate(radio.band()))),
                        new BufferedInputStream(socket.getInputStream()),
                        new BufferedOutputStream(socket.getOutputStream()));
            } catch (IOException | RuntimeException e) {
                heard.add("dropped: " + e);
            }
        }
    }

    private RadioLink watched(RadioLink radio) {
        return new ForwardingLink(radio) {
            @Override
            public Block exchange(Block toRadio) {
                if (!toRadio.serial().isEmpty()) {
                    heard.add(toRadio.serial());
                }
                if (toRadio.serial().contains("AUTO_TEST") && stalled.getCount() > 0) {
                    stalled.countDown();
                    goOn.acquireUninterruptibly();
                }
                if (dead) {
                    throw new IllegalStateException("the firmware has crashed");
                }
                return super.exchange(toRadio);
            }
        };
    }
}

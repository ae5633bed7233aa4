package dsc.cli.operator;

import dsc.bench.link.Block;
import dsc.bench.link.LinkTraits;
import dsc.bench.link.RadioLink;
import dsc.bench.lockstep.LockStepServer;
import dsc.bench.nmea.Sentence;
import dsc.bench.radio.RadioFile;
import dsc.simulator.SimulatedRadio;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;

/** A simulated radio that the harness reaches by the lock-step stream, and whose keys only the test can work. */
final class RadioOnTheDesk implements RadioLink {
    private final RadioLink radio =
            new SimulatedRadio(RadioFile.load(RadioFile.DEFAULT).description(), Set.of(), 1, 24_000);
    private final ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());

    RadioOnTheDesk() throws IOException {
        Thread serving = new Thread(this::serve);
        serving.setDaemon(true);
        serving.start();
    }

    /** Writes {@code bench.toml}, with these lines under {@code [controls]}. */
    Path bench(Path folder, String controls) throws IOException {
        return Files.writeString(folder.resolve("bench.toml"), """
                link = "lock-step"
                [lockstep]
                connect = "127.0.0.1:%d"
                timeout_s = 60
                [controls]
                %s
                """.formatted(server.getLocalPort(), controls));
    }

    /** Works a key or looks at the display, and gives what is shown. */
    synchronized String hand(String verb, String item, String value) {
        String order = Sentence.of("PDSCC", "1", verb, item, value).line() + "\r\n";
        return radio.exchange(new Block(1, null, order))
                .serial()
                .lines()
                .flatMap(line -> Sentence.parse(line).stream())
                .filter(reply ->
                        reply.address().equals("PDSCR") && reply.field(2).equals("OK"))
                .findFirst()
                .orElseThrow()
                .field(3);
    }

    @Override
    public LinkTraits traits() {
        return radio.traits();
    }

    @Override
    public synchronized Block exchange(Block toRadio) {
        if (toRadio.serial().contains("PDSCC")) {
            throw new AssertionError("a shipping radio takes no control sentences");
        }
        return radio.exchange(toRadio);
    }

    @Override
    public void close() {
        try {
            server.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void serve() {
        try (Socket harness = server.accept()) {
            harness.setTcpNoDelay(true);
            LockStepServer.serve(
                    this,
                    new BufferedInputStream(harness.getInputStream()),
                    new BufferedOutputStream(harness.getOutputStream()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

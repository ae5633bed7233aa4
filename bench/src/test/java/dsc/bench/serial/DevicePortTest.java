package dsc.bench.serial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dsc.bench.io.BenchException;
import dsc.bench.io.Threads;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The far end of the pseudo-terminal echoes what it is sent. */
@Timeout(60)
@EnabledIfSystemProperty(named = "dsc.realParts", matches = "true")
class DevicePortTest {
    @TempDir
    Path folder;

    private Process socat;
    private Port port;

    @BeforeEach
    void plugIn() throws IOException {
        Path link = folder.resolve("port");
        socat = new ProcessBuilder("socat", "pty,link=" + link, "pipe").start();
        assertThat(Threads.until(() -> Files.exists(link), 20)).isTrue();
        port = DevicePort.open(link.toString(), 4800, Set.of());
    }

    @AfterEach
    void unplug() throws InterruptedException {
        port.close();
        socat.destroy();
        socat.waitFor();
    }

    @Test
    void everyByteValuePassesUnchangedAndNoEarlierThanAsked() {
        String all = IntStream.range(0, 256).mapToObj(Character::toString).collect(Collectors.joining());
        double dueS = Threads.now() + 0.2;
        port.send(all, dueS);
        StringBuilder back = new StringBuilder();
        Threads.until(
                () -> {
                    assertThat(port.receivedBy(dueS)).isEmpty();
                    return back.append(port.receivedBy(Threads.now())).length() >= all.length();
                },
                20);
        assertThat(back).hasToString(all);
    }

    @Test
    void anUnpluggedPortIsNoticedThoughNothingIsSent() {
        socat.destroy();
        assertThatThrownBy(() -> Threads.until(
                        () -> {
                            port.check();
                            return false;
                        },
                        20))
                .isInstanceOf(BenchException.class)
                .hasMessageContaining("unplugged");
    }

    @Test
    void aPortWithNoKeyingLineSaysSo() {
        assertThatThrownBy(() -> port.set(Port.Line.RTS, true)).hasMessageContaining("cannot switch its RTS line");
    }

    @Test
    void whatIsNoPortIsRefused() throws IOException {
        assertThatThrownBy(() -> DevicePort.open(folder.resolve("none").toString(), 4800, Set.of()))
                .hasMessageContaining("no such port");
        String file = Files.writeString(folder.resolve("file"), "text").toString();
        assertThatThrownBy(() -> DevicePort.open(file, 4800, Set.of())).hasMessageContaining("not a serial port");
    }
}

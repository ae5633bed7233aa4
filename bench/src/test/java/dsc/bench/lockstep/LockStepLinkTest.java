package dsc.bench.lockstep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dsc.bench.io.BenchException;
import dsc.bench.io.Endpoint;
import dsc.bench.io.Threads;
import dsc.bench.link.Block;
import dsc.bench.link.LinkTraits;
import dsc.bench.link.RadioLink;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class LockStepLinkTest {
    private static final String GREET = "read line; echo DSC-LOCKSTEP 1 8000; ";

    @TempDir
    Path folder;

    @Test
    void blocksCrossTcpOnLoopback() {
        try (RadioLink link = toRadio(block -> new Block(7, null, "got " + block.serial()), 30)) {
            assertThat(link.traits()).isEqualTo(LockStepLink.bestTraits());
            assertThat(link.exchange(new Block(100, null, "this"))).isEqualTo(new Block(7, null, "got this"));
        }
    }

    @Test
    void aRadioThatRunsAheadIsRefused() {
        try (RadioLink link = toRadio(block -> Block.silence(block.ticks() + 1), 30)) {
            assertThatThrownBy(() -> link.exchange(Block.silence(5))).hasMessageContaining("lasts 6 ticks");
        }
    }

    @Test
    void aRadioThatHangsIsGivenUpForGood() {
        try (RadioLink link = toRadio(block -> new CompletableFuture<Block>().join(), 0.2)) {
            for (int i = 0; i < 2; i++) {
                assertThatThrownBy(() -> link.exchange(Block.silence(1)))
                        .isInstanceOf(BenchException.class)
                        .hasMessageContaining("hangs: no answer to a block within 0.2 s");
            }
        }
    }

    @Test
    void aListenerThatNobodyCallsGivesUp() {
        assertThatThrownBy(() -> Peer.accept(Endpoint.parse("0"), 0.1, at -> {}))
                .hasMessageContaining("nothing connected to 127.0.0.1");
    }

    @Test
    void aProgramThatIsNotThereIsNamed() {
        assertThatThrownBy(() -> Peer.start(List.of(folder.resolve("firmware").toString()), folder))
                .isInstanceOf(BenchException.class)
                .hasMessageContaining("firmware cannot be started");
    }

    @Test
    @EnabledIfSystemProperty(named = "dsc.realParts", matches = "true")
    void aProgramThatDiesGivesItsExitCodeAndLastWords() {
        try (RadioLink link = toShell(GREET + "echo stack overflow >&2; exit 7", 30)) {
            assertThatThrownBy(() -> link.exchange(Block.silence(1)))
                    .hasMessage("the program sh ended with exit code 7; it last wrote: stack overflow");
        }
    }

    @Test
    @EnabledIfSystemProperty(named = "dsc.realParts", matches = "true")
    void aProgramThatHangsIsEndedWithItsChildren() throws IOException {
        try (RadioLink link = toShell("sleep 50 & echo $! > child; " + GREET + "wait", 0.2)) {
            Path status =
                    Path.of("/proc", Files.readString(folder.resolve("child")).strip(), "cwd");
            assertThat(Files.exists(status)).isTrue();
            assertThatThrownBy(() -> link.exchange(Block.silence(1))).hasMessageContaining("hangs");
            assertThat(Threads.until(() -> !Files.exists(status), 20)).isTrue();
        }
    }

    private RadioLink toShell(String script, double timeoutS) {
        return new LockStepLink(Peer.start(List.of("sh", "-c", script), folder), 30, timeoutS);
    }

    private static RadioLink toRadio(UnaryOperator<Block> answer, double timeoutS) {
        RadioLink radio = new RadioLink() {
            @Override
            public LinkTraits traits() {
                return LockStepLink.bestTraits();
            }

            @Override
            public Block exchange(Block toRadio) {
                return answer.apply(toRadio);
            }

            @Override
            public void close() {}
        };
        Peer peer = Peer.accept(
                Endpoint.parse("0"),
                30,
                at -> Threads.start("test radio", () -> {
                    try (Peer harness = Peer.connect(at, 30)) {
                        LockStepServer.serve(radio, harness.in(), harness.out());
                    }
                }));
        return new LockStepLink(peer, 30, timeoutS);
    }
}

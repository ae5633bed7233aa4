package dsc.bench.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dsc.bench.control.Reply.Status;
import dsc.bench.io.BenchException;
import dsc.protocol.notation.CallField;
import dsc.protocol.notation.CallSpec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
@DisabledOnOs(OS.WINDOWS)
class CommandControlsTest {
    private static final Request READ = new Request.Read(Readout.CALLER);

    @TempDir
    Path folder;

    private final StandInBench bench = StandInBench.at(0);

    @Test
    void passesEachOrderAsThreeArgumentsThatNoShellReads() throws IOException {
        Controls controls = script("echo \"$DSC_CONTROLS_VERSION|$#|$1|$2|$3\" >> log; echo OK");
        Request draft = new Request.Compose(Draft.CALL, CallSpec.EMPTY.with(CallField.FORMAT, 120), true);

        assertThat(controls.ask(draft, bench).status()).isEqualTo(Status.OK);
        controls.ask(new Request.Press(Key.SELECT, new PanelValue.Text("$HOME; *  'x'"), false), bench);
        assertThat(Files.readAllLines(folder.resolve("log")))
                .containsExactly(
                        "1|3|DRAFT|CALL|", "1|3|ENTER|FORMAT|120", "1|3|PRESS|SEND|", "1|3|PRESS|SELECT|$HOME; *  'x'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            printf 'OK 004400101\\r\\nmore\\n' | OK          | 004400101
            echo WARN                          | WARNED      | ``
            echo no not in this menu           | REFUSED     | not in this menu
            cat; echo NA                       | UNAVAILABLE | the controls command cannot do READ CALLER
            sleep 2 & echo OK none             | OK          | none
            """)
    void readsTheFirstLine(String script, Status status, String value) throws IOException {
        assertThat(script(script).ask(READ, bench))
                .extracting(Reply::status, Reply::text)
                .containsExactly(status, value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            echo OK 1; echo finger stuck >&2; exit 3 | ended with status 3: finger stuck
            kill -9 $$                               | ended with status 137
            true                                     | none of OK, WARN, NO and NA
            echo OK                                  | printed OK without a value
            yes                                      | printed more than 1 MiB
            """)
    void aCommandThatMisbehavesBreaksTheBench(String script, String message) {
        assertThatThrownBy(() -> script(script).ask(READ, bench))
                .isInstanceOf(BenchException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aCommandThatHangsIsEnded() throws Exception {
        Files.writeString(folder.resolve("operator.sh"), "echo $$ > pid; exec sleep 50");
        bench.realTime = false;
        Controls controls = new CommandControls(List.of("sh", "operator.sh"), folder, Duration.ofSeconds(2));

        assertThatThrownBy(() -> controls.ask(READ, bench))
                .isInstanceOf(BenchException.class)
                .hasMessageContaining("within 2.0 s");
        long pid = Long.parseLong(Files.readString(folder.resolve("pid")).strip());
        for (ProcessHandle left : ProcessHandle.of(pid).stream().toList()) {
            assertThat(left.onExit().get(20, TimeUnit.SECONDS).isAlive()).isFalse();
        }
    }

    @Test
    void aMissingProgramBreaksTheBench() {
        Controls controls = new CommandControls(List.of("./absent"), folder, Duration.ofSeconds(1));
        assertThatThrownBy(() -> controls.ask(READ, bench))
                .isInstanceOf(BenchException.class)
                .hasMessageContaining("cannot be started");
    }

    @Test
    void aResetFinishesThoughTheBenchBreaksMeanwhile() throws IOException {
        bench.onWait = () -> {
            folder.resolve("broken").toFile().mkdir();
            throw new BenchException("the card stalled");
        };
        Controls controls = script("until [ -e broken ]; do sleep 0.05; done; touch reset; echo OK");

        assertThatThrownBy(() -> controls.ask(new Request.Press(Key.RESET), bench))
                .hasMessage("the card stalled");
        assertThat(folder.resolve("reset")).exists();
    }

    @Test
    void anInspectionIsAnsweredOnlyByOneOfItsChoices() throws IOException {
        Request colour = new Request.Inspect("What colour is it?", List.of("red", "grey"));
        assertThat(script("echo OK ${3##*|}").ask(colour, bench)).isEqualTo(new Reply(Status.OK, "grey"));
        assertThatThrownBy(() -> script("echo OK").ask(colour, bench)).isInstanceOf(BenchException.class);
    }

    private Controls script(String text) throws IOException {
        Files.writeString(folder.resolve("operator.sh"), text);
        return new CommandControls(List.of("sh", "operator.sh"), folder, Duration.ofSeconds(40));
    }
}

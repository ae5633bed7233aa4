package dsc.cli.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dsc.evidence.OperatorAction;
import dsc.evidence.Result;
import dsc.evidence.Verdict;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A script in the operator's chair: it reads the prompts, works the radio, and types what the radio shows. */
@EnabledIfSystemProperty(named = "dsc.realParts", matches = "true")
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TerminalIT {
    private static final String CTRL_C = "\3";
    private static final String CTRL_D = "\4";

    @TempDir
    Path folder;

    private RadioOnTheDesk radio;
    private Terminal terminal;

    @AfterEach
    void close() {
        terminal.close();
        radio.close();
    }

    @Test
    void answersAndRetriesGoIntoTheEvidence() throws IOException {
        start("DESK-001 or DESK-003 or DESK-004");
        standby();
        assertThat(terminal.next()).contains(">> Put the radio in standby.", "it went back by itself");
        terminal.type("already");

        assertThat(terminal.next())
                .contains("PASS DESK-001", ">> Who sent the newest call?")
                .doesNotContain("235098765");
        terminal.type("retry");
        assertThat(terminal.next()).contains(">> Who sent the newest call?");
        terminal.type("2350");
        assertThat(terminal.next()).contains("That cannot be read");
        terminal.type(radio.hand("READ", "CALLER", ""));
        standby();

        sendAlert();
        terminal.type("skip");
        stopAlert();

        assertThat(terminal.next()).contains("exit code 0");
        List<Result> results = Scenarios.results(folder.resolve("run"));
        assertThat(results).extracting(Result::verdict).containsExactly(Verdict.PASS, Verdict.PASS, Verdict.NOT_RUN);
        assertThat(results.get(1).operator())
                .extracting(OperatorAction::answer, OperatorAction::retries)
                .contains(tuple("235098765", 1));
        assertThat(folder.resolve("results.txt")).content().doesNotContain(">>");
        assertThat(Scenarios.dsc("verify", folder.resolve("run").toString())).startsWith("0\n");
    }

    @Test
    void anotherIdentityFailsAndTheEndOfInputLeavesTheRestUndone() throws IOException {
        start("DESK-003 or DESK-004");
        standby();
        terminal.next();
        terminal.type("235098766");
        assertThat(terminal.next()).contains("Was that a slip of yours?", "235098765");
        terminal.type("keep");
        standby();
        terminal.next();
        terminal.press(CTRL_D);

        assertThat(terminal.next()).contains("without an operator", "exit code 1");
        assertThat(Scenarios.results(folder.resolve("run")))
                .extracting(Result::verdict)
                .containsExactly(Verdict.FAIL, Verdict.NOT_RUN);
    }

    @Test
    void aStopBeforeTheSecondAttemptSaysHowToHaveIt() throws IOException {
        start("DESK-003");
        standby();
        terminal.next();
        terminal.type("redo looked at the wrong call");
        standby();
        terminal.next();
        terminal.type("stop");
        standby();

        assertThat(terminal.next()).contains("exit code 3");
        assertThat(folder.resolve("results.txt")).content().contains("--resume run --redo \"DESK-003\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"stop\r", CTRL_C})
    void aRunThatIsStoppedHasTheAlertStoppedAndDoesNotPass(String keys) throws IOException {
        start("DESK-004");
        standby();
        sendAlert();
        terminal.press(keys);
        stopAlert();
        assertThat(terminal.next()).contains("exit code 3").doesNotContain("WARNING");
    }

    private void start(String tags) throws IOException {
        radio = new RadioOnTheDesk();
        radio.bench(folder, "driver = 'operator'");
        Scenarios.writeIn(folder);
        terminal = new Terminal(
                folder, "run --bench bench.toml --features desk --out run --tags '" + tags + "'", Map.of());
    }

    private void standby() throws IOException {
        assertThat(terminal.next()).contains(">> Put the radio in standby.");
        radio.hand("PRESS", "RESET", "");
        terminal.type("");
    }

    private void sendAlert() throws IOException {
        assertThat(terminal.next()).contains(">> Prepare a distress alert", "nature of distress: flooding (101)");
        radio.hand("DRAFT", "ALERT", "");
        radio.hand("ENTER", "NATURE", "101");
        terminal.type("");
        assertThat(terminal.next()).contains(">> Hold the distress button for 5 seconds");
        radio.hand("PRESS", "DISTRESS", "5");
        terminal.type("");
        assertThat(terminal.next()).contains(">> Does the display say that it is waiting");
    }

    private void stopAlert() throws IOException {
        assertThat(terminal.next()).contains(">> Stop the distress alert");
        terminal.type("");
        assertThat(terminal.next()).contains("Type done");
        radio.hand("PRESS", "RESET", "");
        terminal.type("done");
    }
}

package dsc.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.bench.nmea.Sentence;
import dsc.cli.operator.Terminal;
import dsc.evidence.Result;
import dsc.evidence.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The harness has only audio. The script in the operator's chair works the radio by the serial cable. */
@EnabledIfSystemProperty(named = "dsc.realParts", matches = "true")
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class OperatorInRealTimeIT {
    private static final String BENCH = """
            link = "sound-card"
            rf.closed_path = true
            sound = { input = "default", output = "default", buffer_ms = 900 }
            controls.driver = "operator"
            """;
    private static final String FEATURE = """
            Feature: By hand
              @HAND-001 @clause:M.493-16/A1/8.1.1
              Scenario: An alert with nothing composed is undesignated
                When the operator presses "distress"
                Then the radio transmits "format 112, nature 107"
            """;

    @TempDir
    Path folder;

    @Test
    void theRunMovesOnWhenTheCallIsHeardAndThenHasTheAlertStopped() throws Exception {
        Files.writeString(folder.resolve("by-hand.toml"), BENCH);
        Files.writeString(folder.resolve("by-hand.feature"), FEATURE);
        try (VirtualBench bench = new VirtualBench(folder)) {
            bench.switchOnRadio();
            Map<String, String> card =
                    Map.of("PULSE_SINK", bench.toRadio, "PULSE_SOURCE", bench.fromRadio + ".monitor");
            try (Terminal terminal =
                    new Terminal(folder, "run --bench by-hand.toml --features by-hand.feature --out run", card)) {
                assertThat(terminal.next()).contains(">> Put the radio in standby.");
                terminal.type("");
                assertThat(terminal.next()).contains(">> Hold the distress button");
                press("DISTRESS", "5");

                assertThat(terminal.next()).contains("Heard: ", ">> Stop the distress alert");
                terminal.type("");
                assertThat(terminal.next()).doesNotContain("exit code");
                press("RESET", "");
                terminal.type("done");
                assertThat(terminal.next()).contains("exit code 0");
            }
            assertThat(bench.results()).extracting(Result::verdict).containsExactly(Verdict.PASS);
        }
    }

    private void press(String key, String value) throws IOException {
        Files.writeString(
                folder.resolve("dsc-bench"),
                Sentence.of("PDSCC", "1", "PRESS", key, value).line() + "\r\n");
    }
}

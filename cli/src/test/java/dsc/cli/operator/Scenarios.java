package dsc.cli.operator;

import dsc.cli.Dsc;
import dsc.evidence.Result;
import dsc.evidence.folder.RunFolder;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Scenarios that need hands, eyes or neither. */
final class Scenarios {
    private static final String FEATURE = """
            Feature: At the desk

              @DESK-001 @clause:M.493-16/A1/9
              Scenario: A test call is answered
                Given the setting auto-test is "on"
                When the bench sends "test call"
                Then the radio transmits "tc1 118, eos 122"

              @DESK-002 @clause:M.493-16/A1/8.1
              Scenario: An alert is reported
                When the bench sends "alert"
                Then the radio reports the call

              @DESK-003 @clause:M.493-16/A1/12.3
              Scenario: The caller is shown
                When the bench sends "routine call: from 235098765"
                Then the radio shows "caller 235098765"

              @DESK-004 @clause:M.493-16/A1/8.1.1
              Scenario: An alert has the chosen nature
                When the operator sends "alert: nature 101"
                Then the radio transmits "format 112, nature 101"
                And the radio shows "stage waiting"
            """;

    private Scenarios() {}

    static Path writeIn(Path folder) throws IOException {
        return Files.writeString(Files.createDirectory(folder.resolve("desk")).resolve("desk.feature"), FEATURE);
    }

    static List<Result> results(Path run) {
        return RunFolder.open(run).results();
    }

    /** Runs a command in this process, and gives what it printed after its exit code. */
    static String dsc(String... args) {
        StringWriter text = new StringWriter();
        return Dsc.execute(new PrintWriter(text), new PrintWriter(text), args) + "\n" + text;
    }
}

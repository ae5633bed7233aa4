package dsc.cli.operator;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.cli.Ran;
import dsc.evidence.Result;
import dsc.evidence.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class UnattendedTest {
    private static final String COMMAND = "driver = 'command'\ncommand = ['sh', 'robot.sh']";

    @TempDir
    Path folder;

    @Test
    void whatNeedsNobodyStillRuns() throws IOException {
        List<Result> results = run("driver = 'none'");
        assertThat(results)
                .extracting(Result::verdict)
                .containsExactly(Verdict.PASS, Verdict.PASS, Verdict.NOT_RUN, Verdict.NOT_RUN);
        assertThat(results.get(2).reason()).contains("needs an operator");
    }

    @Test
    void whatNeedsAnAnswerGoesBeforeWhatLeavesACallOpen() throws IOException {
        try (RadioOnTheDesk radio = new RadioOnTheDesk()) {
            Path run = folder.resolve("run");
            Path bench = radio.bench(folder, "driver = 'none'");

            Ran.line(
                            "run --tags",
                            "DSC-ADDR-001.112 or DSC-RX-005 or DSC-AUTO-015 or DSC-AUTO-021",
                            "--bench",
                            bench,
                            "--out",
                            run)
                    .succeeded();

            assertThat(Scenarios.results(run))
                    .hasSizeGreaterThan(3)
                    .allMatch(result -> result.verdict() == Verdict.PASS);
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aCommandsAnswersAreJudgedAndItsDeathIsNotTheRadiosFault() throws IOException {
        Files.writeString(folder.resolve("robot.sh"), """
                case "$1 $2" in
                  "READ CALLER") echo OK 235098766 ;;
                  DRAFT*) echo the finger is stuck >&2; exit 1 ;;
                  *) echo NA ;;
                esac
                """);
        List<Result> results = run(COMMAND);
        assertThat(results)
                .extracting(Result::verdict)
                .containsExactly(Verdict.PASS, Verdict.PASS, Verdict.FAIL, Verdict.ERROR);
        assertThat(results.get(3).reason()).contains("the finger is stuck");
    }

    private List<Result> run(String controls) throws IOException {
        try (RadioOnTheDesk radio = new RadioOnTheDesk()) {
            Path run = folder.resolve("run");
            String features = Scenarios.writeIn(folder).getParent().toString();
            String bench = radio.bench(folder, controls).toString();
            Scenarios.dsc("run", "--bench", bench, "--features", features, "--tags", "DESK", "--out", run.toString());
            return Scenarios.results(run);
        }
    }
}

package dsc.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.cli.Ran;
import dsc.cli.RowSample;
import dsc.evidence.Result;
import dsc.evidence.Verdict;
import dsc.evidence.folder.RunFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LockStepTest {
    private static final Path EXAMPLE = Path.of(System.getProperty("dsc.root"), "examples", "test-responder");

    @TempDir
    Path folder;

    /** The stream carries no RF level, so it cannot play the receiver tests. */
    @Test
    void theSuiteGivesTheSameVerdictsThroughAProgram() throws IOException {
        String command = Programs.dsc("simulate", "--radio", "vhf-class-d").stream()
                .collect(Collectors.joining("', '", "command = ['", "']"));
        String tags = "not @receiver-test" + (RowSample.whole() ? "" : " and not @sweep");
        List<String> streamed = verdicts(run(0, "--radio", "vhf-class-d", "--tags", tags, "--bench", bench(command)));
        assertThat(streamed)
                .hasSizeGreaterThan(200)
                .isEqualTo(verdicts(run(0, "--radio", "vhf-class-d", "--tags", tags)));
    }

    @Test
    void aFaultShowsAlikeOverTcp() throws Exception {
        try (Programs programs = new Programs(folder)) {
            Programs.Running radio = programs.start(
                    Map.of(),
                    Programs.dsc("simulate", "--radio", "mfhf-class-a", "--fault", "wrong-ecc", "--listen", 0));
            String address =
                    radio.awaitPrinting("Listening on 127.0.0.1:").printed().replaceAll("(?s).* on ([0-9.:]+).*", "$1");
            List<Result> streamed = run(
                    1,
                    "--radio",
                    "mfhf-class-a",
                    "--tags",
                    "DSC-FRAME",
                    "--bench",
                    bench("connect = '" + address + "'"));
            assertThat(verdicts(streamed))
                    .isEqualTo(
                            verdicts(run(1, "--radio", "mfhf-class-a", "--tags", "DSC-FRAME", "--fault", "wrong-ecc")));
            radio.awaitExit(0);
        }
    }

    @Test
    @EnabledIfSystemProperty(named = "dsc.realParts", matches = "true")
    void theExampleInCPassesTheTestCallScenarios() throws Exception {
        Path bench = built(Files.readString(EXAMPLE.resolve("radio.c")));
        Path radio = EXAMPLE.resolve("radio.toml");
        assertThat(run(0, "--radio", radio, "--bench", bench, "--tags", "test-call"))
                .filteredOn(result -> result.verdict() != Verdict.NOT_APPLICABLE)
                .hasSizeGreaterThan(15)
                .allMatch(result -> result.verdict() == Verdict.PASS);
        assertThat(Ran.dsc("bench", "check", "--radio", radio, "--bench", bench).out())
                .containsPattern("OK +test call +answered 5[0-9][0-9] ms")
                .contains("Nothing to mend");
    }

    /** The first is the example as release 1.0.0 had it. The second keeps silent for 8 dots, and then starts from rest. */
    @ParameterizedTest
    @EnabledIfSystemProperty(named = "dsc.realParts", matches = "true")
    @CsvSource({"radio.sent > -TICK, radio.sent >= 0, 0, left in doubt", "at < 0, at < 8 * BIT, 1, DSC-STANDING-001"})
    void dotsThatTheLinkMayHaveLeftOutAreInDoubtAndOthersFail(String line, String changed, int code, String said)
            throws Exception {
        String source = Files.readString(EXAMPLE.resolve("radio.c"));
        assertThat(source).containsOnlyOnce(line);
        Path bench = built(source.replace(line, changed));

        Ran ran = Ran.dsc(
                "run",
                "--radio",
                EXAMPLE.resolve("radio.toml"),
                "--bench",
                bench,
                "--tags",
                "DSC-AUTO-001",
                "--out",
                folder.resolve("out"));

        assertThat(ran.out()).contains(said);
        assertThat(ran.code()).isEqualTo(code);
    }

    private Path built(String source) throws Exception {
        Files.writeString(folder.resolve("radio.c"), source);
        try (Programs programs = new Programs(folder)) {
            programs.run("cc -std=c99 -O2 -Wall -Wextra -Werror -pedantic -o radio radio.c -lm");
        }
        return Files.copy(EXAMPLE.resolve("bench.toml"), folder.resolve("bench.toml"));
    }

    @ParameterizedTest
    @EnabledIfSystemProperty(named = "dsc.realParts", matches = "true")
    @CsvSource({"kill -SEGV $$, ended with exit code 139", "sleep 600, hangs", "yes, breaks the lock-step protocol"})
    void aProgramThatBreaksIsAnErrorAndEndsTheRun(String then, String cause) throws IOException {
        Path bench = bench("timeout_s = " + (cause.equals("hangs") ? 0.2 : 60)
                + "\ncommand = ['sh', '-c', 'read hello; echo DSC-LOCKSTEP 1 8000 serial; " + then + "']");
        assertThat(run(3, "--bench", bench, "--tags", "test-call"))
                .filteredOn(result -> result.verdict() != Verdict.NOT_APPLICABLE)
                .hasSize(3)
                .allMatch(result ->
                        result.verdict() == Verdict.ERROR && result.reason().contains(cause));
    }

    private Path bench(String lines) throws IOException {
        return Files.writeString(
                folder.resolve("stream.toml"), "link = 'lock-step'\n[lockstep]\nstart_s = 240\n" + lines);
    }

    private List<Result> run(int code, Object... args) throws IOException {
        Path out = Files.createTempDirectory(folder, "run").resolve("out");
        Ran ran = Ran.dsc(
                Stream.concat(Stream.of("run", "--out", out), Stream.of(args)).toArray());
        assertThat(ran.code()).as(ran.out() + ran.err()).isEqualTo(code);
        if (code == 1) {
            Ran verified = Ran.dsc("verify", out);
            assertThat(verified.code()).as(verified.out()).isZero();
        }
        return RunFolder.open(out).results();
    }

    private static List<String> verdicts(List<Result> results) {
        return results.stream()
                .map(result -> result.id() + " " + result.verdict())
                .sorted()
                .toList();
    }
}

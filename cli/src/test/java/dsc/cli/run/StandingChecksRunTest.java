package dsc.cli.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dsc.cli.Ran;
import dsc.evidence.folder.Hashes;
import dsc.evidence.folder.RunFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A fault that no selected scenario looks for, through every way of making a run. */
class StandingChecksRunTest {
    private static final String RUN = "run --fault mmsi-digits-swapped --seed 1 --tags DSC-VALUE-002";

    @TempDir
    Path folder;

    private static List<JsonNode> failures(Path run) throws IOException {
        List<JsonNode> failed = new ArrayList<>();
        Ran.parse(Files.readString(run.resolve("run.json"))).get("results").forEach(failed::add);
        failed.removeIf(result -> !result.get("verdict").asText().equals("FAIL"));
        return failed;
    }

    private static void assertOneFault(Path run) throws IOException {
        assertThat(failures(run)).singleElement().satisfies(result -> {
            assertThat(result.get("id").asText()).isEqualTo("DSC-STANDING-011");
            assertThat(result.get("reason").asText()).isEqualTo("broken by 5 of 5 calls, in 5 scenarios");
            assertThat(result.get("checks")).hasSize(3);
        });
        Ran.dsc("verify", run).succeeded();
    }

    @Test
    void itIsOneResultThatPointsToItsFirstExample() throws IOException {
        Path run = folder.resolve("run");

        Ran ran = Ran.line(RUN + " --out", run);

        assertThat(ran.code()).isEqualTo(1);
        assertOneFault(run);
        JsonNode source = failures(run).get(0).get("source");
        String place = source.get("file").asText() + ":" + source.get("line");
        String trace = "traces/" + source.get("scenario").asText() + ".txt";
        assertThat(Files.readAllLines(run.resolve("inputs/features")
                                .resolve(source.get("file").asText()))
                        .get(source.get("line").asInt() - 1))
                .containsAnyOf("the bench sends", "the radio transmits");
        assertThat(List.of(
                        ran.out(),
                        Files.readString(run.resolve("junit.xml")),
                        Files.readString(run.resolve("report.html"))))
                .allSatisfy(text -> assertThat(text).contains(place, trace));
        assertThat(run.resolve(trace)).content().contains("$PDSCC", "call from the radio");
    }

    @Test
    void aCallThatTheClosingResetCutsShortBreaksNoRule() throws IOException {
        Path feature = Files.writeString(folder.resolve("cut.feature"), """
                Feature: Cut short
                  @CUT-001 @clause:M.493-16/A3/3.1
                  Scenario Outline: The scenario ends during the second alert of an attempt
                    When the operator presses "distress"
                    Then the radio transmits "format 112"
                    When the bench lets the radio go on for <id> s
                    Examples:
                      | id |
                      | 11 |
                      | 13 |
                """);

        Ran.line(
                        "run --radio mfhf-class-a --style slow-band-change --style slow-replies --features",
                        feature,
                        "--out",
                        folder.resolve("run"))
                .succeeded();
    }

    @Test
    void shardsAddUpToIt() throws IOException {
        for (int part = 1; part <= 2; part++) {
            assertThat(Ran.line(RUN + " --shard " + part + "/2 --out", folder.resolve("part" + part))
                            .code())
                    .isEqualTo(1);
        }
        Ran.dsc("verify", folder.resolve("part1")).succeeded();

        Ran.dsc("merge", folder.resolve("part1"), folder.resolve("part2"), "--out", folder.resolve("whole"));

        assertOneFault(folder.resolve("whole"));
    }

    @Test
    void aResumedRunCountsItOnce() throws IOException {
        Path run = folder.resolve("run");
        Ran.line(RUN + " --out", run);

        assertThat(Ran.line(RUN + " --resume", run).code()).isEqualTo(1);

        assertOneFault(run);
    }

    @Test
    void itCannotBeEditedOutOfARun() throws IOException {
        Path run = folder.resolve("run");
        Ran.line(RUN + " --out", run);
        try (Stream<Path> files = Files.walk(run)) {
            for (Path file : files.filter(one -> one.endsWith("result.json") || one.endsWith("run.json"))
                    .toList()) {
                Files.writeString(
                        file, Files.readString(file).replaceAll("\"breaches\" ?: ?\\[", "\"breaches\":[],\"x\":["));
            }
        }
        Hashes.seal(RunFolder.open(run));

        Ran verified = Ran.dsc("verify", run);

        assertThat(verified.code()).isEqualTo(1);
        assertThat(verified.out()).contains("its evidence gives [DSC-STANDING-011]");
    }
}

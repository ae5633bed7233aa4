package dsc.cli.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dsc.bench.radio.RadioFile;
import dsc.cli.Ran;
import dsc.evidence.ListedAttempt;
import dsc.evidence.Verdict;
import dsc.evidence.folder.Hashes;
import dsc.evidence.folder.RunFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A program stands in for an operator who misreads the display once. */
@DisabledOnOs(OS.WINDOWS)
class RedoTest {
    private static final String ID = "DESK-003";

    @TempDir
    Path folder;

    private Path features;
    private Path run;

    @BeforeEach
    void slip() throws IOException {
        features = Scenarios.writeIn(folder);
        run = folder.resolve("run");
        assertThat(play("235098766", "--out", run).code()).isEqualTo(1);
    }

    @Test
    void everyAttemptIsKeptListedAndVerified() throws IOException {
        redo("235098765").succeeded();

        assertThat(RunFolder.open(run).attempts().listed())
                .extracting(
                        ListedAttempt::verdict,
                        ListedAttempt::counts,
                        one -> one.attempt().reason())
                .containsExactly(tuple(Verdict.FAIL, false, ""), tuple(Verdict.PASS, true, "a <b>slip"));
        assertThat(run.resolve("report.html")).content().contains("a &lt;b&gt;slip", "235098766", "Plan: custom-full");
        Ran.dsc("verify", run).succeeded();

        Path first = run.resolve("attempts/" + ID + "/1/result.json");
        Files.writeString(first, Files.readString(first).replace("235098766", "235098767"));
        Hashes.seal(RunFolder.open(run));
        Ran altered = Ran.dsc("verify", run);
        assertThat(altered.code()).isEqualTo(1);
        assertThat(altered.out()).contains("attempts/" + ID + "/1");

        PathUtils.deleteDirectory(run.resolve("attempts"));
        Hashes.seal(RunFolder.open(run));
        assertThat(Ran.dsc("verify", run).out()).contains("its earlier attempts are missing");
    }

    @Test
    void anAttemptThatJudgesNothingLeavesTheFailure() throws IOException {
        assertThat(redo("").code()).isEqualTo(1);

        assertThat(RunFolder.open(run).attempts().listed())
                .extracting(ListedAttempt::verdict, ListedAttempt::counts)
                .containsExactly(tuple(Verdict.FAIL, true), tuple(Verdict.NOT_RUN, false));
        Ran.dsc("verify", run).succeeded();
    }

    @Test
    void aLaterRunSetsAFailureAsideOnlyWithAReason() throws IOException {
        Path later = folder.resolve("later");
        play("235098765", "--out", later).succeeded();

        assertThat(Ran.dsc("merge", run, later, "--out", folder.resolve("a")).code())
                .isEqualTo(1);
        Ran.dsc("merge", later, run, "--reason", "misread", "--out", folder.resolve("b"))
                .succeeded();

        assertThat(RunFolder.open(folder.resolve("b")).attempts().listed()).hasSize(2);
        Ran.dsc("verify", folder.resolve("a")).succeeded();
        Ran.dsc("verify", folder.resolve("b")).succeeded();
    }

    @Test
    void aRedoThatIsNotExplainedOrSelectsNothingChangesNothing() throws IOException {
        String before = Files.readString(run.resolve("SHA256SUMS"));

        assertThat(run("--resume", run, "--redo", ID).err()).contains("--reason");
        assertThat(run("--resume", run, "--redo", "DESK-009", "--reason", "x").err())
                .contains("desk-009");
        assertThat(run("--redo", ID, "--reason", "x").err()).contains("--resume");
        assertThat(run.resolve("SHA256SUMS")).hasContent(before);
    }

    private Ran redo(String caller) throws IOException {
        return play(caller, "--resume", run, "--redo", ID, "--reason", "a <b>slip");
    }

    /** @param caller what is read from the display; empty if it cannot be read */
    private Ran play(String caller, Object... more) throws IOException {
        Files.writeString(
                folder.resolve("robot.sh"),
                caller.isEmpty() ? "echo NA" : "[ $2 = CALLER ] && echo OK " + caller + " || echo NA");
        try (RadioOnTheDesk radio = new RadioOnTheDesk()) {
            radio.bench(folder, "driver = 'command'\ncommand = ['sh', 'robot.sh']");
            return run(more);
        }
    }

    private Ran run(Object... more) {
        return Ran.dsc(Stream.concat(
                        Stream.of(
                                "run",
                                "--radio",
                                RadioFile.DEFAULT,
                                "--bench",
                                folder.resolve("bench.toml"),
                                "--features",
                                features,
                                "--tags",
                                ID),
                        Stream.of(more))
                .toArray());
    }
}

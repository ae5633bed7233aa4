package dsc.cli.record;

import static dsc.cli.Ran.dsc;
import static org.assertj.core.api.Assertions.assertThat;

import dsc.cli.Ran;
import dsc.evidence.MadeBy;
import dsc.evidence.folder.FileTree;
import dsc.evidence.folder.Hashes;
import dsc.evidence.folder.RunFolder;
import dsc.steps.runner.Harness;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs that release 1.0.0 wrote; the archive is never made again. Those named steps-* use nearly every step phrase
 * and request. If one no longer verifies, a step has changed its ways without asking {@code BenchSession.since}.
 */
class FirstReleaseTest {
    @TempDir
    static Path runs;

    @TempDir
    Path dir;

    @BeforeAll
    static void unpack() throws IOException {
        StoredFormatsTest.unpack("runs-1.0.0.zip", runs);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "steps-vhf-class-a",
                "steps-vhf-class-h",
                "steps-vhf-class-m",
                "steps-mfhf-class-a",
                "legacy",
                "failed",
                "operator-passed",
                "operator-failed",
                "part-1",
                "merged",
                "check-passed",
                "check-failed"
            })
    void anHonestRunVerifies(String run) {
        assertThat(dsc("verify", runs.resolve(run)).succeeded().out()).contains("VERIFIED", "layout was not compared");
    }

    @Test
    void aSignedRunVerifiesAgainstItsKey() {
        dsc("verify", runs.resolve("signed"), "--key", runs.resolve("lab.pub.pem"))
                .succeeded();
    }

    /** With the sentences set aside, the replies are looked up as an operator's are. */
    @Test
    void everyKindOfRequestFindsItsReply() throws IOException {
        Path run = copy("steps-vhf-class-a");
        edit(run, "tape.json", "\"sentences\":true", "\"sentences\":false");

        dsc("verify", run).succeeded();
    }

    @Test
    void aReplyToAnotherQuestionIsNotTaken() throws IOException {
        Path run = copy("operator-passed");
        edit(run, "tape.json", "Who sent the newest call?", "Who is in distress, by the newest call?");

        assertThat(dsc("verify", run).out())
                .contains("DESK-003: recorded as PASS", "no answer to READ CALLER", "UNDECIDED");
    }

    @Test
    void aCorrectedVerdictIsNamed() {
        Ran ran = dsc("verify", runs.resolve("corrected"));

        assertThat(ran.out()).contains("LAB-005: recorded as FAIL, but its evidence gives PASS", "UNDECIDED");
        assertThat(ran.code()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            failed       | report.html            | FAIL                         | PASS
            failed       | report.html            | stamp FAIL">FAIL             | stamp FAIL">PASS
            failed       | report.html            | <b>1</b><span>FAIL           | <b>0</b><span>FAIL
            failed       | report.html            | <summary><b class="badge FAIL">FAIL | <summary><b class="badge PASS">PASS
            failed       | report.html            | <td>Not met                  | <td>Met
            failed       | report.html            | <b class="badge">FAIL        | <b class="badge">PASS
            failed       | results.csv            | LAB-001,FAIL                 | LAB-001,PASS
            failed       | junit.xml              | failures="1"                 | failures="0"
            failed       | junit.xml              | failure>                     | skipped>
            failed       | -result.json           | "failed"                     | "passed"
            failed       | environment.properties | Verdict=FAIL                 | Verdict=PASS
            check-failed | report.html            | badge FAIL">FAIL             | badge PASS">PASS
            """)
    void aVerdictEditedInAReportIsCaught(String name, String file, String from, String to) throws IOException {
        Path run = copy(name);
        edit(run, file, from, to);

        Ran ran = dsc("verify", run);

        assertThat(ran.out()).contains(file + ": ", "NOT VERIFIED");
        assertThat(ran.code()).isEqualTo(1);
    }

    @Test
    void thePdfOfABetterRunIsCaught() throws IOException {
        Path run = copy("operator-failed");
        Files.copy(
                runs.resolve("operator-passed/report.pdf"),
                run.resolve("report.pdf"),
                StandardCopyOption.REPLACE_EXISTING);
        Hashes.seal(RunFolder.open(run));

        assertThat(dsc("verify", run).out()).contains("report.pdf: does not say what the record says", "NOT VERIFIED");
    }

    @Test
    void otherWordingInAReportIsNoForgery() throws IOException {
        Path run = copy("failed");
        edit(run, "junit.xml", "Expected", "Wanted");
        edit(run, "results.csv", "observed ", "seen ");

        dsc("verify", run).succeeded();
    }

    @Test
    void anUnknownVersionIsUndecided() throws IOException {
        Path run = copy("failed");
        edit(run, "run.json", "\"1.0.0\"", "\"1.0.1\"");
        edit(run, "report.html", "FAIL", "PASS");

        Ran ran = dsc("verify", run);

        assertThat(ran.out()).contains("UNDECIDED", "dsc 1.0.1", "does not know");
        assertThat(ran.code()).isEqualTo(3);
        assertThat(MadeBy.RELEASES).contains(Harness.version().replace("-SNAPSHOT", ""));
    }

    @Test
    void itsRunsCanBeMergedRenderedAgainAndSigned() throws IOException {
        dsc("merge", runs.resolve("part-1"), runs.resolve("part-2"), "--out", dir.resolve("whole"))
                .succeeded();
        dsc("verify", dir.resolve("whole")).succeeded();
        dsc("report", runs.resolve("check-failed"), "--out", dir.resolve("again"))
                .succeeded();
        dsc("verify", dir.resolve("again")).succeeded();
        dsc("sign", "--generate-key", dir.resolve("key.pem")).succeeded();
        dsc("sign", copy("operator-passed"), "--key", dir.resolve("key.pem")).succeeded();
    }

    private Path copy(String name) throws IOException {
        FileTree original = RunFolder.open(runs.resolve(name)).tree();
        for (String file : original.files("")) {
            Path target = dir.resolve(name).resolve(file);
            Files.createDirectories(target.getParent());
            Files.copy(original.root().resolve(file), target);
        }
        return dir.resolve(name);
    }

    /** Edits every file whose name ends so, and makes the hashes again. */
    private static void edit(Path run, String ending, String from, String to) throws IOException {
        boolean changed = false;
        for (String name : RunFolder.open(run).tree().files("")) {
            if (name.endsWith(ending)) {
                String text = Files.readString(run.resolve(name));
                changed |= text.contains(from);
                Files.writeString(run.resolve(name), text.replace(from, to));
            }
        }
        assertThat(changed).as(from).isTrue();
        Hashes.seal(RunFolder.open(run));
    }
}

package dsc.cli.record;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.cli.Dsc;
import dsc.evidence.BenchRecord;
import dsc.evidence.DeclaredRadio;
import dsc.evidence.Result;
import dsc.evidence.Run;
import dsc.evidence.Scope;
import dsc.evidence.Verdict;
import dsc.evidence.folder.Hashes;
import dsc.evidence.folder.RunWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordCommandsTest {
    @TempDir
    Path dir;

    private StringWriter printed;

    private int dsc(Object... args) {
        printed = new StringWriter();
        PrintWriter both = new PrintWriter(printed);
        return Dsc.execute(both, both, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    }

    /** One of two parts, with one result. */
    private Path part(String name, int index, Verdict verdict) {
        String id = "T-" + index;
        Run run = Run.suite(
                "1.0.0",
                1,
                new DeclaredRadio("Sea 100", "2.1", "VHF", "A", "M.493-16", "440123456", List.of()),
                BenchRecord.named(name),
                new Scope(true, List.of(), "", List.of(), false, new Scope.Shard(index, 2, List.of("T-1", "T-2"))),
                new Run.Fingerprints("r", "s"),
                List.of(id));
        try (RunWriter writer = RunWriter.create(dir.resolve(name), run)) {
            writer.append(Result.builder(id, "A call is answered").build(verdict, "as seen"));
            Hashes.seal(writer.finish());
            return writer.dir();
        }
    }

    @Test
    void compareExitsOneOnlyWhenSomethingGotWorse() {
        Path good = part("good", 1, Verdict.PASS);
        Path bad = part("bad", 1, Verdict.FAIL);

        assertThat(dsc("compare", good, bad, "--html", dir.resolve("changes.html")))
                .isEqualTo(1);
        assertThat(printed.toString()).contains("New failures (1)", "T-1  PASS -> FAIL");
        assertThat(dir.resolve("changes.html")).content().contains("T-1");
        assertThat(dsc("compare", bad, bad)).isZero();
        assertThat(dsc("compare", bad, good)).isZero();
        assertThat(dsc("compare", good, dir.resolve("none"))).isEqualTo(2);
        assertThat(dsc("compare", good, bad, "--html", bad.resolve("report.html")))
                .isEqualTo(2);
    }

    @Test
    void mergeExitsAsTheWholeRunWould() {
        Path one = part("one", 1, Verdict.PASS);

        assertThat(dsc("merge", one, part("two", 2, Verdict.PASS), "--out", dir.resolve("a")))
                .isZero();
        assertThat(dsc("merge", one, part("failed", 2, Verdict.FAIL), "--out", dir.resolve("b")))
                .isEqualTo(1);
        assertThat(dsc("merge", one, "--out", dir.resolve("c"))).isEqualTo(3);
        assertThat(printed.toString()).contains("Part 2/2 is missing");
        assertThat(dsc("merge", one, one, "--out", dir.resolve("d"))).isEqualTo(2);
        assertThat(dir.resolve("d")).doesNotExist();
    }

    @Test
    void signsOnlyAnIntactRunAndReportThenLeavesItAlone() throws IOException {
        Path run = part("run", 1, Verdict.FAIL);
        Path changed = part("changed", 1, Verdict.FAIL);
        Files.writeString(
                changed.resolve("run.json"),
                Files.readString(changed.resolve("run.json")).replace("FAIL", "PASS"));
        Path key = dir.resolve("lab.pem");

        assertThat(dsc("report", run)).isZero();
        assertThat(dsc("sign", "--generate-key", key)).isZero();
        assertThat(dsc("sign", run)).isEqualTo(2);
        assertThat(dsc("sign", changed, "--key", key)).isEqualTo(2);
        assertThat(dsc("sign", run, "--key", key)).isZero();
        assertThat(run.resolve("SHA256SUMS.sig")).hasSize(64);
        assertThat(dsc("report", run)).isEqualTo(2);
        assertThat(dsc("report", run, "--out", dir.resolve("copy"))).isZero();
        assertThat(dir.resolve("copy/report.pdf")).isNotEmptyFile();
    }
}

package dsc.cli.record;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.cli.Ran;
import dsc.cli.command.Exit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that dsc 1.0.0 wrote must open in every later version, so the archive is never made again. */
class StoredFormatsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void unpack() throws IOException {
        unpack("format-1.zip", folder);
    }

    static void unpack(String archive, Path folder) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(StoredFormatsTest.class.getResourceAsStream(archive))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Path file = folder.resolve(entry.getName());
                Files.createDirectories(file.getParent());
                Files.copy(zip, file);
            }
        }
    }

    @Test
    void aRunFolderVerifies() {
        Ran verified = Ran.dsc("verify", folder.resolve("run"));

        assertThat(verified.code()).as(verified.out() + verified.err()).isEqualTo(Exit.PASSED);
    }

    @Test
    void aRadioFileABenchFileAndAFeatureGiveTheSameVerdicts() {
        Path again = folder.resolve("again");
        Ran run = Ran.dsc(
                "run",
                "--radio",
                folder.resolve("radio.toml"),
                "--bench",
                folder.resolve("simulated.toml"),
                "--features",
                folder.resolve("lab.feature"),
                "--fault",
                "ignores-ecc",
                "--out",
                again);

        assertThat(run.out()).as(run.err()).contains("FAIL LAB-002", "1 FAIL, 1 PASS");
        assertThat(Ran.dsc("compare", folder.resolve("run"), again).code()).isEqualTo(Exit.PASSED);
    }

    @Test
    void aBenchFileForHardwareOpens() {
        Ran plan = Ran.dsc(
                "run",
                "--radio",
                folder.resolve("radio.toml"),
                "--bench",
                folder.resolve("bench.toml"),
                "--features",
                folder.resolve("lab.feature"),
                "--dry-run");

        assertThat(plan.code()).as(plan.err()).isEqualTo(Exit.PASSED);
        assertThat(plan.out()).contains("Scenarios that would run: 2;");
    }

    @Test
    void aBenchThatWouldTuneTheRadioUnderTestOpensButIsNotUsed() throws IOException {
        Path bench = Files.writeString(folder.resolve("fsi.toml"), """
                link = 'sound-card'
                rf.closed_path = true
                sound = { input = 'no such card', output = 'no such card' }
                serial.port = '%s'
                tuning.driver = 'fsi'
                """.formatted(folder.resolve("no-port")));
        String cause = "FSI would tune the radio under test";
        String run = "run --radio mfhf-class-a --tags DSC-AUTO-001 --bench";

        assertThat(Ran.line(run, bench, "--dry-run").succeeded().err()).contains("will be refused", cause);
        assertThat(Ran.line("bench check --radio mfhf-class-a --bench", bench).out())
                .containsPattern("MEND +tuning .*" + cause);
        Ran refused = Ran.line(run, bench, "--out", folder.resolve("refused"));
        assertThat(refused.code()).isNotZero();
        assertThat(refused.err()).contains("fsi.toml", cause, "set tuning.port");
        assertThat(folder.resolve("refused")).doesNotExist();
    }
}

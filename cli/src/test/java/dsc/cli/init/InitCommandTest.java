package dsc.cli.init;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dsc.bench.radio.RadioFile;
import dsc.bench.wiring.BenchFile;
import dsc.cli.Dsc;
import dsc.cli.Ran;
import dsc.cli.command.Exit;
import dsc.protocol.InputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitCommandTest {
    @TempDir
    Path folder;

    private final StringWriter err = new StringWriter();

    @Test
    void theRadioFileDeclaresWhatTheChosenRadioDoes() {
        for (String name : RadioFile.BUILT_IN) {
            assertThat(init(folder.resolve(name), name)).isEqualTo(Exit.PASSED);
            assertThat(RadioFile.load(folder.resolve(name).resolve("radio.toml").toString())
                            .description())
                    .usingRecursiveComparison()
                    .ignoringFields("name", "maker", "firmware")
                    .isEqualTo(RadioFile.load(name).description());
        }
    }

    @Test
    void theBenchFileLeavesTheClosedPathUndeclared() {
        init(folder, RadioFile.DEFAULT);
        BenchFile bench = BenchFile.read(folder.resolve("bench.toml"));
        assertThatThrownBy(bench::requireClosedPath)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("closed_path");
    }

    @Test
    void writesNothingIfEitherFileIsThere() throws IOException {
        Path bench = Files.writeString(folder.resolve("bench.toml"), "mine");
        assertThat(init(folder, RadioFile.DEFAULT)).isEqualTo(Exit.BAD_INPUT);
        assertThat(err.toString()).contains("bench.toml is there already");
        assertThat(bench).hasContent("mine");
        assertThat(folder.resolve("radio.toml")).doesNotExist();
    }

    @Test
    void namesAFolderThatIsAFile() throws IOException {
        assertThat(init(Files.createFile(folder.resolve("lab")), RadioFile.DEFAULT))
                .isEqualTo(Exit.BAD_INPUT);
        assertThat(err.toString()).contains("lab is not a folder");
    }

    @Test
    void theNextStepsTryTheBenchOnThisRadioAndNotTheDefault() {
        assertThat(Ran.dsc("init", folder).out().lines().filter(line -> line.contains(". dsc ")))
                .hasSize(3)
                .allMatch(line -> line.contains("radio.toml") && line.contains("bench.toml"))
                .as("the default plan would take an operator days")
                .allMatch(line -> !line.contains("dsc run") || line.contains("--plan"));
    }

    @Test
    void theFilesGiveAPlanAsTheyAre() {
        init(folder, RadioFile.DEFAULT);
        Ran plan = Ran.dsc(
                "run",
                "--radio",
                folder.resolve("radio.toml"),
                "--bench",
                folder.resolve("bench.toml"),
                "--dry-run",
                "--tags",
                "DSC-FRAME-001");
        assertThat(plan.code()).isEqualTo(Exit.PASSED);
        assertThat(plan.out()).startsWith("Plan for My radio, seed 1");
    }

    private int init(Path into, String radio) {
        return Dsc.execute(
                new PrintWriter(new StringWriter()), new PrintWriter(err), "init", into.toString(), "--radio", radio);
    }
}

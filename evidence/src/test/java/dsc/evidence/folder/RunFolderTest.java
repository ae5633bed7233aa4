package dsc.evidence.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dsc.evidence.RunFolderException;
import dsc.evidence.Samples;
import dsc.evidence.Verdict;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunFolderTest {
    @TempDir
    Path temp;

    private Path dir;

    @BeforeEach
    void writeARun() throws IOException {
        dir = temp.resolve("run");
        Hashes.seal(Samples.write(dir, Samples.simulated(), Samples.result("A", Verdict.PASS)));
        Files.writeString(temp.resolve("outside"), "not the run's");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    "format": 1       | "format": 2          | the record has format 2
                    "verdict": "PASS" | "verdict": "GOOD"    | line 3: verdict cannot be "GOOD"
                    "verdict": "PASS" | "verdict": 4         | verdict cannot be
                    "title":          | "name":              | results[0].title is missing
                    "seed": 7         | "seed": null         | run.seed is missing
                    "tags": []        | "tags": [null]       | results[0].tags[0] is missing
                    "steps": []       | "steps": 5           | results[0].steps is not what
                    "seed": 7         | "seed": 7, "seed": 8 | not valid JSON: Duplicate field
                    """)
    void namesWhatIsWrongWithARecord(String from, String to, String message) throws IOException {
        Samples.edit(dir.resolve("run.json"), from, to);

        assertThatThrownBy(() -> RunFolder.open(dir))
                .isInstanceOf(RunFolderException.class)
                .hasMessageContainingAll("run.json", message);
    }

    @Test
    void saysThatARecordIsCutShort() throws IOException {
        Files.writeString(dir.resolve("run.json"), "{\"format\": 1");

        assertThatThrownBy(() -> RunFolder.open(dir)).hasMessageEndingWith("the file is cut short");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../../outside", "/outside", "features//alert.feature", "", "a\0b"})
    void noNameLeadsOutside(String name) {
        assertThatThrownBy(() -> RunFolder.open(dir).input(name)).isInstanceOf(RunFolderException.class);
    }

    @Test
    void followsNoLink() throws IOException {
        Files.createSymbolicLink(dir.resolve("inputs/file"), temp.resolve("outside"));
        Files.createSymbolicLink(dir.resolve("inputs/folder"), temp);
        RunFolder folder = RunFolder.open(dir);

        assertThatThrownBy(() -> folder.input("file")).hasMessageContaining("symbolic link");
        assertThatThrownBy(() -> folder.input("folder/outside")).hasMessageContaining("symbolic link");
        assertThat(Integrity.ofHashes(folder))
                .extracting(Problem::subject)
                .containsExactly("inputs/file", "inputs/folder");
    }

    @Test
    void hashesNoFileOutsideThatTheListNames() throws IOException {
        String line = DigestUtils.sha256Hex(Files.readAllBytes(temp.resolve("outside"))) + "  ../outside\n";
        Files.writeString(dir.resolve("SHA256SUMS"), line + Files.readString(dir.resolve("SHA256SUMS")));

        assertThat(Integrity.ofHashes(RunFolder.open(dir)))
                .extracting(Problem::subject)
                .containsExactly("../outside");
    }

    @Test
    void refusesARecordPastTheSizeLimit() throws IOException {
        try (RandomAccessFile file =
                new RandomAccessFile(dir.resolve("run.json").toFile(), "rw")) {
            file.setLength(RunFolder.LARGEST_FILE + 1);
        }

        assertThatThrownBy(() -> RunFolder.open(dir)).hasMessageContaining("larger than the limit");
    }

    @Test
    void saysWhatIsNotARun() {
        assertThatThrownBy(() -> RunFolder.open(temp)).hasMessageContaining("has no run.json");
        assertThatThrownBy(() -> RunFolder.open(temp.resolve("none"))).hasMessageContaining("no such folder");
    }
}

package dsc.cli.record;

import static dsc.cli.Ran.dsc;
import static org.assertj.core.api.Assertions.assertThat;

import dsc.bench.radio.RadioFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** M.493-13 has no class H. Release 1.1.0 wrote its handheld so, and made the archive, which is never made again. */
class HandheldNameTest {
    @TempDir
    Path dir;

    @BeforeEach
    void unpack() throws IOException {
        StoredFormatsTest.unpack("runs-1.1.0.zip", dir);
    }

    @Test
    void runsThatSayClassHVerify() {
        dsc("verify", dir.resolve("handheld")).succeeded();
        dsc("verify", dir.resolve("check")).succeeded();
    }

    @Test
    void aFileThatSaysClassHIsReportedAsItsEditionNamesIt() throws IOException {
        Path radio = dir.resolve("handheld/inputs/radio.toml");
        Path out = dir.resolve("again");

        dsc("run", "--radio", radio, "--tags", "DSC-GEN-003 or DSC-MOB-001 or DSC-EDITION-023", "--out", out)
                .succeeded();

        assertThat(Files.readString(radio)).contains("class = \"H\"");
        assertThat(Files.readString(out.resolve("report.html")))
                .contains("VHF · class D handheld", "not for class D handheld")
                .doesNotContain("class H");
        dsc("verify", out).succeeded();
    }

    @Test
    void theBuiltInRadioAnswersToItsFormerName() {
        RadioFile radio = RadioFile.load("m493-13-vhf-class-h");

        assertThat(radio.source()).isEqualTo("m493-13-vhf-class-d-handheld");
        assertThat(radio.template()).contains("class = \"D handheld\"");
    }

    @Test
    void aCheckTakesTheNameAndGivesIt() throws IOException {
        Path call = dir.resolve("alert.wav");
        Path out = dir.resolve("checked");
        dsc(
                        "encode",
                        "--band",
                        "vhf",
                        "--symbols",
                        "112 112 44 01 23 45 60 101 03 50 61 29 04 14 30 100 127",
                        "--out",
                        call)
                .succeeded();

        dsc("check", call, "--edition", "m493-13", "--class", "d-handheld", "--out", out)
                .succeeded();

        assertThat(Files.readString(out.resolve("report.html")))
                .contains("D handheld")
                .doesNotContain("class H");
        dsc("verify", out).succeeded();
        assertThat(dsc("check", call, "--class", "d-handheld").err()).contains("--class is one of A, B, D, E, H");
    }
}

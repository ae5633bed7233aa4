package dsc.cli.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dsc.cli.Ran;
import dsc.modem.audio.SampleWriter;
import dsc.protocol.Band;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
    private static final String ALERT = "112 112 44 01 23 45 60 101 03 50 61 29 04 14 30 100 127";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "--band vhf, 0, PASS distress alert from 440123456",
        "--band hf, 1, M.493-16 Table A1-4.1",
        "--band vhf --class COAST, 1, a call that a coast station may send",
        "--band vhf --edition legacy --class b, 1, Legacy Table 5 note (5)",
        "--band vhf --format csv, 0, ',PASS,'",
        "--band vhf --format json, 0, '\"verdict\":\"PASS\",\"findings\":[{\"rule\":'",
        "--band vhf --class B, 2, has no class B",
        "--band vhf --class Z, 2, '--class is one of A, B, D, E, H, M, coast'",
        "--band vhf --edition 15, 2, '--edition is one of m493-16, m493-14'",
        "--band vhf --clock-error 3, 2, go together",
        "--band vhf a.wav, 2, either recordings",
        "--format json, 2, needs --band"
    })
    void symbols(String options, int exit, String printed) {
        Ran checked = Ran.line("check", (Object[]) (options.replace(' ', '|') + "|--symbols|" + ALERT).split("\\|"));
        assertThat(checked.code()).isEqualTo(exit);
        assertThat(exit == 2 ? checked.err() : checked.out()).contains(printed);
    }

    @Test
    void aFailureIsPrintedWithExpectedObservedPlaceAndClause() throws IOException {
        Take take = new Take(Band.VHF);
        take.put(23, 7);
        assertThat(Ran.line("check", take.save(folder.resolve("a.wav"))).out().lines())
                .contains(
                        "    Expected  two valid and equal copies of every character",
                        "    Observed  RX slot 23 (self-identity) holds 07 for 01",
                        "    Audio     at 0.258 s",
                        "    Clause    M.493-16 A1 §1.2.1",
                        "FAIL: 1 call in 1 file (1 FAIL)")
                .anyMatch(line -> line.startsWith("  not assessed [rate]"));
    }

    @Test
    void aRecordingWithNoCallDoesNotPass() throws IOException {
        SampleWriter.writeWav(folder.resolve("silence.wav"), 8000, new float[8000]);
        Ran checked = Ran.line("check", folder);
        assertThat(checked.code()).isEqualTo(3);
        assertThat(checked.out()).contains("nothing was judged");
    }

    @Test
    void aRecordingWithNoCallIsNamedThoughTheOthersPass() throws IOException {
        SampleWriter.writeWav(folder.resolve("silence.wav"), 8000, new float[8000]);
        new Take(Band.VHF).save(folder.resolve("alert.wav"));
        Ran checked = Ran.line("check", folder);
        assertThat(checked.code()).isZero();
        assertThat(checked.err().lines()).singleElement().asString().endsWith("silence.wav: no call was found in it");
    }

    @Test
    void anEccAmongTheSymbolsIsPointedOut() {
        assertThat(Ran.line("check", "--band", "vhf", "--symbols", ALERT + " 32")
                        .err())
                .contains("looks like the ECC");
        assertThat(Ran.line("check", "--band", "vhf", "--symbols", ALERT + " 33")
                        .err())
                .isEmpty();
    }

    @Test
    void anUnreadableFileStopsNoOtherAndIsKeptInTheRunFolder() throws IOException {
        Path recordings = Files.createDirectories(folder.resolve("in/deep"));
        Files.writeString(recordings.resolve("a.wav"), "not audio");
        Files.writeString(recordings.resolve("notes.txt"), "passed over");
        Take take = new Take(Band.VHF);
        take.save(recordings.resolve("b.wav"));
        take.put(51, 1);
        take.save(recordings.resolve("c.wav"));
        Path run = folder.resolve("run");

        Ran checked = Ran.line("check", recordings.getParent(), "--out", run, "--format", "csv");

        assertThat(checked.code()).isEqualTo(2);
        assertThat(checked.err()).contains("a.wav").doesNotContain("notes.txt");
        assertThat(checked.out().lines()).hasSize(3).last().asString().contains(",FAIL,ecc,M.493-16 A1 §10.2,");
        JsonNode record = Ran.parse(Files.readString(run.resolve("run.json")));
        assertThat(record.get("verdict").asText()).isEqualTo("FAIL");
        assertThat(record.get("results"))
                .extracting(result -> result.get("verdict").asText())
                .containsExactly("ERROR", "PASS", "FAIL");
        assertThat(List.of("report.html", "report.pdf", "junit.xml", "results.csv", "SHA256SUMS"))
                .allMatch(name -> Files.exists(run.resolve(name)));
        assertThat(Files.readString(run.resolve("report.html"))).contains("440123456");
    }
}

package dsc.bench.wiring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dsc.bench.files.TextFile;
import dsc.bench.io.BenchException;
import dsc.bench.link.LevelRange;
import dsc.bench.link.LinkTraits;
import dsc.bench.link.LinkTraits.Ability;
import dsc.protocol.Band;
import dsc.protocol.InputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SdrKeysTest {
    private static final String SDR = "link = 'sdr'; [sdr]; device = 'driver=none-such'; ";
    private static final String LEVEL = "[[level]]; frequency_khz = 156525; full_scale_dbuv = 32; ";

    @TempDir
    Path folder;

    @Test
    void everyLineOfTheTemplateIsAKeyAndNoneClosesThePath() {
        assertThatThrownBy(read(BenchFile.sdrTemplate().replace(';', ','))::requireClosedPath)
                .hasMessageContaining("not declared closed");
        BenchFile all = read(BenchFile.sdrTemplate().replace(';', ',').replaceAll("(?m)^# (\\[.*]$|[a-z_]+ = )", "$1"));
        assertThat(all.closedPath()).isTrue();
        assertThat(all.plannedTraits().abilities()).contains(Ability.SERIAL, Ability.CARRIER, Ability.IQ);
    }

    @Test
    void aBareSdrClaimsNoDuplexNoReferenceAndNoLevel() {
        LinkTraits traits = read(SDR).plannedTraits();
        assertThat(traits.abilities())
                .containsExactlyInAnyOrder(Ability.REAL_TIME, Ability.TUNES, Ability.KNOWS_FREQUENCY, Ability.IQ);
        assertThat(traits.clockPpm()).isNull();
        assertThat(traits.levels()).isNull();
        assertThat(traits.path().delayS()).isNull();
    }

    @Test
    void aKnownReceiverTransmitsNothingWhateverIsDeclared() {
        LinkTraits traits = read(SDR.replace("none-such", "rtlsdr") + "[rf]; full_duplex = true")
                .plannedTraits();
        assertThat(traits.path().transmits()).isFalse();
        assertThat(traits.can(Ability.CARRIER)).isFalse();
    }

    @Test
    void levelsReachOnlyAsFarAsOnEveryFrequency() {
        LevelRange range = read(SDR + LEVEL
                        + "[[level]]; frequency_khz = 2187.5; full_scale_dbuv = 30; uncertainty_db = 3")
                .plannedTraits()
                .levels();
        assertThat(range.lowestDbuv()).isEqualTo(-18);
        assertThat(range.highestDbuv()).isEqualTo(24);
        assertThat(range.unwanted()).as("half duplex").isNull();
        assertThat(range.uncertaintyDb()).isEqualTo(3);
        assertThat(range.frequenciesHz()).containsExactly(2_187_500L, 156_525_000L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            serial=1                         | names no driver
            driver=lime,driver=              | names no driver
            driver=redpitaya                 | needs addr=
            driver=redpitaya,addr=board      | needs addr=
            driver=uhd                       | add type=b200 or addr=
            driver=remote                    | add remote=
            driver=plutosdr,uri=usb:1        | may search the network
            """)
    void aDeviceThatWouldBeSearchedForIsRefusedAsTheFileIsRead(String device, String message) {
        assertThatThrownBy(() -> read(SDR.replace("driver=none-such", device)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("line 3")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            link = 'sdr' | "device" is missing
            SDR [sound]; input = 'x' | sound: has no use where link is "sdr"
            SDR receive_only = true; tx_gain_db = 3 | has no use where the SDR only receives
            SDR tx_gain_db = 3; LEVEL | measured at another gain
            SDR LEVEL LEVEL | has a level already
            link = 'sdr'; [sdr]; device = 'driver=redpitaya,addr=127.0.0.1'; sample_rate = 96000 | misreports any other
            """)
    void aMistakeIsNamed(String text, String message) {
        assertThatThrownBy(() -> read(text.replace("SDR ", SDR).replace("LEVEL", LEVEL)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void withoutSoapySdrTheMessageSaysWhatToInstall() {
        BenchFile file = read(SDR + "library = 'absent.so'; [rf]; closed_path = true");
        assertThatThrownBy(() -> Benches.link(file, Band.HF, new PrintWriter(Writer.nullWriter())))
                .isInstanceOf(BenchException.class)
                .hasMessageContaining("install SoapySDR 0.8");
    }

    @Test
    void aSectionIsWrittenAndNothingIsLost() throws IOException {
        String text = "# encoding: windows-949;name = '시험대';" + SDR + LEVEL
                + "[[level]]; frequency_khz = 2187.5; full_scale_dbuv = 30;[customer];name = 'X'";
        Path path = Files.write(
                folder.resolve("bench.toml"), text.replace(";", "\r\n").getBytes(Charset.forName("windows-949")));

        BenchFileEdit.put(path, LEVEL.replace("32", "35").replace(';', '\n'), old -> old.contains("156525"));

        BenchFile file = BenchFile.read(path);
        assertThat(file.name()).isEqualTo("시험대");
        assertThat(((SdrWiring) file.wiring()).levels().fullScaleDbuv().values())
                .containsExactly(30.0, 35.0);
        assertThat(file.source().text()).contains("#  full_scale_dbuv = 32", "\n[customer]\nname = 'X'");
    }

    @Test
    void aSectionThatWouldSpoilTheFileIsNotWritten() throws IOException {
        Path path = Files.writeString(folder.resolve("bench.toml"), (SDR + LEVEL).replace(';', '\n'));
        String before = Files.readString(path);
        assertThatThrownBy(() -> BenchFileEdit.put(path, LEVEL.replace(';', '\n'), old -> false))
                .isInstanceOf(InputException.class);
        assertThat(path).hasContent(before);
    }

    private BenchFile read(String lines) {
        return BenchKeys.read(new TextFile("bench.toml", lines.replace(';', '\n')), folder);
    }
}

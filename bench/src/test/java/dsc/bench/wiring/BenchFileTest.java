package dsc.bench.wiring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dsc.bench.files.TextFile;
import dsc.bench.instrument.Rigctld;
import dsc.bench.io.Endpoint;
import dsc.bench.link.LinkTraits;
import dsc.bench.link.LinkTraits.Ability;
import dsc.bench.serial.Port;
import dsc.protocol.Band;
import dsc.protocol.InputException;
import dsc.protocol.Measurement;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchFileTest {
    private static final Path FOLDER = Path.of("lab").toAbsolutePath();
    private static final String CARD =
            "link = 'sound-card'; [sound]; input = 'no such card'; output = 'no such card'; ";

    private static final String SDR = "link = 'sdr'; [sdr]; device = 'driver=bench'; ";

    @Test
    void theTemplateIsReadButLetsNothingBeTransmitted() {
        BenchFile file = BenchKeys.read(new TextFile("bench.toml", BenchFile.template()), FOLDER);
        assertThat(file.controls().kind()).isEqualTo(ControlsDriver.Kind.OPERATOR);
        assertThatThrownBy(file::requireClosedPath).hasMessageContaining("RF path is not declared closed");
    }

    @Test
    void everyLineThatTheTemplateOffersForHardwareIsAKey() {
        String offered = BenchFile.template()
                .replaceAll("# \\[lockstep]\n.*\n", "")
                .replaceAll("(?m)^# (\\[.*]$|[a-z_]+ = )", "$1");
        BenchFile file = BenchKeys.read(new TextFile("bench.toml", offered), FOLDER);
        file.requireClosedPath();
        assertThat(file.paperwork().instruments()).hasSize(1);
        assertThat(((SoundCardWiring) file.wiring()).sound())
                .as("the values shown are the defaults")
                .isEqualTo(((SoundCardWiring)
                                read(CARD.replace("no such card", "default")).wiring())
                        .sound());
    }

    @Test
    void theShippedFilesAreRead() throws IOException {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("dsc.root"), "fixtures", "benches"))) {
            assertThat(files.map(BenchFile::read)).hasSizeGreaterThan(2);
        }
    }

    @ParameterizedTest
    @CsvSource({"''", "[rf]; closed_path = false"})
    void anOpenPathIsRefusedBeforeAnyDeviceIsLookedFor(String rf) {
        BenchFile file = read(CARD + "[serial]; port = 'no such port'; " + rf);
        assertThatThrownBy(() -> Benches.link(file, Band.VHF, new PrintWriter(Writer.nullWriter())))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("closed_path = true");
    }

    @Test
    void everyWiringThatRunsInRealTimeIsGuarded() {
        List<BenchFile> files = Stream.of(
                        CARD, SDR, "link = 'simulator'", "link = 'lock-step'; [lockstep]; listen = 4930")
                .map(BenchFileTest::read)
                .toList();
        assertThat(files.stream().<Class<?>>map(file -> file.wiring().getClass()))
                .containsExactlyInAnyOrder(Wiring.class.getPermittedSubclasses());
        files.forEach(file -> assertThat(file.wiring().radiates())
                .isEqualTo(file.plannedTraits().can(Ability.REAL_TIME)));
    }

    @Test
    void aBareBenchClaimsNothing() {
        LinkTraits traits = read(CARD).plannedTraits();
        assertThat(traits.abilities()).containsExactly(Ability.REAL_TIME);
        assertThat(traits.clockPpm()).isNull();
        assertThat(traits.discriminatorHz()).isNull();
        assertThat(traits.timingS()).isGreaterThan(0.4 + 0.15);
    }

    @Test
    void aFullBenchClaimsWhatItDeclares() {
        BenchFile file = read(CARD + "[rf]; exact_tuning = true; full_duplex = true; discriminator_hz = 9000;"
                + "[serial]; port = 'COM3'; [ptt]; driver = 'DTR'; inverted = true; [tuning]; driver = 'rigctld';"
                + "[calibration]; clock_error_ppm = '-12,5'; uncertainty_ppm = 2");
        LinkTraits traits = file.plannedTraits();
        assertThat(traits.abilities())
                .containsExactlyInAnyOrder(
                        Ability.REAL_TIME, Ability.SERIAL, Ability.TUNES, Ability.CARRIER, Ability.EXACT_TUNING);
        assertThat(traits.clockPpm()).isEqualTo(new Measurement(-12.5, 2));
        assertThat(traits.discriminatorHz()).isEqualTo(9000);
        SoundCardWiring hardware = (SoundCardWiring) file.wiring();
        assertThat(hardware.key()).isEqualTo(new SoundCardWiring.PortLine(hardware.serial(), Port.Line.DTR, true));
        assertThat(hardware.tuning())
                .isEqualTo(new SoundCardWiring.Hamlib(new Endpoint("127.0.0.1", 4532), Rigctld.Input.DATA));
    }

    @Test
    void pathsStartAtTheFileAndListenersStayOnLoopback() {
        BenchFile file = read("link = 'lock-step'; [lockstep]; command = ['./radio', './x']; [report]; font = 'a.ttf'");
        assertThat(((LockStepWiring) file.wiring()).command())
                .containsExactly(FOLDER.resolve("radio").toString(), "./x");
        assertThat(file.paperwork().font()).isEqualTo(FOLDER.resolve("a.ttf").toString());
        LockStepWiring listening = (LockStepWiring)
                read("link = 'lock-step'; [lockstep]; listen = 4930").wiring();
        assertThat(listening.endpoint()).isEqualTo(new Endpoint("127.0.0.1", 4930));
        assertThat(listening.harnessListens()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            name = 'x' | the key "link" is missing
            format = 2 | reads up to format 1
            CARD [rf]; closed_pth = true | line 6: unknown key "closed_pth" in [rf]; did you mean "closed_path"?
            CARD sample_rate = 11025 | multiple of 100
            CARD [ptt]; driver = 'rts' | the key "port" is missing in [ptt]
            CARD [ptt]; port = 'COM1' | ptt.port: has no use where the driver is "none"
            CARD [tuning]; driver = 'rigctld'; address = 'rig:99999' | is no address
            CARD [controls]; driver = 'sentences' | need a port in [serial]
            CARD [calibration]; clock_error_ppm = 3 | "uncertainty_ppm" is missing
            CARD [calibration]; clock_error_ppm = 3; uncertainty_ppm = 1; sample_rate = 44100 | calibrate it again
            CARD [tuning]; driver = 'fsi' | the key "port" is missing in [tuning]
            CARD [serial]; port = 'COM1'; rts = true; [ptt]; driver = 'rts' | that line keys the transmitter
            link = 'simulator'; [sound]; input = 'x' | sound: has no use where link is "simulator"
            link = 'lock-step'; [lockstep]; listen = 1; connect = 2 | exactly one of
            link = 'lock-step'; [lockstep]; command = [] | give the program
            """)
    void aMistakeIsNamed(String text, String message) {
        assertThatThrownBy(() -> read(text.replace("CARD ", CARD)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("bench.toml")
                .hasMessageContaining(message);
    }

    private static BenchFile read(String lines) {
        return BenchKeys.read(new TextFile("bench.toml", lines.replace(';', '\n')), FOLDER);
    }

    @ParameterizedTest
    @CsvSource({"'', DTR RTS", "dtr = false, RTS", "[ptt]; driver = 'rts', ''", "dtr = true; [ptt]; driver = 'rts', DTR"
    })
    void theRadiosLinesRestHighUnlessThePortKeysATransmitter(String more, String high) {
        SoundCardWiring wiring =
                (SoundCardWiring) read(CARD + "[serial]; port = 'COM3';" + more).wiring();
        assertThat(wiring.serial().high().stream().map(Port.Line::name).sorted())
                .containsExactly(high.isEmpty() ? new String[0] : high.split(" "));
    }

    @ParameterizedTest
    @CsvSource({"USB, USB, '', 40", "USB, PCH, '', ", "default, default, '', ", "USB, PCH, output_error_ppm = -12, -12"
    })
    void theOutputSharesACalibrationOnlyWithItsOwnCard(String input, String output, String key, Double ppm) {
        Measurement clock = read("link = 'sound-card'; [sound]; input = '" + input + "'; output = '" + output
                        + "'; [calibration]; clock_error_ppm = 40; uncertainty_ppm = 2; " + key)
                .plannedTraits()
                .path()
                .outputPpm();
        assertThat(clock == null ? null : clock.value()).isEqualTo(ppm);
    }

    @Test
    void theRadiosPortTunesOnlyIfItIsNamedForThat() {
        assertThat(read(CARD + "[serial]; port = 'COM1'; [tuning]; driver = 'fsi'; port = 'COM1'")
                        .details())
                .contains(new Wiring.Detail("Tuning", "FSI on COM1"));
    }
}

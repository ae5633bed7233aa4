package dsc.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dsc.bench.wiring.BenchFile;
import dsc.cli.Ran;
import dsc.protocol.Measurement;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** sox makes the reference and slows it down, which is how a fast card records it. */
@EnabledIfSystemProperty(named = "dsc.realParts", matches = "true")
class CalibrateCommandTest {
    private static final String TONE = "synth 20 sine 1000";
    /** A pulse of 100 ms each second, as an input with no response at DC passes it. */
    private static final String PULSES = "synth 30 square 1 0 0 10 vol 0.4 highpass -1 20 pad 0.3";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "--tone=1000, " + TONE + " vol 0.3, 47",
        "--tone=1000, " + TONE + " vol 0.01 dcshift 0.2 pad 1.3 2, -87",
        "--tone=1000, " + TONE + " synth 20 whitenoise mix vol 0.3, 6700",
        "--pps, " + PULSES + ", 47",
        "--pps, " + PULSES + " vol -0.5, -87",
        "--pps, " + PULSES + ", 6700"
    })
    void theErrorIsFoundWithinTheUncertaintyGiven(String reference, String effects, double ppm) throws Exception {
        Path recording = sox(effects + " speed " + 1 / (1 + ppm * 1e-6));
        Ran ran = Ran.dsc("bench", "calibrate", "--recording", recording, reference, "--drift-ppm=0");

        assertThat(ran.code()).as(ran.err()).isZero();
        Measurement clock = BenchFile.read(
                        Files.writeString(folder.resolve("bench.toml"), BenchFile.template() + ran.out()))
                .plannedTraits()
                .clockPpm();
        assertThat(clock.value()).isCloseTo(ppm, within(clock.uncertainty()));
        assertThat(clock.uncertainty()).isLessThan(1.5);
    }

    @ParameterizedTest
    @CsvSource({
        "--tone=1000, " + TONE + " vol 0.3 trim 0 =400000s =400001s, jumps at 8.",
        "--pps, " + PULSES + " trim 0 =420000s =420048s, jumps at 8.",
        "--tone=1000, synth 20 sine 1100 vol 0.3, no steady tone",
        "--tone=1000, synth 5 sine 1000 vol 0.3, no steady tone",
        "--tone=1000, synth 20 pinknoise, no steady tone",
        "--pps, " + TONE + " vol 0.3, no regular pulse",
        "--pps, synth 20 whitenoise vol 0.3, no regular pulse",
        "--pps, trim 0 20, no regular pulse"
    })
    void aReferenceThatCannotBeTrustedGivesNoCalibration(String reference, String effects, String cause)
            throws Exception {
        Ran ran = Ran.dsc("bench", "calibrate", "--recording", sox(effects), reference);
        assertThat(ran.code()).isEqualTo(2);
        assertThat(ran.out()).isEmpty();
        assertThat(ran.err()).contains("reference.wav", cause);
    }

    private Path sox(String effects) throws Exception {
        try (Programs programs = new Programs(folder)) {
            programs.run("sox -R -r 48000 -n -r 48000 -b 16 reference.wav " + effects);
        }
        return folder.resolve("reference.wav");
    }
}

package dsc.modem.audio;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.protocol.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tone files hold 0.3 s of 1000 Hz at 8 kHz, and were written by ffmpeg. */
class DamagedAudioTest {
    @Provide
    Arbitrary<String> files() {
        return Arbitraries.of("tone.wav", "tone.aiff", "tone.au", "tone.flac", "tone.mp3");
    }

    @ParameterizedTest
    @CsvSource({"tone.wav, 0.01", "tone.aiff, 0.01", "tone.au, 0.01", "tone.flac, 0.0001", "tone.mp3, 0.02"})
    void readsTheToneInTimeAndAtItsLevel(String name, double tolerance) throws IOException {
        AudioSource source = Wav.open(resource(name));
        float[] samples = Wav.readAll(source);

        assertThat(source.rate()).isEqualTo(8000);
        assertThat(source.warnings()).isEmpty();
        for (int n = 600; n < 1800; n++) {
            assertThat(Math.abs(samples[n] - Math.sin(2 * Math.PI * n / 8) / 8)).isLessThan(tolerance);
        }
    }

    @Property(tries = 1000, seed = "7")
    void aDamagedFileGivesSamplesOrAMessage(@ForAll("files") String name, @ForAll long seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        byte[] file = resource(name);
        int reach = random.nextBoolean() ? 100 : file.length;
        for (int changes = random.nextInt(1, 6); changes > 0; changes--) {
            file[random.nextInt(reach)] = (byte) (random.nextBoolean() ? random.nextInt() : random.nextInt(-1, 1));
        }
        int length = random.nextInt(4) == 0 ? random.nextInt(reach) : file.length;

        try (AudioSource source = Wav.open(Arrays.copyOf(file, length))) {
            float[] samples = Wav.readAll(source);
            assertThat(source.rate()).isPositive();
            assertThat(samples.length).isLessThan(1 << 22);
            assertThat(Samples.largestDifference(samples, samples, 0, samples.length))
                    .as("NaN unless every sample is finite")
                    .isZero();
        } catch (InputException e) {
            assertThat(e).hasMessageStartingWith("test.wav: ");
        }
    }

    private static byte[] resource(String name) throws IOException {
        try (InputStream in = DamagedAudioTest.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }
}

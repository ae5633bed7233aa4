package dsc.modem.audio;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.modem.channel.Noise;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that sox and ffmpeg write give us the samples that ffmpeg reads from them. */
@EnabledIfSystemProperty(named = "dsc.realParts", matches = "true")
class OtherProgramsTest {
    private static final String FFMPEG = "ffmpeg -v error -i in.wav ";

    @TempDir
    Path folder;

    @BeforeEach
    void writeNoise() throws Exception {
        try (SampleWriter writer = SampleWriter.wav(folder.resolve("in.wav"), new PcmFormat(Encoding.S24, 48000, 2))) {
            writer.write(Noise.white(new float[48000], 0.15, 1));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sox in.wav -t wav -b 8 out",
                "sox in.wav -t wav -b 32 out",
                "sox in.wav -t wav -e float -b 64 out",
                "sox in.wav -t wav -e a-law out",
                "sox in.wav -t aiff out",
                "sox in.wav -t au -e mu-law out",
                "sox in.wav -t flac -C 8 -r 192000 out",
                "sox in.wav -t mp3 out",
                "sox in.wav -t s16 - | sox -V1 -t s16 -r 48000 -c 2 - -t wav - | cat > out",
                FFMPEG + "-c:a pcm_f32le -rf64 always -f wav out",
                FFMPEG + "-c:a pcm_s24le -ac 6 -metadata title=x -f wav - | cat > out",
                FFMPEG + "-c:a pcm_s16le -f aiff out",
                FFMPEG + "-f au - | cat > out",
                FFMPEG + "-f flac - | cat > out",
                FFMPEG + "-ar 8000 -ac 1 -f mp3 out",
                FFMPEG + "-ar 22050 -q:a 5 -f mp3 out",
                FFMPEG + "-ar 44100 -f mp3 out"
            })
    void readsWhatFfmpegReads(String command) throws Exception {
        run(command + " && ffmpeg -v error -i out -f f32le reference");
        float[] ours;
        float[] theirs;
        try (AudioSource source = AudioFiles.open(folder.resolve("out"));
                AudioSource reference = AudioFiles.raw(
                        folder.resolve("reference"), new PcmFormat(Encoding.F32, 1, 1), ByteOrder.LITTLE_ENDIAN)) {
            ours = Wav.readAll(source);
            theirs = Wav.readAll(reference);
            assertThat(source.warnings()).isEmpty();
        }

        int padding = command.contains("mp3") ? 2 * 1152 : 0;
        assertThat(ours.length).isBetween(theirs.length, theirs.length + padding);
        assertThat(Samples.largestDifference(ours, theirs, 0, theirs.length)).isLessThan(1e-5);
    }

    /** ffmpeg takes these samples for little-endian, so the reference is what went in. */
    @Test
    void readsBigEndianWav() throws Exception {
        run("sox in.wav -B -b 16 out.wav");
        float[] in = AudioFiles.read(folder.resolve("in.wav")).samples();
        float[] out = AudioFiles.read(folder.resolve("out.wav")).samples();

        assertThat(Samples.largestDifference(in, out, 0, in.length)).isLessThan(1e-4);
    }

    @Test
    void aDamagedFlacFrameDoesNotMoveWhatFollows() throws Exception {
        run("sox in.wav out.flac");
        byte[] file = Files.readAllBytes(folder.resolve("out.flac"));
        float[] whole = Wav.readAll(Wav.open(file));
        Arrays.fill(file, file.length / 3, file.length / 3 + 100, (byte) 0);
        AudioSource source = Wav.open(file);

        assertThat(Wav.readAll(source))
                .hasSameSizeAs(whole)
                .endsWith(Arrays.copyOfRange(whole, whole.length - 1000, whole.length));
        assertThat(source.warnings()).singleElement().asString().contains("damaged");
    }

    private void run(String command) throws Exception {
        Process process = new ProcessBuilder("sh", "-c", command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes());
        assertThat(process.waitFor()).as(output).isZero();
    }
}

package dsc.modem.audio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dsc.protocol.InputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class AudioFilesTest {
    private static final byte[] DATA = Wav.shorts(0, 16384, -32768, 8192, -8192, 0);
    private static final float[] SAMPLES = {0, 0.5f, -1, 0.25f, -0.25f, 0};

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(longs = {12, 0, 0xffffffffL, 0x7fffffffL, 0x7ffff000L, 0x80000000L, 2})
    void readsAllTheDataWhateverSizeTheHeaderStates(long size) {
        AudioSource source = Wav.open(Wav.mono16().chunk("data", size, DATA).bytes());

        assertThat(Wav.readAll(source)).containsExactly(SAMPLES);
        assertThat(source.warnings()).isEmpty();
    }

    @Test
    void readsWhatAFileCutShortStillHoldsAndSaysSo() {
        AudioSource source =
                Wav.open(Wav.mono16().chunk("data", 100, DATA).raw(new byte[1]).bytes());

        assertThat(Wav.readAll(source)).containsExactly(SAMPLES);
        assertThat(source.warnings()).singleElement().asString().contains("cut short");
    }

    @Test
    void passesOverOtherChunksPaddedOrNot() {
        Wav wav = new Wav("RIFF")
                .chunk("JUNK", new byte[100_001])
                .format(1, 1, 8000, 16)
                .chunk("bext", 3, new byte[3])
                .chunk("data", DATA)
                .chunk("LIST", "INFOISFT".getBytes(ISO_8859_1))
                .chunk("id3 ", new byte[33]);

        assertThat(wav.samples()).containsExactly(SAMPLES);
    }

    @Test
    void joinsTheDataChunksOfAKiwiSdr() {
        Wav wav = Wav.mono16()
                .chunk("data", Wav.shorts(16384))
                .chunk("kiwi", new byte[10])
                .chunk("data", Wav.shorts(8192));

        assertThat(wav.samples()).containsExactly(0.5f, 0.25f);
    }

    @Test
    void takesTheSizeOfRf64FromItsDs64Chunk() {
        byte[] sizes = Wav.little(28).putLong(0).putLong(DATA.length).array();
        Wav wav = new Wav("RF64")
                .chunk("ds64", sizes)
                .format(1, 1, 8000, 16)
                .chunk("data", 0xffffffffL, DATA)
                .chunk("LIST", new byte[20]);

        assertThat(wav.samples()).containsExactly(SAMPLES);
    }

    @Test
    void readsAnExtensibleHeaderAndSilencesFloatsThatAreNoNumber() {
        byte[] format = Wav.shorts(0xfffe, 1, 8000, 0, 0, 0, 4, 32, 22, 32, 4, 0, 3, 0, 0, 0, 0, 0, 0, 0);
        byte[] data = Wav.little(12)
                .putFloat(0.3f)
                .putFloat(Float.NaN)
                .putFloat(Float.NEGATIVE_INFINITY)
                .array();

        assertThat(new Wav("RIFF").chunk("fmt ", format).chunk("data", data).samples())
                .containsExactly(0.3f, 0, 0);
    }

    @ParameterizedTest
    @CsvSource({"6, ALAW", "7, ULAW"})
    void expandsEveryG711CodeAsTheJdkDoes(int tag, String law) throws IOException {
        byte[] codes = new byte[256];
        for (int i = 0; i < codes.length; i++) {
            codes[i] = (byte) i;
        }
        AudioFormat format = new AudioFormat(new AudioFormat.Encoding(law), 8000, 8, 1, 1, 8000, false);
        byte[] linear = AudioSystem.getAudioInputStream(
                        new AudioFormat(8000, 16, 1, true, false), stream(codes, format))
                .readAllBytes();

        assertThat(new Wav("RIFF").format(tag, 1, 8000, 8).chunk("data", codes).samples())
                .containsExactly(Wav.mono16().chunk("data", linear).samples());
    }

    @ParameterizedTest
    @ValueSource(strings = {"WAVE", "AIFF", "AU"})
    void readsWhatTheJdkWrites(String type) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        AudioSystem.write(
                stream(DATA, new AudioFormat(44100, 16, 2, true, false)),
                type.equals("AU")
                        ? AudioFileFormat.Type.AU
                        : type.equals("AIFF") ? AudioFileFormat.Type.AIFF : AudioFileFormat.Type.WAVE,
                file);
        AudioSource source = Wav.open(file.toByteArray());

        assertThat(source.rate()).isEqualTo(44100);
        assertThat(source.channels()).isEqualTo(2);
        assertThat(Wav.readAll(source)).containsExactly(SAMPLES);
    }

    @ParameterizedTest
    @EnumSource(names = {"U8", "S16", "S24", "S32", "F32", "F64"})
    void writesWavThatTheJdkAndWeRead(Encoding encoding) throws Exception {
        Path file = folder.resolve("wrong extension.MP3");
        float[] samples = {0, 0.5f, -1, 0.3f, 1};
        try (SampleWriter writer = SampleWriter.wav(file, new PcmFormat(encoding, 22050, 1))) {
            writer.write(samples);
        }

        assertThat(AudioSystem.getAudioFileFormat(file.toFile()).getFrameLength())
                .isEqualTo(samples.length);
        assertThat(AudioFiles.read(file).samples())
                .containsExactly(samples, within(Math.max(1e-7f, Math.scalb(1f, 1 - 8 * encoding.bytes()))));
    }

    @ParameterizedTest
    @CsvSource({
        "'', it is empty",
        "\u00ff\u00fb\u0002@...., free-format MP3 cannot be read; convert it first",
        "OggS...., Ogg cannot be read; convert it first: ffmpeg",
        "....ftypM4A , M4A or MP4 cannot be read; convert it first: ffmpeg",
        "RIFF....WAVEfm, the file ends inside its header",
        "RIFF....WAVEJUNKzzzz, longer than the limit of 64 MB",
        "just some text, 'not WAV, FLAC, MP3, AIFF or AU'"
    })
    void namesTheFileAndTheCause(String content, String cause) {
        assertThatThrownBy(() -> Wav.open(content.getBytes(ISO_8859_1)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("test.wav: ")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource({"17, 1, 8000, 4, convert it first", "1, 0, 8000, 16, 0 channels", "1, 1, 0, 16, 0 samples a second"})
    void refusesAFormatThatItCannotRead(int tag, int channels, int rate, int bits, String cause) {
        Wav wav = new Wav("RIFF").format(tag, channels, rate, bits).chunk("data", DATA);

        assertThatThrownBy(wav::samples).isInstanceOf(InputException.class).hasMessageContaining(cause);
    }

    private static AudioInputStream stream(byte[] bytes, AudioFormat format) {
        return new AudioInputStream(new ByteArrayInputStream(bytes), format, bytes.length / format.getFrameSize());
    }
}

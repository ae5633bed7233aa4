package dsc.cli.audio;

import static dsc.cli.Ran.line;
import static dsc.cli.audio.KnownCalls.ALERT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dsc.cli.Ran;
import dsc.cli.print.CallCsv;
import dsc.modem.audio.AudioFiles;
import dsc.modem.audio.SampleWriter;
import dsc.modem.channel.Distortion;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecodeCommandTest {
    private static final String ALERT_JSON = "[112,112,44,1,23,45,60,101,3,50,61,29,4,14,30,100,127]";

    @TempDir
    Path folder;

    @Test
    void printsTheAgreedKeys() throws IOException {
        Path file = alert("a.wav", "--band vhf --pad 0.41");
        JsonNode call = line("decode --format json", file).call();

        assertThat(call.get("file").asText()).isEqualTo(file.toString());
        assertThat(call.get("band").asText()).isEqualTo("vhf");
        assertThat(call.get("start_s").doubleValue()).isCloseTo(0.41, within(0.0001));
        assertThat(call.get("end_s").doubleValue()).isCloseTo(0.86, within(0.0001));
        assertThat(call.get("symbols")).hasToString(ALERT_JSON);
        assertThat(call.get("ecc").intValue()).isEqualTo(32);
        assertThat(call.get("ecc_ok").booleanValue()).isTrue();
        assertThat(call.get("complete").booleanValue()).isTrue();
        assertThat(call.get("expansion").isNull()).isTrue();
        assertThat(call.at("/signal/y_hz").doubleValue()).isCloseTo(1300, within(0.1));
        assertThat(call.at("/signal/b_hz").doubleValue()).isCloseTo(2100, within(0.1));
        assertThat(call.at("/signal/baud").doubleValue()).isCloseTo(1200, within(0.006));
        assertThat(call.at("/signal/dot_bits").intValue()).isEqualTo(20);
        assertThat(call.has("iq")).isFalse();
    }

    @Test
    void textGivesWordsAndSymbolsAndNamesAWrongEcc() {
        Ran ran = line("decode", alert("a.wav", "--band hf --rate 8000 --ecc 5"));

        assertThat(ran.succeeded().out())
                .contains("MF/HF: distress alert from 440123456", "flooding", ALERT, "ECC 05 WRONG, should be 32");
    }

    @Test
    void aFolderComesOutInFileOrderWhateverIsWrongWithSomeOfIt() throws IOException {
        Path slow = alert("a.wav", "--band vhf --rate 8000 --pad 60");
        Path quick = alert("sub/b c.WAV", "--band vhf --rate 8000");
        List<String> expected = new ArrayList<>(List.of(slow.toString(), quick.toString()));
        for (int i = 10; i < 20; i++) {
            expected.add(Files.copy(quick, folder.resolve("z" + i + ".mp3")).toString());
        }
        Files.writeString(folder.resolve("broken.wav"), "RIFF");
        Files.writeString(folder.resolve("notes.txt"), "passed over");
        Files.writeString(folder.resolve("._a.wav"), "passed over");

        Ran ran = line("decode --format json", folder, folder.resolve("absent.wav"));

        assertThat(ran.code()).isEqualTo(2);
        assertThat(ran.calls()).extracting(call -> call.get("file").asText()).isEqualTo(expected);
        assertThat(ran.err().lines()).hasSize(2);
        assertThat(ran.err()).contains("broken.wav: not WAV", "absent.wav: no such file");
    }

    @ParameterizedTest
    @CsvSource({"vhf, 0.001, 0, 1", "vhf, 0.02, 0.7, 1", "hf, 0.02, -0.7, 1", "vhf, 30, 0, 0.9"})
    void readsAudioThatIsQuietShiftedOrClipped(String band, float gain, float shift, double clip) throws IOException {
        Path file = alert("a.wav", "--rate 16000 --band " + band);
        float[] samples = AudioFiles.read(file).samples();
        for (int n = 0; n < samples.length; n++) {
            samples[n] = samples[n] * gain + shift;
        }
        SampleWriter.writeWav(file, 16_000, Distortion.clip(samples, clip));

        assertThat(line("decode --format json", file).call().get("symbols")).hasToString(ALERT_JSON);
    }

    @ParameterizedTest
    @CsvSource({"a.wav, ''", "a.flac, ''", "a.raw, --rate 48k", "a.f32, --raw f32 --rate 48000", "a.wav, --rate 8000"})
    void readsStandardInput(String name, String options) throws IOException {
        InputStream before = System.in;
        System.setIn(new ByteArrayInputStream(Files.readAllBytes(alert(name, "--band vhf"))));
        try {
            JsonNode call = line("decode - --format json " + options).call();

            assertThat(call.get("file").asText()).isEqualTo("-");
            assertThat(call.get("symbols")).hasToString(ALERT_JSON);
        } finally {
            System.setIn(before);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "a.wav, --iq, --iq",
        "a.wav, --iq, ''",
        "a.cu8, --rate 1.024M --offset -200k, --rate 1024000 --offset -200000",
        "a.cs16, --rate 96000, --rate 96k",
        "a.cf32, '', --rate 48000",
        "a.sigmf-meta, --rate 250k --offset 50k, ''"
    })
    void measuresTheTransmitterInIq(String name, String written, String read) throws IOException {
        alert(name, "--band vhf --index 1.7 --carrier-error 800 --ebn0 45 " + written);
        JsonNode call = line("decode --format json " + read, folder).call();

        assertThat(call.get("symbols")).hasToString(ALERT_JSON);
        assertThat(call.at("/iq/y_index").doubleValue()).isCloseTo(1.7, within(0.017));
        assertThat(call.at("/iq/b_index").doubleValue()).isCloseTo(1.7, within(0.017));
        assertThat(call.at("/iq/pre_emphasis_db").doubleValue()).isCloseTo(6.02, within(0.1));
        assertThat(call.at("/iq/carrier_error_hz").doubleValue()).isCloseTo(800, within(1.0));
    }

    @Test
    void rawSamplesNeedARate() {
        Ran ran = line("decode", alert("a.cs16", "--band vhf"));

        assertThat(ran.code()).isEqualTo(2);
        assertThat(ran.err()).contains("a.cs16: samples without a header need --rate");
    }

    @Test
    void csvKeepsTextAsTextAndNumbersAsNumbers() {
        assertThat(CallCsv.line(List.of("=cmd()", "@a,b", "-1+2", "-1.5", "a\"b")))
                .isEqualTo("'=cmd(),\"'@a,b\",'-1+2,-1.5,\"a\"\"b\"");
    }

    @ParameterizedTest
    @CsvSource({"tr-TR, csv", "de-DE, text", "ko-KR, json"})
    void printsTheSameInAnyLocale(String locale, String format) {
        Path file = alert("A.AIFF", "--band vhf");
        String usual = line("decode --format " + format, folder).succeeded().out();
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(locale));
        try {
            assertThat(line("decode --format " + format, folder).out())
                    .isEqualTo(usual)
                    .contains(file.getFileName().toString());
        } finally {
            Locale.setDefault(before);
        }
    }

    private Path alert(String name, String options) {
        Path file = folder.resolve(name);
        line("encode " + options, "--symbols", ALERT, "--out", file).succeeded();
        return file;
    }
}

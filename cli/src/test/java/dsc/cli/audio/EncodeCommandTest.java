package dsc.cli.audio;

import static dsc.cli.Ran.line;
import static dsc.cli.audio.KnownCalls.ALERT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dsc.cli.Ran;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodeCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --band vhf --from 440123456 --nature flooding --position 35°06'N129°04'E --time 14:30 \
              | 112 112 44 01 23 45 60 101 03 50 61 29 04 14 30 100 127, ECC 32
            --band hf --from 440123456 --format distress \
              | 112 112 44 01 23 45 60 107 99 99 99 99 99 88 88 109 127
            --band vhf --from 440123456 --nature fire --lat -34.6 --lon -58.5 --time unknown \
              | 112 112 44 01 23 45 60 100 33 43 60 58 30 88 88 100 127
            --band hf --from 215322000 --to 004634060 --tc1 test \
              | 120 120 00 46 34 06 00 108 21 53 22 00 00 118 126 126 126 126 126 126 126 117, ECC 85
            --band hf --from 219015521 --to 999999999 --frequency 2265,0 --tx-frequency 2265kHz \
              | 120 120 99 99 99 99 90 100 21 90 15 52 10 109 126 02 26 50 02 26 50 117, ECC 94
            --band vhf --from 004400101 --format all-ships --tc1 110 --distress-id 440123456 --nature 101 \
              --position 35°06'N129°04'E --time 1430 \
              | 116 116 112 00 44 00 10 10 110 44 01 23 45 60 101 03 50 61 29 04 14 30 100 127, ECC 22
            --band vhf --from 004400101 --to 440123456 --tc1 position \
              | 120 120 44 01 23 45 60 108 00 44 00 10 10 121 126 126 126 126 126 126 126 117, ECC 97
            --band vhf --from 440123456 --to 004400101 --tc1 121 --position 35°06'N129°04'E --time 14:30 --eos 122 \
              | 120 120 00 44 00 10 10 108 44 01 23 45 60 121 126 03 50 61 29 04 126 14 30 122, ECC 21
            --band vhf --from 440123456 --to 044012345 --channel 6 \
              | 114 114 04 40 12 34 50 100 44 01 23 45 60 100 126 90 00 06 126 126 126 127
            --band hf --from 440123456 --to 40N120E,7x15 --category urgency --frequency 2182 \
              | 102 102 04 01 20 07 15 110 44 01 23 45 60 109 126 02 18 20 126 126 126 127
            --band hf --from 440123456 --to 004400101 --frequency ch1206 \
              | 120 120 00 44 00 10 10 100 44 01 23 45 60 109 126 30 12 06 126 126 126 117
            --band hf --from 440123456 --to 004400101 --channel 1206 \
              | 120 120 00 44 00 10 10 100 44 01 23 45 60 109 126 30 12 06 126 126 126 117
            --band vhf --from 440123456 --to 004400101 --number 0012345 \
              | 123 123 00 44 00 10 10 100 44 01 23 45 60 100 126 126 126 126 105 00 01 23 45 117
            """)
    void laysOutNamedFields(String options, String symbols) {
        assertThat(encode("a.wav", "--rate 8000 " + options).succeeded().out()).contains("symbols    " + symbols);
    }

    @Test
    void writes16BitMonoUnlessToldOtherwise() throws Exception {
        encode("a.wav", "--band vhf", "--symbols", ALERT).succeeded();

        AudioFormat format =
                AudioSystem.getAudioFileFormat(folder.resolve("a.wav").toFile()).getFormat();
        assertThat(format.matches(new AudioFormat(48_000, 16, 1, true, false))).isTrue();
        assertThat(folder.toFile().list()).containsExactly("a.wav");
    }

    @Test
    void anAttemptHasItsExpansionAfterTheLastAlert() throws IOException {
        encode(
                        "a.au",
                        "--band vhf --from 440123456 --nature 101 --repeat 5",
                        "--position",
                        "35 06.1234 N 129 04.5678 E")
                .succeeded();

        List<JsonNode> calls = line("decode --format json", folder).calls();
        assertThat(calls)
                .extracting(call -> call.get("expansion").toString())
                .containsExactly("null", "null", "null", "null", "[100,12,34,56,78,127]");
        assertThat(calls.get(4).get("start_s").doubleValue()).isCloseTo(0.1 + 4 * 0.45, within(0.0001));
    }

    @Test
    void makesAFaultySignalToOrder() throws IOException {
        String faults = "--ecc wrong --dots 31 --tone-offset 15 --rate-error 200 --ebn0 35";
        encode("a.wav", "--band vhf " + faults, "--symbols", ALERT).succeeded();

        JsonNode call = line("decode --format json", folder).call();
        assertThat(call.get("ecc").intValue()).isEqualTo(33);
        assertThat(call.get("ecc_ok").booleanValue()).isFalse();
        assertThat(call.at("/signal/dot_bits").intValue()).isEqualTo(31);
        assertThat(call.at("/signal/y_hz").doubleValue()).isCloseTo(1315, within(0.2));
        assertThat(call.at("/signal/baud").doubleValue()).isCloseTo(1200.24, within(0.02));
        assertThat(call.at("/signal/ebn0_db").doubleValue()).isCloseTo(35, within(1.0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.wav | --symbols 112,128 --band vhf                        | --symbols: symbol 2
            a.wav | --symbols 112,127                                   | --band: say vhf or hf
            a.wav | --symbols 112,127 --band vhf --from 440123456       | either the symbols or named fields
            a.wav | --band vhf --from 44012345 --nature 101             | --self-id: an MMSI has nine digits
            a.wav | --band vhf --from 440123456 --nature floding        | 101 (flooding)
            a.wav | --band vhf --from 440123456 --nature 101 --channel 6 | --channel: this kind of call has no place
            a.wav | --band hf --from 440123456 --to 440123457 --frequency 12,290 | too low
            a.wav | --symbols 112,127 --band vhf --rate 100             | --rate must be from 8000
            a.wav | --symbols 112,127 --band vhf --index 2.5            | need IQ output
            a.wav | --symbols 112,127 --band vhf --iq --offset 20k      | --rate of at least 64000
            a.mp3 | --symbols 112,127 --band vhf                        | convert it: ffmpeg
            """)
    void refusesWithTheCauseAndLeavesAnOlderFileAlone(String name, String options, String cause) throws IOException {
        Path older = Files.writeString(folder.resolve(name), "older");

        Ran ran = encode(name, options);

        assertThat(ran.code()).isEqualTo(2);
        assertThat(ran.err()).contains(cause);
        assertThat(older).hasContent("older");
    }

    private Ran encode(String name, String options, String... more) {
        Object[] whole = Stream.concat(Stream.of("--out", folder.resolve(name)), Stream.of(more))
                .toArray();
        return line("encode " + options, whole);
    }
}

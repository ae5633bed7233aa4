package dsc.cli.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dsc.cli.Ran;
import dsc.modem.Modulation;
import dsc.modem.audio.Encoding;
import dsc.modem.audio.PcmFormat;
import dsc.modem.audio.SampleWriter;
import dsc.protocol.Band;
import dsc.protocol.Frame;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Recordings of IQ open with no options, by their own names and headers. */
class SdrRecordingsTest {
    private static final int RATE = 12_000;
    private static final int SECONDS = 8;
    private static final long CENTRE_HZ = 8_412_000;
    private static final long DISTRESS_HZ = 8_414_500;

    @TempDir
    Path folder;

    private final float[] iq = new float[2 * SECONDS * RATE];

    /** Adds an alert, by the definition of FSK, from a sender whose identity ends in the given digits. */
    private void send(long hz, double startS, int digits) {
        Modulation tones = Modulation.of(Band.HF);
        List<Integer> alert = List.of(112, 112, 44, 1, 23, digits, 60, 101, 3, 50, 61, 29, 4, 14, 30, 109, 127);
        boolean[] bits = Frame.of(alert, 20).bits();
        int perBit = RATE / Band.HF.baud();
        double phase = 0;
        for (int n = 0; n < bits.length * perBit; n++) {
            phase += 2 * Math.PI * (hz - CENTRE_HZ + (bits[n / perBit] ? tones.yHz() : tones.bHz()) - 1700) / RATE;
            int at = 2 * (n + (int) (startS * RATE));
            iq[at] += (float) (0.2 * Math.cos(phase));
            iq[at + 1] += (float) (0.2 * Math.sin(phase));
        }
    }

    private Path write(String name) throws IOException {
        Path file = folder.resolve(name);
        if (name.endsWith(".raw")) {
            return Files.write(file, bytes(iq));
        }
        try (SampleWriter writer = SampleWriter.wav(file, new PcmFormat(Encoding.S16, RATE, 2))) {
            writer.write(iq);
        }
        return file;
    }

    private static byte[] bytes(float[] samples) {
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * samples.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(samples);
        return bytes.array();
    }

    private static List<JsonNode> decode(Path file) {
        Ran ran = Ran.line("decode --format json", file).succeeded();
        assertThat(ran.err()).doesNotContain("warning");
        return ran.calls();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "20260101T120000Z_8412000_iq.wav", "kiwi.example_2026-01-01T12_00_00Z_8412.00_iq.wav",
                "SDRuno_20260101_120000Z_8412kHz.wav", "HDSDR_20260101_120000Z_8412kHz_RF.wav",
                "SDRSharp_20260101_120000Z_8412000Hz_IQ.wav", "baseband_8412000Hz_12-00-00_01-01-2026.wav",
                "gqrx_20260101_120000_8412000_12000_fc.raw"
            })
    void theNameGivesTheCentreAndTheTime(String name) throws IOException {
        send(DISTRESS_HZ, 0.5, 45);
        assertThat(decode(write(name))).singleElement().satisfies(call -> {
            assertThat(call.get("frequency_hz").asLong()).isEqualTo(DISTRESS_HZ);
            assertThat(call.at("/iq/carrier_error_hz").asDouble()).isCloseTo(0, within(0.1));
            assertThat(call.get("time").asText()).endsWith(":00.500Z");
        });
    }

    @Test
    void callsOnNeighbouringFrequenciesAreEachReadOnce() throws IOException {
        List<Long> frequencies = List.of(DISTRESS_HZ, 8_415_000L, 8_415_500L);
        for (int i = 0; i < frequencies.size(); i++) {
            send(frequencies.get(i), 0.3 + 0.77 * i, i);
        }
        List<JsonNode> calls = decode(write("SDRSharp_20260101_120000Z_8412000Hz_IQ.wav"));
        assertThat(calls).hasSize(frequencies.size()).allSatisfy(call -> {
            assertThat(call.get("ecc_ok").asBoolean()).isTrue();
            assertThat(call.get("frequency_hz").asLong())
                    .isEqualTo(frequencies.get(call.at("/symbols/5").asInt()));
        });
    }

    @Test
    void anAssumedCentreFailsNoCarrier() throws IOException {
        send(CENTRE_HZ + 500, 0.5, 45);
        assertThat(Ran.line("check --direct --iq", write("capture.wav")).out())
                .contains("INCONCLUSIVE [carrier]")
                .doesNotContain("FAIL [carrier", "FAIL [tones");
    }

    @Test
    void aSigMfArchiveKeepsItsTimingAcrossAGap() throws IOException {
        send(DISTRESS_HZ, 0.5, 45);
        int at = 4 * RATE;
        int lost = 1000;
        float[] kept = Arrays.copyOf(iq, iq.length - 2 * lost);
        System.arraycopy(iq, 2 * (at + lost), kept, 2 * at, kept.length - 2 * at);
        String meta = """
                {"global": {"core:datatype": "cf32_le", "core:sample_rate": %d},
                 "captures": [{"core:sample_start": 0, "core:global_index": 0, "core:frequency": %d},
                              {"core:sample_start": %d, "core:global_index": %d}]}
                """.formatted(RATE, CENTRE_HZ, at, at + lost);
        Path archive = folder.resolve("watch.sigmf.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            zip.putNextEntry(new ZipEntry("watch/watch.sigmf-data"));
            zip.write(bytes(kept));
            zip.putNextEntry(new ZipEntry("watch/watch.sigmf-meta"));
            zip.write(meta.getBytes(StandardCharsets.UTF_8));
        }
        assertThat(Ran.line("decode --format json", archive)
                        .call()
                        .get("ecc_ok")
                        .asBoolean())
                .isTrue();
    }
}

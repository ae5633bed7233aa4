package dsc.modem.iq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dsc.modem.audio.AudioSource;
import dsc.modem.audio.Samples;
import dsc.modem.channel.Noise;
import dsc.protocol.InputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IqFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"cu8", "ci8", "ci16_le", "ci16_be", "cf32_le"})
    void findsChannel70InASigMfRecordingBesideAStrongerNeighbour(String type) throws IOException {
        float[] iq = Textbook.alert(Textbook.fm(2, 2, 50_300), 1200, 240_000).samples();
        float[] neighbour = Textbook.steady(1000, 3, 75_000, 240_000).samples();
        ByteBuffer data = ByteBuffer.allocate(4 * iq.length)
                .order(type.endsWith("_be") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        for (int n = 0; n < iq.length; n++) {
            double value = 0.3 * iq[n] + 1.6 * neighbour[n % neighbour.length];
            switch (type) {
                case "cu8" -> data.put((byte) Math.round(127.5 + 127.5 * value));
                case "ci8" -> data.put((byte) Math.round(127 * value));
                case "cf32_le" -> data.putFloat((float) value);
                default -> data.putShort((short) Math.round(32767 * value));
            }
        }
        Files.write(folder.resolve("a.sigmf-data"), Arrays.copyOf(data.array(), data.position()));
        Files.writeString(folder.resolve("a.sigmf-meta"), """
                {"annotations": [{"core:sample_start": 0, "core:frequency": 1}],
                 "global": {"core:datatype": "%s", "core:sample_rate": 2.4e5, "core:version": "1.2.0"},
                 "captures": [{"core:sample_start": 0, "core:frequency": 156475000}]}
                """.formatted(type));
        List<IqCall> calls = new ArrayList<>();

        IqRecording recording = SigMf.open(folder.resolve("a.sigmf-data"));
        try (AudioSource source = recording.source()) {
            assertThat(source.channels()).isEqualTo(2);
            assertThat(recording.dscFrequency()).contains(156_525_000L);
            IqDecoder.decode(recording, null, 50_000, calls::add);
        }

        assertThat(calls).singleElement().satisfies(found -> {
            assertThat(found.call().reception().call().symbols()).isEqualTo(Textbook.ALERT);
            assertThat(found.emission().bIndex().value()).isCloseTo(2, within(0.02));
            assertThat(found.emission().carrierErrorHz().value()).isCloseTo(300, within(1.0));
        });
    }

    @Test
    void samplesThatWereNotKeptCountAsTimeAndTheDataMayHaveAnotherName() throws IOException {
        Files.write(folder.resolve("capture.bin"), new byte[2 * 2 * 24_000]);
        Path meta = Files.writeString(folder.resolve("a.sigmf-meta"), """
                {"global": {"core:datatype": "ci8", "core:sample_rate": 24000, "core:dataset": "capture.bin"},
                 "captures": [{"core:sample_start": 0, "core:global_index": 1000},
                              {"core:sample_start": 24000, "core:global_index": 5761000}]}
                """);
        List<Double> starts = new ArrayList<>();

        SigMf.read(meta, stretch -> starts.add(stretch.startS()));

        assertThat(starts).containsExactly(0.0, 240.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"global": {"core:datatype": "cu8"}}                            | core:sample_rate
            {"global": {"core:datatype": "rf32_le", "core:sample_rate": 1}} | core:datatype
            {"global": {"core:num_channels": 2}}                            | more than one channel
            {"global": {"core:datatype": "cu8", "core:sample_rate": 1}, "captures": [{}, {"core:frequency": 2}]} | retuned
            {"global": {"core:datatype": "cu8", "core:sample_rate": 48000}} | a.sigmf-data: no such file
            {"global":                                                      | line 1: not valid JSON
            """)
    void namesWhatIsWrongWithTheMetadata(String meta, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve("a.sigmf-meta"), meta);

        assertThatThrownBy(() -> SigMf.open(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(doubles = {12_001.135, 48_000, 2_048_000})
    void tuningDoesNotDependOnHowTheStreamIsSplit(double rate) {
        float[] iq = Noise.white(new float[60_000], 0.1, 1);
        float[] whole = SsbReceiver.tuner(rate, 1234.5, 12_000).accept(iq, true);
        ChannelFilter tuner = SsbReceiver.tuner(rate, 1234.5, 12_000);
        FloatBuffer pieces = FloatBuffer.allocate(whole.length);
        SplittableRandom random = new SplittableRandom(1);

        for (int at = 0; at < iq.length; ) {
            int end = Math.min(iq.length, at + 2 * random.nextInt(200));
            pieces.put(tuner.accept(Arrays.copyOfRange(iq, at, end), false));
            at = end;
        }
        pieces.put(tuner.accept(new float[0], true));

        assertThat(whole.length / 2.0).isCloseTo(30_000 * 12_000 / rate, within(3.0));
        assertThat(Samples.largestDifference(pieces.array(), whole, 0, whole.length))
                .isLessThan(1e-6);
    }

    @Test
    void upconvertingKeepsTheToneAndItsTiming() {
        float[] wanted = Textbook.steady(2100, 2, 100_000, 250_000).samples();
        float[] got = new Upconverter(48_000, 250_000, 100_000)
                .finish(Textbook.steady(2100, 2, 0, 48_000).samples());

        assertThat(Samples.largestDifference(got, wanted, 1000, 200_000)).isLessThan(0.002);
    }
}

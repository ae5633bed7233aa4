package dsc.bench.link;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PcmTest {
    @ParameterizedTest
    @CsvSource({
        "0.49, 0",
        "0.5, 1",
        "-0.5, 0",
        "-0.51, -1",
        "32766.5, 32767",
        "1e9, 32767",
        "-32767.6, -32768",
        "-Infinity, -32768",
        "NaN, 0"
    })
    void aSampleIsRoundedAndClipped(double sample, short pcm) {
        assertThat(Pcm.clipped(sample)).isEqualTo(pcm);
    }
}

package dsc.bench.link;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PcmTest {
    @ParameterizedTest
    @CsvSource({
        "0.49, 0",
        "0.51, 1",
        "-0.5, 0",
        "-0.51, -1",
        "32766.6, 32767",
        "1e9, 32767",
        "-32767.6, -32768",
        "-Infinity, -32768",
        "NaN, 0"
    })
    void aSampleIsRoundedAndClipped(float sample, short pcm) {
        assertThat(Pcm.clipped(sample)).isEqualTo(pcm);
    }

    @Test
    void everySampleComesBackAsItWas() {
        short[] all = new short[1 << Short.SIZE];
        for (int i = 0; i < all.length; i++) {
            all[i] = (short) i;
        }

        assertThat(Pcm.samples(new short[] {Short.MIN_VALUE, 0, 16_384})).containsExactly(-1, 0, 0.5f);
        assertThat(Pcm.of(Pcm.samples(all))).isEqualTo(all);
    }
}

package dsc.bench.sdr.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dsc.bench.io.Glitch;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FrequencyScannerTest {
    private final FrequencyScanner scanner = new FrequencyScanner(List.of(1L, 2L, 3L));

    @Test
    void itStaysOnASignalAndMovesOnAfterIt() {
        IntStream.range(0, 1000).forEach(tick -> scanner.movesOn(true, scanner.hertz() == 3));
        assertThat(scanner.hertz()).isEqualTo(3);
        IntStream.range(0, 16).forEach(tick -> scanner.movesOn(true, false));
        assertThat(scanner.hertz()).isEqualTo(1);
    }

    @Test
    void aRoundLongerThanTheDotsOfACallProvesNoSilence() {
        assertThatThrownBy(() -> IntStream.range(0, 200).forEach(tick -> scanner.movesOn(tick % 20 == 0, false)))
                .isInstanceOf(Glitch.class)
                .hasMessageContaining("too long to scan");
    }
}

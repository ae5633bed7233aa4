package dsc.bench.instrument;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class FsiTunerTest {
    @Test
    void theDialStands1700HzBelowTheAssignedFrequency() {
        assertThat(FsiTuner.sentence(2_187_500).line()).startsWith("$CDFSI,021858,021858,m,1,C*");
        assertThat(FsiTuner.sentence(156_525_000).line()).startsWith("$CDFSI,900070,900070,d,1,C*");
    }

    @Test
    void aFrequencyBetweenItsStepsIsNotRounded() {
        assertThatThrownBy(() -> FsiTuner.sentence(4_209_250)).hasMessageContaining("steps of 100 Hz");
    }
}

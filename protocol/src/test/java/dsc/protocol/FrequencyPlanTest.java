package dsc.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrequencyPlanTest {
    @Test
    void distressFrequenciesAndTheirTraffic() {
        assertThat(FrequencyPlan.distress(Band.HF))
                .containsExactly(2_187_500L, 4_207_500L, 6_312_000L, 8_414_500L, 12_577_000L, 16_804_500L);
        assertThat(FrequencyPlan.distress(Band.VHF)).containsExactly(FrequencyPlan.CHANNEL_70);
        assertThat(FrequencyPlan.voiceFor(8_414_500)).hasValue(8_291_000);
        assertThat(FrequencyPlan.telexFor(4_207_500)).hasValue(4_177_500);
        assertThat(FrequencyPlan.telexFor(FrequencyPlan.CHANNEL_70)).isEmpty();
    }

    @Test
    void pairs() {
        assertThat(FrequencyPlan.firstChoices())
                .hasSize(8)
                .startsWith(4_208_000L)
                .endsWith(25_208_500L);
        assertThat(FrequencyPlan.coastReplyTo(18_898_500)).hasValue(19_703_500);
        assertThat(FrequencyPlan.shipReplyTo(2_177_000)).hasValue(2_189_500);
        assertThat(FrequencyPlan.coastReplyTo(2_177_000)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "2177000, true, true", "2189500, true, false", "4220500, false, true", "8414500, true, true",
        "2182000, false, false", "156525000, true, true", "156800000, false, false", "25209500, true, false"
    })
    void whoMayCallWhere(long hertz, boolean ship, boolean coast) {
        assertThat(FrequencyPlan.mayCall(hertz, StationClass.A)).isEqualTo(ship);
        assertThat(FrequencyPlan.mayCall(hertz, StationClass.COAST)).isEqualTo(coast);
    }
}

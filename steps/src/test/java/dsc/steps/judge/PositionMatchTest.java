package dsc.steps.judge;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.protocol.Position;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PositionMatchTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            35 06.7500 N 129 04.7500 E | 35 06 N 129 04 E | false | true
            35 06.7500 N 129 04.7500 E | 35 07 N 129 05 E | true  | true
            35 06.7500 N 129 04.7500 E | 35 07 N 129 05 E | false | false
            59 59.9999 N 179 59.9999 W | 60 00 N 180 00 E | false | true
            34 36.9999 S 058 22.7500 W | 34 37 S 058 22 W | false | true
            35 06.0000 N 129 04.0000 E | 35 05 N 129 04 E | true  | false
            00 01.0000 S 000 01.0000 W | 00 01 N 000 01 W | true  | false
            00 00.0000 N 000 00.0000 E | 00 01 S 000 00 E | true  | false
            """)
    void minutesAreTruncatedUnlessTheyMayBeRoundedOrAreAboutToCarry(
            String fix, String sent, boolean mayRound, boolean right) {
        assertThat(PositionMatch.toTheMinute(Position.parse(sent), Position.parse(fix), mayRound))
                .isEqualTo(right);
    }
}

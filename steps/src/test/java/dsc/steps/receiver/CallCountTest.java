package dsc.steps.receiver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dsc.evidence.Curve;
import dsc.evidence.Verdict;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CallCountTest {
    private static final double LIMIT = ReceiverTest.lostAt(0.01);

    @Test
    void anErrorRatioOfOnePerCentLosesAFifthOfTheCalls() {
        assertThat(LIMIT).isCloseTo(0.190, within(0.001));
    }

    @Test
    void aClearCaseIsDecidedInFewCalls() {
        assertThat(new CallCount(17, 0).against(LIMIT)).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(new CallCount(18, 0).against(LIMIT)).isEqualTo(Verdict.PASS);
        assertThat(new CallCount(4, 4).against(LIMIT)).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(new CallCount(5, 5).against(LIMIT)).isEqualTo(Verdict.FAIL);
    }

    /** A receiver at the very limit is the hardest on both sides. */
    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.19, 0.5})
    void lookingAfterEachCallIsWrongOnceInTwentyAtMost(double limit) {
        SplittableRandom random = new SplittableRandom(1);
        List<Verdict> verdicts = Stream.generate(() -> {
                    CallCount count = CallCount.NONE;
                    while (count.sent() < 200 && count.against(limit) == Verdict.INCONCLUSIVE) {
                        count = count.plus(random.nextDouble() >= limit);
                    }
                    return count.against(limit);
                })
                .limit(4000)
                .toList();

        assertThat(Collections.frequency(verdicts, Verdict.PASS)).isBetween(1, 220);
        assertThat(Collections.frequency(verdicts, Verdict.FAIL)).isBetween(1, 220);
    }

    @Test
    void theBoundsAreThoseOfThePublishedTables() {
        Curve.Point point = new CallCount(20, 2).at(0);

        assertThat(point.low()).isCloseTo(68.30, within(0.01));
        assertThat(point.high()).isCloseTo(98.77, within(0.01));
    }
}

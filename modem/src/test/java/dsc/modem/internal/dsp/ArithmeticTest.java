package dsc.modem.internal.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The quick forms of arithmetic give what the library's do. */
class ArithmeticTest {
    @Test
    void theTableOfDirectionsIsAsGoodAsItSays() {
        for (double angle = -40; angle < 40; angle += 0.0137) {
            assertThat(UnitCircle.cos(angle)).isCloseTo(Math.cos(angle), within(5e-6));
            assertThat(UnitCircle.sin(angle)).isCloseTo(Math.sin(angle), within(5e-6));
        }
    }

    private static final double[] SPECIAL = {
        0.0, -0.0, 1, -1, Double.MIN_VALUE, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NaN
    };

    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void theArctangentAgreesAllRoundTheCircle() {
        for (int i = 0; i < 20_000; i++) {
            double im = random.nextDouble(-1, 1);
            double re = random.nextDouble(-1, 1);
            assertThat(Arctangent.of(im, re)).isCloseTo(Math.atan2(im, re), within(1e-15));
        }
    }

    @Test
    void theArctangentAgreesOnZerosAndInfinities() {
        for (double im : SPECIAL) {
            for (double re : SPECIAL) {
                assertThat(Double.valueOf(Arctangent.of(im, re)))
                        .as("%s, %s", im, re)
                        .isEqualTo(Double.valueOf(Math.atan2(im, re)));
            }
        }
    }

    @Test
    void aRankedValueIsWhereASortPutsIt() {
        for (int size = 1; size < 100; size++) {
            double[] values = random.ints(size, -size, size)
                    .mapToDouble(i -> i % 7 == 0 ? SPECIAL[random.nextInt(2, SPECIAL.length)] : i)
                    .toArray();
            double[] ranked = new double[size];
            Arrays.setAll(ranked, i -> Maths.ranked(values, i));
            Arrays.sort(values);
            assertThat(ranked).containsExactly(values);
        }
    }
}

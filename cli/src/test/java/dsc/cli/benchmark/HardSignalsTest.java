package dsc.cli.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.modem.channel.Fading;
import dsc.protocol.Band;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A few trials of what the benchmark measures on signals that are not ideal. */
class HardSignalsTest {
    @ParameterizedTest
    @EnumSource
    void theUncertaintiesCoverTheTruthOnEveryPath(Keyer keyer) {
        List<Boolean> figures = Arrays.stream(AudioPath.values())
                .flatMap(path -> MisfitPart.through(Band.VHF, keyer, path, 4).figures().stream())
                .toList();
        assertThat(figures.stream().filter(covered -> covered)).hasSizeGreaterThanOrEqualTo(48);
        assertThat(figures.stream().filter(covered -> !covered)).hasSizeLessThanOrEqualTo(6);
    }

    @ParameterizedTest
    @EnumSource
    void aToneAThousandTimesAsLoudCostsNothing(Band band) {
        assertThat(InterferencePart.besideTone(band, 241.8, 60, 4)).isEqualTo(1);
    }

    /** The seed is one at which a fade spoils the tail, so that a reading two symbols longer also checks. */
    @Test
    void aReadingThatRunsPastTheEndIsNotVouchedFor() {
        TestAlert alert = TestAlert.random(Band.HF, -2447723538690342825L);
        float[] audio = alert.noisy(Fading.POOR.apply(alert.clean(), TestAlert.RATE, ~alert.seed()), 30);
        assertThat(alert.decode(audio, TestAlert.RATE)).singleElement().matches(alert::isRight);
    }

    /** In each a fade takes the tail, and the symbols before it happen to check as a shorter call. */
    @ParameterizedTest
    @CsvSource({"1.0, 0.5, 10, 102", "2.0, 1.0, 20, 46", "2.0, 1.0, 20, 66", "1.0, 0.5, 15, 198", "1.0, 0.5, 30, 71"})
    void aCallThatAFadeCutsShortIsNotVouchedFor(double delayMs, double spreadHz, double db, int trial) {
        String series = Scorecard.text("hfMF/HF, two paths %.1f ms apart, %.1f Hz spread", delayMs, spreadHz) + db;
        TestAlert alert = TestAlert.random(Band.HF, ((long) series.hashCode() << Integer.SIZE) + trial);
        Fading fading = new Fading(delayMs / 1000, spreadHz);
        float[] audio = alert.noisy(fading.apply(alert.clean(), TestAlert.RATE, ~alert.seed()), db);
        assertThat(alert.decode(audio, TestAlert.RATE)).isNotEmpty().noneMatch(alert::isWrong);
    }

    @Test
    void aCallBesideOneAThousandTimesAsStrongIsRead() {
        assertThat(InterferencePart.overlapping(2, 30, 6)).isGreaterThan(0.8);
    }

    @Test
    void aBrokenCallDoesNotSwallowTheNext() {
        assertThat(MisfitPart.afterBrokenCall(Band.HF, 16).read()).isEqualTo(16);
    }

    @Test
    void threeCallsSideBySideAreAllRead() {
        assertThat(InterferencePart.overlapping(3, 10, 4)).isEqualTo(1);
    }
}

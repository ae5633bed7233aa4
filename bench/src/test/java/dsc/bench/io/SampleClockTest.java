package dsc.bench.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SampleClockTest {
    private static final int RATE = 48_000;
    private static final int TICK = 480;

    private final SampleClock clock = new SampleClock(RATE);
    private final Random random = new Random(493);
    private double cardS;
    private double readS;
    private int waiting;

    @ParameterizedTest
    @ValueSource(doubles = {-500, 0, 500})
    void anHourOfDriftAndHoldUpsLosesNothing(double ppm) {
        double lostS = 0;
        for (int minute = 0; minute < 60; minute++) {
            readS += minute * 0.1;
            lostS += play(60, ppm);
        }
        assertThat(lostS).isZero();
        assertThat(clock.inStepAtS()).isCloseTo(cardS, within(0.5));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.010, 0.020, 0.5, 30})
    void aLossIsFoundAndNeverVouchedFor(double missingS) {
        play(5, 0);
        double lossAtS = readS;
        cardS += missingS;
        assertThat(play(2.5, 0)).isZero();
        assertThat(clock.inStepAtS()).isLessThanOrEqualTo(lossAtS);
        assertThat(play(2.5, 0)).isCloseTo(missingS, within(0.004));
        assertThat(play(10, 0)).isZero();
    }

    /** A card with periods of 20 ms, read by a thread that wakes late by a few milliseconds. */
    private double play(double seconds, double ppm) {
        double lostS = 0;
        for (int period = 0; period < seconds * 50; period++) {
            cardS += 0.02 * (1 + ppm * 1e-6);
            waiting += 2 * TICK;
            if (cardS > readS) {
                readS = cardS + 0.004 * random.nextExponential();
                lostS += clock.read(waiting, readS);
                waiting = 0;
            }
        }
        return lostS;
    }

    @Test
    void aReaderThatIsBehindProvesNoLoss() {
        SampleClock lagging = new SampleClock(1000);
        for (int read = 1; read <= 100; read++) {
            lagging.readSome(10, read * 0.01);
        }
        for (int read = 101; read <= 600; read++) {
            lagging.readSome(10, read * 0.01 + 0.5);
        }
        assertThat(lagging.inStepAtS()).isLessThan(1.01);
        lagging.readSome(500, 6.5);
        assertThat(lagging.read(0, 6.5)).isZero();
        assertThat(lagging.inStepAtS()).isEqualTo(6.5);
        assertThat(lagging.timeOf(0)).isLessThan(0.001);
    }
}

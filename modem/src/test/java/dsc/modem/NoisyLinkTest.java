package dsc.modem;

import static dsc.modem.Calls.RATE;
import static dsc.modem.Calls.TEST;
import static org.assertj.core.api.Assertions.assertThat;

import dsc.modem.channel.Noise;
import dsc.protocol.AirCharacter;
import dsc.protocol.Band;
import dsc.protocol.Frame;
import dsc.protocol.Sequence;
import dsc.protocol.TenBitCode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class NoisyLinkTest {
    /** The ceilings catch a test signal that has become easier than it claims. */
    @ParameterizedTest
    @CsvSource({
        "VHF, 0, 0, 0, 25", "VHF, 2, 0, 65, 92", "VHF, 4.5, 0, 96, 100", "VHF, 9, 3.1416, 90, 100",
        "HF, 0, 0, 0, 25", "HF, 2, 0, 55, 88", "HF, 4.5, 0, 95, 100", "HF, 9, 3.1416, 95, 100"
    })
    void alertsReadOfAHundred(Band band, double ebN0Db, double phaseJump, int floor, int ceiling) {
        SplittableRandom random = new SplittableRandom(4);
        int read = 0;
        for (int trial = 0; trial < 100; trial++) {
            List<Integer> symbols = Calls.randomAlert(random);
            Modulation sent = Modulation.of(band)
                    .withOffset(random.nextDouble(-10, 10))
                    .withStartPhase(random.nextDouble(7))
                    .withPhaseJump(phaseJump);
            float[] audio = Calls.audio(Frame.of(symbols, 20).bits(), sent, RATE);
            for (HeardCall call : Calls.decode(band, Calls.noisy(band, audio, ebN0Db, trial), RATE)) {
                if (call.reception().call().sure()) {
                    assertThat(call.reception().call().symbols()).isEqualTo(symbols);
                    read++;
                }
            }
        }
        assertThat(read).isBetween(floor, ceiling);
    }

    @ParameterizedTest
    @EnumSource(Band.class)
    void aWeakAttemptIsFiveAlertsAndOneExpansion(Band band) {
        Frame frame = Frame.of(Calls.ALERT, band == Band.VHF ? 20 : 200);
        boolean[] one = frame.bits();
        boolean[] attempt = Calls.join(
                one, one, one, one, frame.withExpansion(Calls.EXPANSION).bits());
        for (int seed = 0; seed < 4; seed++) {
            float[] audio = Calls.noisy(band, Calls.audio(attempt, Modulation.of(band), RATE), 4.5, seed);
            assertThat(Calls.decode(band, audio, RATE))
                    .map(call -> call.reception().expansion() != null)
                    .containsExactly(false, false, false, false, true);
        }
    }

    @ParameterizedTest
    @EnumSource(Band.class)
    void noiseAndTheOtherBandHoldNoCall(Band band) {
        assertThat(Calls.decode(band, Noise.white(new float[300 * RATE], 0.1, 5), RATE))
                .isEmpty();
        Band other = band == Band.HF ? Band.VHF : Band.HF;
        for (int seed = 0; seed < 20; seed++) {
            float[] audio = Calls.audio(other, Frame.of(Calls.randomAlert(new SplittableRandom(seed)), 200));
            assertThat(Calls.decode(band, Calls.noisy(other, audio, 10 + seed, seed), RATE))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource(Band.class)
    void aWrongCharacterIsCertainThroughModerateNoise(Band band) {
        for (int slot = 0; slot < 62; slot += 3) {
            Frame frame = Frame.of(TEST, 20).withWord(slot, TenBitCode.word(77));
            Sequence call = Calls.only(band, Calls.noisy(band, Calls.audio(band, frame), 18, slot))
                    .reception()
                    .call();
            assertThat(call.air().get(slot).symbol()).hasValue(77);
            assertThat(call.air().get(slot).certain()).as("slot %d", slot).isTrue();
        }
    }

    @ParameterizedTest
    @EnumSource(Band.class)
    void gapsBurstsAndClicksAreNeverBlamedOnTheTransmitter(Band band) {
        Frame frame = Frame.of(TEST, 20);
        SplittableRandom random = new SplittableRandom(6);
        int bit = RATE / band.baud();
        int wrong = 0;
        for (int trial = 0; trial < 90; trial++) {
            float[] audio = Calls.audio(band, frame);
            int from = random.nextInt(250 * bit, 680 * bit);
            int length = random.nextInt(bit, 80 * bit);
            switch (trial % 3) {
                case 0 -> Arrays.fill(audio, from, from + length, 0);
                case 1 -> System.arraycopy(Calls.noisy(band, new float[length], 0, trial), 0, audio, from, length);
                default -> audio = Noise.impulses(audio, RATE, band.baud() / 50.0, 1, trial);
            }
            Sequence call = Calls.only(band, Calls.noisy(band, audio, 12 + trial % 4 * 15, trial))
                    .reception()
                    .call();
            List<AirCharacter> changed = new ArrayList<>();
            for (int slot = 0; slot < Math.min(62, call.air().size()); slot++) {
                if (call.air().get(slot).word() != frame.words().get(slot)) {
                    changed.add(call.air().get(slot));
                }
            }
            wrong += changed.size();
            assertThat(changed).as("trial %d", trial).noneMatch(AirCharacter::certain);
            assertThat(call.sure())
                    .as("trial %d", trial)
                    .isEqualTo(call.eccOk() && call.symbols().equals(TEST));
        }
        assertThat(wrong).isGreaterThan(100);
    }
}

package dsc.modem;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.modem.channel.Noise;
import dsc.protocol.Band;
import dsc.protocol.Frame;
import dsc.protocol.Measurement;
import dsc.protocol.Signal;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Scraps of calls, noise and silence in any order must give well-formed results and no exception. */
class JumbleTest {
    private static final int[] RATES = {8000, 11_025, 22_050};

    @Test
    void anyJumbleGivesWellFormedCalls() {
        int heard = 0;
        for (int seed = 0; seed < Integer.getInteger("dsc.jumbles", 40); seed++) {
            List<HeardCall> calls = decodeJumble(new SplittableRandom(seed));
            assertThat(calls).as("seed %d", seed).allSatisfy(JumbleTest::assertWellFormed);
            heard += calls.size();
        }
        assertThat(heard).isGreaterThan(40);
    }

    private static List<HeardCall> decodeJumble(SplittableRandom random) {
        int rate = RATES[random.nextInt(RATES.length)];
        Band band = random.nextInt(4) == 0 ? Band.HF : Band.VHF;
        List<HeardCall> calls = new ArrayList<>();
        Decoder decoder = Decoder.anyBand(rate, calls::add);
        for (int piece = 0; piece < 8; piece++) {
            Frame frame =
                    Frame.of(Calls.randomAlert(random), random.nextInt(30)).withExpansion(Calls.EXPANSION);
            for (int damaged = random.nextInt(4) * random.nextInt(15); damaged > 0; damaged--) {
                frame = frame.withWord(random.nextInt(frame.words().size()), random.nextInt(1024));
            }
            Modulation modulation = Modulation.of(band)
                    .withAmplitude(Math.pow(10, -2 * random.nextDouble()))
                    .withOffset(random.nextGaussian() * band.baud() / 5)
                    .withPhaseJump(random.nextInt(3));
            float[] audio = Modulator.modulate(frame.bits(), modulation, rate);
            audio = random.nextBoolean() ? audio : Noise.white(audio, 0.1 * random.nextDouble(), piece);
            int from = random.nextBoolean() ? 0 : random.nextInt(audio.length / 3);
            decoder.accept(audio, from, random.nextInt(audio.length - from));
            switch (random.nextInt(5)) {
                case 0 -> decoder.skip(random.nextInt(rate));
                case 1 -> decoder.accept(new float[audio.length], 0, random.nextInt(audio.length));
                default -> {}
            }
        }
        decoder.finish();
        return calls;
    }

    private static void assertWellFormed(HeardCall call) {
        assertThat(call.startS()).isBetween(0.0, call.phasingS());
        assertThat(call.endS()).isFinite().isGreaterThan(call.phasingS());
        Signal signal = call.reception().signal();
        assertThat(signal.ebN0Db()).isFinite();
        for (Measurement figure : List.of(signal.yHz(), signal.bHz(), signal.baud())) {
            assertThat(figure.value()).isFinite().isPositive();
            assertThat(figure.uncertainty()).isFinite().isPositive();
        }
        assertThat(call.reception().call().air()).allMatch(slot -> slot.confidence() >= 0 && slot.confidence() <= 1);
        assertThat(call.softBits()).allMatch(bit -> Math.abs(bit) <= 1);
    }
}

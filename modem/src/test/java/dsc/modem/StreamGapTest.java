package dsc.modem;

import static dsc.modem.Calls.RATE;
import static dsc.modem.Calls.TEST;
import static org.assertj.core.api.Assertions.assertThat;

import dsc.protocol.Band;
import dsc.protocol.Call;
import dsc.protocol.DotPattern;
import dsc.protocol.Edition;
import dsc.protocol.Frame;
import dsc.protocol.check.CheckOptions;
import dsc.protocol.check.Finding;
import dsc.protocol.check.RuleCheck;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Audio that a stream lost in a way that cannot be mended is not the transmitter's fault. */
class StreamGapTest {
    /** Each gap is where it starts, in bits from the phasing sequence, and how many it takes. */
    @ParameterizedTest
    @CsvSource({
        "VHF, 283.4 47.3",
        "VHF, 198 60.75",
        "VHF, 15.2 13.8",
        "VHF, 440 40.15",
        "VHF, 523.3 61.4",
        "VHF, -14.2 6.3",
        "VHF, 220 3.2 400 6.4",
        "VHF, 56.3 5.85 300 13.95",
        "HF, 283.4 47.3",
        "HF, 121.7 23.1",
        "HF, 440 40.15",
        "HF, 330 110.4",
        "HF, 220 3.2 400 6.4"
    })
    void aGoodTransmitterDoesNotFail(Band band, String gaps) {
        float[] audio = Calls.noisy(band, Calls.audio(band, Frame.of(TEST, dots(band))), 40, 1);
        double[] numbers =
                Arrays.stream(gaps.split(" ")).mapToDouble(Double::parseDouble).toArray();
        for (int i = 0; i < numbers.length; i += 2) {
            audio = without(band, audio, numbers[i], numbers[i + 1]);
        }
        HeardCall heard = Calls.only(band, audio);
        assertThat(failedRules(heard)).isEmpty();
        assertThat(heard.reception().call())
                .matches(call -> !call.eccOk() || call.symbols().equals(TEST));
    }

    @ParameterizedTest
    @EnumSource
    void aTransmitterThatLeavesOutTheSameSymbolsFails(Band band) {
        List<Integer> shorter = new ArrayList<>(TEST);
        shorter.subList(16, 18).clear();
        float[] audio = Calls.noisy(band, Calls.audio(band, Frame.of(shorter, dots(band))), 40, 1);
        assertThat(failedRules(Calls.only(band, audio))).contains("length");
    }

    @ParameterizedTest
    @EnumSource
    void aLostSampleDoesNotExcuseAFaultElsewhere(Band band) {
        boolean[] bits = Frame.of(TEST, dots(band)).bits();
        bits[dots(band) + 463] ^= true;
        float[] audio = Calls.noisy(band, Calls.audio(bits, Modulation.of(band), RATE), 40, 1);
        HeardCall heard = Calls.only(band, without(band, audio, 250, (double) band.baud() / RATE));
        assertThat(failedRules(heard)).containsExactly("copies");
    }

    private static int dots(Band band) {
        return DotPattern.of(Call.read(band, TEST), Edition.DEFAULT).bits();
    }

    private static float[] without(Band band, float[] whole, double atBit, double bits) {
        int at = (int) ((40.3 + dots(band) + atBit) * RATE / band.baud());
        int lost = (int) Math.round(bits * RATE / band.baud());
        float[] audio = Arrays.copyOf(whole, whole.length - lost);
        System.arraycopy(whole, at + lost, audio, at, audio.length - at);
        return audio;
    }

    private static List<String> failedRules(HeardCall heard) {
        CheckOptions direct = CheckOptions.of(Edition.DEFAULT).withDirect(true).withClockPpm(CheckOptions.EXACT_CLOCK);
        return RuleCheck.check(heard.reception(), direct).findings().stream()
                .filter(finding -> finding.outcome() == Finding.Outcome.FAIL)
                .map(Finding::rule)
                .toList();
    }
}

package dsc.steps.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dsc.bench.radio.RadioFile;
import dsc.protocol.Band;
import dsc.protocol.Call;
import dsc.protocol.Frame;
import dsc.protocol.InputException;
import dsc.protocol.Symbols;
import dsc.protocol.TenBitCode;
import dsc.protocol.notation.CallComposer;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NotationTest {
    private static final String ALERT =
            "format 112, from radio, nature 101 (flooding), position home, time 14:30, mode telephony, eos 127";

    private static TestData data(String radio) {
        return new TestData(RadioFile.load(radio).description(), new SplittableRandom(1));
    }

    private static CallComposer plan(String radio, String text) {
        return new CallComposer(data(radio).band(), data(radio).spec(text));
    }

    /** The first two are printed in the manual of the Danphone Futronic MKII. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mfhf-class-a | format 120, to 219557624, category 108, from 999999999, tc1 118, tc2 126, working none, eos 117 \
                | 120 120 21 95 57 62 40 108 99 99 99 99 90 118 126 126 126 126 126 126 126 117
            mfhf-class-a | eos 117, working 2265, tc2 126, tc1 telephony, from 219015521, category 100, to 999999999, format 120 \
                | 120 120 99 99 99 99 90 100 21 90 15 52 10 109 126 2 26 50 2 26 50 117
            vhf-class-a | format 120, to 004400101, category 108, from radio, tc1 121, tc2 126, position home, time 14:30, eos 122 \
                | 120 120 00 44 00 10 10 108 44 01 23 45 60 121 126 03 50 61 29 04 126 14 30 122
            mfhf-class-a | format 120, to 004400101, category 100, from radio, tc1 109, tc2 126, position home, eos 117 \
                | 120 120 00 44 00 10 10 100 44 01 23 45 60 109 126 55 03 50 61 29 04 117
            vhf-class-a | format 123, to 004400101, category 100, from radio, tc1 100, tc2 126, working 26, number 0012345, eos 117 \
                | 123 123 00 44 00 10 10 100 44 01 23 45 60 100 126 90 00 26 105 00 01 23 45 117
            """)
    void fieldsBecomeSymbolsInTheOrderSent(String radio, String text, String symbols) {
        assertThat(plan(radio, text).symbols()).isEqualTo(Symbols.parse(symbols));
    }

    @Test
    void anAlertIsAnsweredByADistressAcknowledgementThatCopiesIt() {
        Call alert = Call.read(Band.VHF, plan("vhf-class-a", ALERT).symbols());

        assertThat(new CallComposer(Band.VHF, BenchAnswers.to(alert, data("vhf-class-a"))).symbols())
                .isEqualTo(Symbols.parse(
                        "116 116 112 00 44 00 20 20 110 44 01 23 45 60 101 03 50 61 29 04 14 30 100 127"));
    }

    @Test
    void aCallerCanBeFoundForEveryErrorCheckCharacter() {
        for (int ecc = 0; ecc < TenBitCode.SYMBOLS; ecc++) {
            String call =
                    "format 120, to radio, category 108, from ecc-" + ecc + ", tc1 118, tc2 126, working none, eos 117";
            assertThat(Frame.ecc(plan("vhf-class-h", call).symbols())).isEqualTo(ecc);
        }
    }

    /** An alert has 52 slots; symbol k is in slots 12 + 2k and 17 + 2k. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dx format 2 invalid                                      | 14
            rx from 5 destroyed                                      | 29
            both nature wrong                                        | 26 31
            both ecc as 117                                          | 46 51
            dx eos invalid, dx eos 2 invalid, dx eos 3 invalid       | 44 48 50
            phasing only dx1 dx2 dx3 dx4 dx5 rx1 rx2 rx3 rx4 rx5 rx6 | 10 13 15
            """)
    void damageHitsTheSlotsThatItNames(String damage, String slots) {
        CallComposer plan = plan("vhf-class-a", ALERT);
        Frame whole = Frame.of(plan.symbols(), 20);
        List<Integer> damaged = CallDamage.apply(damage, plan, whole).words();

        assertThat(IntStream.range(0, damaged.size())
                        .filter(slot -> !damaged.get(slot).equals(whole.words().get(slot)))
                        .mapToObj(Integer::toString)
                        .collect(Collectors.joining(" ")))
                .isEqualTo(slots);
    }

    @ParameterizedTest
    @CsvSource({"invalid, false", "destroyed, false", "wrong, true"})
    void onlyAWrongCharacterPassesTheTenBitCheck(String how, boolean valid) {
        for (int symbol = 0; symbol < TenBitCode.SYMBOLS; symbol++) {
            CallComposer plan = plan("vhf-class-a", "format " + symbol + ", eos 127");
            Frame damaged = CallDamage.apply("dx format " + how, plan, Frame.of(plan.symbols(), 20));
            assertThat(TenBitCode.symbol(damaged.words().get(Frame.dxSlot(0))).isPresent())
                    .isEqualTo(valid);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            format 120, catgory 100, eos 117 | did you mean "category"
            format 120, category, eos 117    | needs a value
            format 128, eos 117              | from 0 to 127
            format 112, nature 101 (sinking) | contradicts itself
            """)
    void aSlipIsNamed(String text, String cause) {
        assertThatThrownBy(() -> plan("vhf-class-a", text).symbols())
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dx from 6 invalid    | must be from 1 to 5
            dx format 0 invalid  | must be from 1 to 2
            dx nature as 128     | must be from 0 to 127
            cut before expansion | outside the call
            rx tc1 invalid       | the call has no
            """)
    void damageThatWouldMissItsCharacterIsRefused(String damage, String cause) {
        CallComposer plan = plan("vhf-class-a", ALERT);

        assertThatThrownBy(() -> CallDamage.apply(damage, plan, Frame.of(plan.symbols(), 20)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    /** The radio would refuse it, and fail for the scenario's slip. */
    @ParameterizedTest
    @ValueSource(
            strings = {"alert: method both", "alert: on 0", "call: working sixteen", "call: range far", "call: step 2"})
    void aSlipInADraftNeverReachesTheRadio(String draft) {
        assertThatThrownBy(() -> Drafts.parse(draft, data("mfhf-class-a"), true))
                .isInstanceOf(InputException.class);
    }

    @ParameterizedTest
    @CsvSource({"rate 5 %, rate 50000 ppm", "offset 0.4 kHz, offset 400 Hz", "offset 400, offset 400 Hz"})
    void aUnitIsConverted(String one, String same) {
        assertThat(carried(one)).isEqualTo(carried(same)).isNotEqualTo(carried("rate 5 ppm, offset 0.4 Hz"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rate -1000000 ppm | must be from
            offset 5 kHz      | must be from
            noise -999 dB     | must be from
            offset 5 dB       | cannot be given in Hz
            rate 5 baud       | is not a unit
            """)
    void aChannelThatNoSignalCouldTakeIsRefused(String channel, String cause) {
        assertThatThrownBy(() -> carried(channel))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    private static float[] carried(String channel) {
        return new PathImpairments(channel, Band.HF).carry(new boolean[10], 8000, 0, new SplittableRandom(1));
    }

    @Test
    void aRateErrorIsSentNetOfTheOutputsOwn() {
        boolean[] bits = new boolean[120_000];
        float[] sent = new PathImpairments("rate 30 ppm", Band.VHF).carry(bits, 9600, 80, new SplittableRandom(1));
        double playedS = sent.length / (9600 * (1 + 80e-6));
        assertThat((bits.length / playedS / 1200 - 1) * 1e6).isBetween(28.0, 32.0);
    }
}

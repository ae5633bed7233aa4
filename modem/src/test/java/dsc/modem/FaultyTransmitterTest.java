package dsc.modem;

import static dsc.modem.Calls.ALERT;
import static dsc.modem.Calls.EXPANSION;
import static dsc.modem.Calls.TEST;
import static org.assertj.core.api.Assertions.assertThat;

import dsc.modem.internal.dsp.Phasing;
import dsc.protocol.AirCharacter;
import dsc.protocol.Band;
import dsc.protocol.Frame;
import dsc.protocol.Reception;
import dsc.protocol.Sequence;
import dsc.protocol.TenBitCode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** On a clean link the decoder reports exactly what was sent. Everything runs on both bands (F26). */
@ParameterizedClass
@EnumSource(Band.class)
class FaultyTransmitterTest {
    @Parameter
    Band band;

    private Sequence exactly(Frame frame) {
        Sequence call = Calls.read(band, frame);
        assertThat(Calls.words(call)).isEqualTo(frame.words());
        assertThat(call.air()).allMatch(AirCharacter::certain);
        assertThat(call.cutOff()).isFalse();
        return call;
    }

    private static Frame flipped(Frame frame, int slot) {
        return frame.withWord(slot, frame.words().get(slot) ^ 1 << slot % TenBitCode.BITS);
    }

    @Test
    void wrongEccIsReadAsSent() {
        Sequence call = exactly(Frame.of(TEST, 3, 20));
        assertThat(call.symbols()).isEqualTo(TEST);
        assertThat(call.ecc()).isEqualTo(3);
        assertThat(call.sure()).isTrue();
        assertThat(call.eccOk()).isFalse();
    }

    @Test
    void f25AndF30AnyOneSlotMayBeInvalid() {
        Frame good = Frame.of(TEST, 20);
        for (int slot = 0; slot < good.words().size(); slot++) {
            Sequence call = exactly(flipped(good, slot));
            assertThat(call.symbols()).as("slot %d", slot).isEqualTo(TEST);
            assertThat(call.eccOk()).as("slot %d", slot).isTrue();
        }
    }

    @Test
    void anyOneSlotMayHoldAnotherSymbol() {
        Frame good = Frame.of(ALERT, 20);
        for (int slot = 0; slot < good.words().size(); slot++) {
            Sequence call = exactly(good.withWord(slot, TenBitCode.word(slot % 3 == 0 ? 117 : 77)));
            assertThat(call.symbols()).as("slot %d", slot).isEqualTo(ALERT);
            assertThat(call.eccOk()).as("slot %d", slot).isTrue();
        }
    }

    @Test
    void eitherStreamMayBeWhollyDamaged() {
        for (int parity = 0; parity < 2; parity++) {
            Frame frame = Frame.of(TEST, 20);
            for (int slot = parity == 0 ? Frame.dxSlot(0) : Frame.rxSlot(0);
                    slot < frame.words().size();
                    slot += 2) {
                frame = flipped(frame, slot);
            }
            assertThat(exactly(frame).symbols()).isEqualTo(TEST);
        }
    }

    @Test
    void f31EccNeverSuppliesACharacter() {
        for (int index = 2; index <= ALERT.size(); index++) {
            Sequence call = exactly(flipped(flipped(Frame.of(ALERT, 20), Frame.dxSlot(index)), Frame.rxSlot(index)));
            assertThat(call.symbols()).hasSameSizeAs(ALERT);
            if (index != ALERT.size() - 1) {
                assertThat(index < ALERT.size() ? call.symbols().get(index) : call.ecc())
                        .isNull();
                assertThat(call.eccOk()).isFalse();
            }
        }
    }

    @Test
    void f31CancellingErrorsDoNotPassTheEcc() {
        Frame frame = Frame.of(ALERT, 20)
                .withWord(Frame.dxSlot(3), TenBitCode.word(ALERT.get(3) ^ 5))
                .withWord(Frame.dxSlot(5), TenBitCode.word(ALERT.get(5) ^ 5));
        assertThat(exactly(frame).eccOk()).isFalse();
    }

    @Test
    void f22CheckBitsAreACountAndNotParity() {
        Frame good = Frame.of(ALERT, 20);
        int word = good.words().get(Frame.dxSlot(4)) ^ 0b110;
        assertThat(exactly(good.withWord(Frame.dxSlot(4), word).withWord(Frame.rxSlot(4), word))
                        .symbols()
                        .get(4))
                .isNull();
    }

    @Test
    void threeIntactPhasingCharactersAreEnough() {
        for (List<Integer> intact : List.of(List.of(0, 2, 1), List.of(10, 13, 15), List.of(1, 7, 15))) {
            Frame flips = Frame.of(ALERT, 20);
            Frame others = flips;
            for (int slot = 0; slot < Phasing.SLOTS; slot++) {
                if (Phasing.symbol(slot) >= 0 && !intact.contains(slot)) {
                    flips = flipped(flips, slot);
                    others = others.withWord(slot, TenBitCode.word(3 * slot));
                }
            }
            assertThat(exactly(flips).symbols()).isEqualTo(ALERT);
            assertThat(exactly(others).symbols()).isEqualTo(ALERT);
        }
    }

    @Test
    void rxPhasingMayBeAllWrong() {
        for (int step = -1; step <= 1; step++) {
            Frame frame = Frame.of(ALERT, 20);
            for (int i = 0; i < Frame.RX_PHASING_COUNT; i++) {
                frame = frame.withWord(2 * i + 1, TenBitCode.word(step == 0 ? 125 : step > 0 ? 104 + i : 110 - i));
            }
            assertThat(exactly(frame).symbols()).isEqualTo(ALERT);
        }
    }

    @Test
    void extraOrMissingPhasingShows() {
        List<Integer> words = Frame.of(ALERT, 20).words();
        List<Integer> longer = new ArrayList<>(List.of(TenBitCode.word(125), TenBitCode.word(112)));
        longer.addAll(words);
        assertThat(exactly(new Frame(20, longer)).symbols()).isEqualTo(ALERT);

        assertThat(exactly(new Frame(20, words.subList(2, words.size()))).symbols())
                .isEqualTo(ALERT);
    }

    @Test
    void wrongDistanceBetweenCopiesShows() {
        for (int rxPhasing : new int[] {6, 7, 9, 10}) {
            List<Integer> dx = new ArrayList<>(Collections.nCopies(6, 125));
            List<Integer> rx = new ArrayList<>();
            for (int i = 0; i < rxPhasing; i++) {
                rx.add(111 - i);
            }
            for (List<Integer> stream : List.of(dx, rx)) {
                stream.addAll(TEST);
                stream.addAll(List.of(Frame.ecc(TEST), 117, 117, 117, 117));
            }
            List<Integer> words = new ArrayList<>();
            for (int i = 0; i < TEST.size() + 1 + Math.max(8, rxPhasing); i++) {
                words.addAll(List.of(TenBitCode.word(dx.get(i)), TenBitCode.word(rx.get(i))));
            }
            Sequence call = Calls.read(band, new Frame(20, words));
            assertThat(call.symbols()).as("%d RX phasing characters", rxPhasing).isEqualTo(TEST);
            assertThat(words).startsWith(Calls.words(call).toArray(Integer[]::new));
            assertThat(call.air()).allMatch(AirCharacter::certain);
        }
    }

    @Test
    void anySymbolMayEndACall() {
        for (List<Integer> symbols : List.of(ALERT, TEST, ALERT.subList(0, 12))) {
            for (int eos : new int[] {0, 100, 117, 122, 125, 126, 127}) {
                List<Integer> sent = Calls.with(symbols, symbols.size() - 1, eos);
                Sequence call = exactly(Frame.of(sent, 20));
                assertThat(call.symbols()).isEqualTo(sent);
                assertThat(call.eccOk()).isTrue();
            }
        }
    }

    @Test
    void missingTailIsEmptySlots() {
        List<Integer> words = Frame.of(TEST, 20).words();
        for (int missing = 1; missing <= 5; missing++) {
            Sequence call = Calls.read(band, new Frame(20, words.subList(0, words.size() - missing)));
            assertThat(call.symbols()).isEqualTo(TEST);
            assertThat(call.cutOff()).isFalse();
            assertThat(call.air()).hasSameSizeAs(words);
            assertThat(call.air().subList(words.size() - missing, words.size()))
                    .allMatch(slot -> slot.confidence() == 0);
        }
    }

    @Test
    void eccAndTelecommandMayLookLikeTheEnd() {
        for (int ecc : new int[] {117, 122, 125, 126, 127}) {
            List<Integer> symbols = Calls.with(TEST, 14, 122);
            symbols = Calls.with(symbols, 3, symbols.get(3) ^ Frame.ecc(symbols) ^ ecc);
            Sequence call = exactly(Frame.of(symbols, 20));
            assertThat(call.symbols()).isEqualTo(symbols);
            assertThat(call.ecc()).isEqualTo(ecc);
        }
    }

    @Test
    void unknownFormatsAndOddLengthsAreRead() {
        for (int length : new int[] {3, 5, 16, 18, 33, 60}) {
            List<Integer> symbols = new ArrayList<>(List.of(length % 2 == 0 ? 120 : 103, 103));
            while (symbols.size() < length - 1) {
                symbols.add(symbols.size() * 37 % 100);
            }
            symbols.add(127);
            assertThat(exactly(Frame.of(symbols, 20)).symbols()).isEqualTo(symbols);
        }
    }

    @Test
    void expansionIsKeptApartEvenWhenItOrTheTailIsWrong() {
        Frame good = Frame.of(ALERT, 20).withExpansion(EXPANSION);
        for (int slot = 44; slot < good.words().size(); slot++) {
            Frame frame = flipped(good, slot);
            Reception heard = Calls.only(band, Calls.audio(band, frame)).reception();
            assertThat(heard.call().symbols()).isEqualTo(ALERT);
            assertThat(heard.expansion().symbols()).isEqualTo(EXPANSION);
            assertThat(heard.expansion().eccOk()).isTrue();
            assertThat(Calls.words(heard.expansion())).isEqualTo(frame.words().subList(52, 70));
        }
        List<Integer> wrongEnd = Calls.with(ALERT, 16, 99);
        Reception heard = Calls.only(
                        band, Calls.audio(band, Frame.of(wrongEnd, 20).withExpansion(EXPANSION)))
                .reception();
        assertThat(heard.call().symbols()).isEqualTo(wrongEnd);
        assertThat(heard.expansion().symbols()).isEqualTo(EXPANSION);
    }

    @Test
    void fiveAlertsBackToBackAreFiveCalls() {
        for (int eos : new int[] {127, 99}) {
            for (int dots : new int[] {0, 20, 200}) {
                List<Integer> symbols = Calls.with(ALERT, 16, eos);
                boolean[] one = Frame.of(symbols, dots).bits();
                boolean[] all = Calls.join(
                        one,
                        one,
                        one,
                        one,
                        Frame.of(symbols, dots).withExpansion(EXPANSION).bits());
                List<HeardCall> calls =
                        Calls.decode(band, Calls.audio(all, Modulation.of(band), Calls.RATE), Calls.RATE);
                assertThat(calls).as("%d dots, EOS %d", dots, eos).hasSize(5).allSatisfy(call -> {
                    assertThat(call.reception().call().symbols()).isEqualTo(symbols);
                    assertThat(call.reception().call().air()).allMatch(AirCharacter::certain);
                    assertThat(call.reception().signal().dotBits()).isEqualTo(dots);
                    assertThat(call.reception().signal().dotsCertain()).isTrue();
                });
                assertThat(calls)
                        .map(call -> call.reception().expansion() != null)
                        .containsExactly(false, false, false, false, true);
            }
        }
    }

    @Test
    void aDropoutOrAFadeInLeavesTheCountOfDotsInDoubt() {
        double bit = (double) Calls.RATE / band.baud();
        int start = (int) (Calls.leadS(Modulation.of(band)) * Calls.RATE);
        float[] dropout = Calls.audio(band, Frame.of(ALERT, 20));
        Arrays.fill(dropout, start + (int) (3 * bit), start + (int) (11 * bit), 0);
        float[] fade = Calls.audio(band, Frame.of(ALERT, 20));
        for (int i = 0; i < 4 * bit; i++) {
            fade[start + i] *= (float) (i / (4 * bit));
        }
        for (float[] audio : List.of(dropout, fade)) {
            assertThat(Calls.only(band, audio).reception().signal().dotsCertain())
                    .isFalse();
        }
    }

    @Test
    void steadyToneOrDotsAfterACallAreNoPartOfIt() {
        boolean[] dots = new Frame(400, List.of()).bits();
        for (boolean[] after : List.of(new boolean[400], dots)) {
            boolean[] bits = Calls.join(Frame.of(ALERT, 20).bits(), after);
            Reception heard = Calls.only(band, Calls.audio(bits, Modulation.of(band), Calls.RATE))
                    .reception();
            assertThat(heard.call().symbols()).isEqualTo(ALERT);
            assertThat(heard.expansion()).isNull();
        }
    }
}

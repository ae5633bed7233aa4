package dsc.modem.internal.demod;

import dsc.modem.internal.dsp.CodeWords;
import dsc.modem.internal.dsp.Phasing;
import dsc.modem.internal.dsp.ToneTrack;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The first slots of a call, as bits and as characters. */
public record Demodulation(ToneTrack track, BitOdds odds, List<SoftSlot> slots) {
    private static final double EXPECTED_ODDS = 1e-4; // likelihood ratio [FaultyTransmitterTest]

    public static Demodulation of(ToneTrack track, BitOdds odds, boolean coherent) {
        SlotOdds slotOdds = new SlotOdds(odds, coherent);
        SoftSlot[] slots = new SoftSlot[odds.tones().count() / CodeWords.BITS];
        Arrays.setAll(slots, slotOdds::slot);
        return new Demodulation(track, odds, List.of(slots));
    }

    /** The same with the level of each tone followed as it fades. */
    public Demodulation throughFading() {
        return of(track, FadeTracker.follow(odds.tones(), odds.levels()), false);
    }

    /** The bits of each slot, going by that slot and the phasing sequence alone. */
    public BitGuess guess() {
        return guess(IntStream.range(0, slots.size()).map(Phasing::symbol).toArray());
    }

    /** The bits of the first slots: the symbol expected in each (-1 for none), unless it clearly holds another. */
    public BitGuess guess(int[] expected) {
        int[] words = new int[expected.length];
        Arrays.setAll(words, i -> word(i, expected[i]));
        return new BitGuess(
                words.length * CodeWords.BITS,
                k -> CodeWords.bit(words[k / CodeWords.BITS], k % CodeWords.BITS),
                k -> slots.get(k / CodeWords.BITS).holdsSignal() && !odds.isLost(k));
    }

    private int word(int index, int expected) {
        SoftSlot slot = slots.get(index);
        if (expected >= 0 && slot.sent(expected, 0, 0) > EXPECTED_ODDS * slot.sent(slot.best(), 1, 0)) {
            return CodeWords.of(expected);
        }
        return slot.holdsSymbol() ? CodeWords.of(slot.best()) : odds.word(index * CodeWords.BITS);
    }
}

package dsc.modem.internal.demod;

import dsc.modem.internal.dsp.CodeWords;
import dsc.modem.internal.dsp.Phasing;
import dsc.modem.internal.dsp.ToneTrack;
import java.util.ArrayList;
import java.util.List;

/** The first slots of a call, as bits and as characters. */
public record Demodulation(ToneTrack track, BitOdds odds, List<SoftSlot> slots) {
    private static final double EXPECTED_ODDS = 1e-4; // likelihood ratio [FaultyTransmitterTest]

    public static Demodulation of(ToneTrack track, BitOdds odds, boolean coherent) {
        SlotOdds slotOdds = new SlotOdds(odds, coherent);
        List<SoftSlot> slots = new ArrayList<>();
        for (int i = 0; i < odds.tones().count() / CodeWords.BITS; i++) {
            slots.add(slotOdds.slot(i));
        }
        return new Demodulation(track, odds, slots);
    }

    /** The same with the level of each tone followed as it fades. */
    public Demodulation throughFading() {
        return of(track, FadeTracker.follow(odds.tones(), odds.levels()), false);
    }

    /** The bits of each slot, going by that slot and the phasing sequence alone. */
    public BitGuess guess() {
        int[] expected = new int[slots.size()];
        for (int i = 0; i < expected.length; i++) {
            expected[i] = Phasing.symbol(i);
        }
        return guess(expected);
    }

    /** The bits of the first slots: the symbol expected in each (-1 for none), unless it clearly holds another. */
    public BitGuess guess(int[] expected) {
        BitGuess guess = new BitGuess(expected.length * CodeWords.BITS);
        for (int i = 0; i < Math.min(expected.length, slots.size()); i++) {
            SoftSlot slot = slots.get(i);
            int word = slot.holdsSymbol() ? CodeWords.of(slot.best()) : odds.word(i * CodeWords.BITS);
            if (expected[i] >= 0 && slot.sent(expected[i], 0, 0) > EXPECTED_ODDS * slot.sent(slot.best(), 1, 0)) {
                word = CodeWords.of(expected[i]);
            }
            for (int j = 0; j < CodeWords.BITS; j++) {
                int k = i * CodeWords.BITS + j;
                guess.set(k, CodeWords.bit(word, j), slot.holdsSignal() && !odds.isLost(k));
            }
        }
        return guess;
    }
}

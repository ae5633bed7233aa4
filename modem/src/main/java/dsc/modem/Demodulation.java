package dsc.modem;

import java.util.ArrayList;
import java.util.List;

/** The first slots of a call, as bits and as characters. */
record Demodulation(ToneTrack track, BitOdds odds, List<Slot> slots) {
    static Demodulation of(ToneTrack track, BitOdds odds, boolean coherent) {
        SlotOdds slotOdds = new SlotOdds(odds, coherent);
        List<Slot> slots = new ArrayList<>();
        for (int i = 0; i < odds.tones().count() / Words.BITS; i++) {
            slots.add(slotOdds.slot(i));
        }
        return new Demodulation(track, odds, slots);
    }

    /** The same with the level of each tone followed as it fades. */
    Demodulation throughFading() {
        return of(track, Fade.follow(odds.tones(), odds.levels()), false);
    }

    /** The bits of each slot, going by that slot and the phasing sequence alone. */
    Guess guess() {
        int[] expected = new int[slots.size()];
        for (int i = 0; i < expected.length; i++) {
            expected[i] = Phasing.symbol(i);
        }
        return guess(expected);
    }

    /** The bits of the first slots: the symbol expected in each (-1 for none), unless it clearly holds another. */
    Guess guess(int[] expected) {
        Guess guess = new Guess(expected.length * Words.BITS);
        for (int i = 0; i < Math.min(expected.length, slots.size()); i++) {
            Slot slot = slots.get(i);
            int word = slot.holdsSymbol() ? Words.of(slot.best()) : odds.word(i * Words.BITS);
            if (expected[i] >= 0 && slot.sent(expected[i], 0, 0) > 1e-4 * slot.sent(slot.best(), 1, 0)) {
                word = Words.of(expected[i]);
            }
            for (int j = 0; j < Words.BITS; j++) {
                int k = i * Words.BITS + j;
                guess.set(k, Words.bit(word, j), slot.holdsSignal() && !odds.isLost(k));
            }
        }
        return guess;
    }
}

package dsc.modem.internal.read;

import dsc.modem.internal.demod.SoftSlot;
import dsc.modem.internal.dsp.CodeWords;
import dsc.modem.internal.dsp.Maths;
import dsc.modem.internal.read.CallFraming.Extent;
import dsc.protocol.AirCharacter;
import dsc.protocol.Sequence;
import dsc.protocol.Symbols;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The best reading of a sequence, from all copies of each character. The ECC checks the reading and
 * may choose between two copies that were both read; it never supplies a character.
 */
final class SequenceReader {
    private static final double REPLACED = 1e-5; // chance that a copy holds other bits [errors]
    private static final double MISSING = 1e-2; // chance that a copy holds no signal [recordings]
    private static final double READABLE = 0.4; // least chance of a symbol that is reported [sensitivity]
    /** The most that may be left, once the ECC checks, of the chance that errors have cancelled in it. */
    private static final double DOUBT_WITH_ECC = 1e-3; // [errors]

    private static final double DOUBT_WITHOUT_ECC = 1e-5; // chance of any error in a sure call [errors]
    private static final double CLEAR = 0.99; // a slot's confidence [FaultyTransmitterTest]
    private static final double FORMATS_DIFFER = 1e-4; // odds [FaultyTransmitterTest]
    private static final double NO_EOS = 1e-3; // odds of another symbol in the tail [FaultyTransmitterTest]
    private static final double AGAINST_CERTAIN = 1e-10; // odds: REPLACED squared
    private static final double RULED_OUT = 1e-12; // stands for zero, below NEGLIGIBLE
    private static final double NEGLIGIBLE = 1e-9; // odds: 128 × 80 of them are 1 % of DOUBT_WITH_ECC

    private final SoftSlots slots;
    private final Extent extent;
    private final CopyLayout layout;
    private final List<AirCharacter> air;
    private final double[][] chances;
    private final int[] symbols;

    /** Reads a sequence, given every slot as it was on the air. */
    SequenceReader(SoftSlots slots, Extent extent, List<AirCharacter> air) {
        this.slots = slots;
        this.extent = extent;
        this.layout = extent.layout();
        this.air = air;
        int count = Math.max(layout.call() ? 2 : 1, extent.length() + (extent.closed() ? 1 : 0));
        chances = new double[count][];
        symbols = new int[count];
        Arrays.setAll(chances, this::chances);
        Arrays.setAll(symbols, this::symbol);
        if (extent.closed()) {
            settleConflict();
        }
    }

    /** Notes the symbol that each slot of the sequence should hold. */
    void expect(int[] expected) {
        for (int i = 0; i < symbols.length; i++) {
            for (int slot : extent.copies(i)) {
                if (slot < expected.length) {
                    expected[slot] = symbols[i];
                }
            }
        }
    }

    Sequence sequence(int firstSlot, boolean recordingEnded) {
        int length = extent.closed() ? extent.length() : symbols.length;
        List<@Nullable Integer> read = new ArrayList<>();
        for (int i = 0; i < length; i++) {
            read.add(symbols[i] < 0 ? null : symbols[i]);
        }
        Integer ecc = extent.closed() && symbols[length] >= 0 ? symbols[length] : null;
        boolean whole = ecc != null && !read.contains(null);
        boolean eccOk = whole && parity() == 0 && doubtWithEcc() < DOUBT_WITH_ECC && !mayBeOverrun() && endsPlainly();
        boolean sure = eccOk || (whole && isPlain());
        boolean cutOff =
                recordingEnded && (extent.closed() ? extent.end() > air.size() : extent.end() + 1 >= air.size());
        boolean complete = extent.closed() && (ecc != null || !cutOff);
        int last = Math.min(extent.end(), air.size());
        List<AirCharacter> sent = List.copyOf(air.subList(Math.min(firstSlot, last), last));
        return new Sequence(Collections.unmodifiableList(read), ecc, eccOk, complete, sure, sent, cutOff);
    }

    private double[] chances(int index) {
        double[] chances = fromCopies(index);
        if (layout.call() && index < 2) {
            // The format specifier is sent twice, though a faulty transmitter may send two different ones.
            double[] twin = fromCopies(1 - index);
            Arrays.setAll(chances, s -> chances[s] * (twin[s] + FORMATS_DIFFER));
        }
        if (extent.closed() && index == extent.length() - 1) {
            Arrays.setAll(chances, s -> chances[s] * (Symbols.isEos(s) ? 1 : NO_EOS));
        }
        return Maths.normalised(chances);
    }

    private double[] fromCopies(int index) {
        double[] chances = new double[CodeWords.SYMBOLS];
        Arrays.fill(chances, 1);
        int[] copies = extent.copies(index);
        boolean anyValid = Arrays.stream(copies).anyMatch(slot -> clearSymbol(slot) >= 0);
        for (int position : copies) {
            SoftSlot slot = position < extent.end() ? slots.get(position) : SoftSlot.UNKNOWN;
            boolean certain = position < air.size() && air.get(position).certain();
            // What certainly was sent is not noise: a valid word is taken as it is, and an invalid one is no clue.
            if (certain && clearSymbol(position) >= 0) {
                int sent = clearSymbol(position);
                Arrays.setAll(chances, s -> chances[s] * (s == sent ? 1 : AGAINST_CERTAIN));
            } else if (!certain && !(anyValid && isClear(position) && clearSymbol(position) < 0)) {
                for (int s = 0; s < chances.length; s++) {
                    chances[s] *= slot.sent(s, REPLACED, MISSING);
                }
            }
        }
        return Maths.normalised(chances);
    }

    private int symbol(int index) {
        int best = Maths.indexOfMax(chances[index]);
        return chances[index][best] >= READABLE && !isConflict(index) ? best : -1;
    }

    /** Whether the two copies clearly are different symbols, and nothing else says which is right. */
    private boolean isConflict(int index) {
        int dx = clearSymbol(layout.dxSlot(index));
        int rx = clearSymbol(layout.rxSlot(index));
        boolean repeated = (layout.call() && index < 2) || extent.copies(index).length > 2;
        return dx >= 0
                && rx >= 0
                && dx != rx
                && !(repeated && Math.max(chances[index][dx], chances[index][rx]) > CLEAR);
    }

    /** Of the ways to choose between conflicting copies, takes the one that the ECC bears out, if there is just one. */
    private void settleConflict() {
        List<Integer> conflicts = new ArrayList<>();
        for (int i = 0; i < symbols.length; i++) {
            if (isConflict(i)) {
                conflicts.add(i);
                Arrays.fill(chances[i], RULED_OUT);
                chances[i][clearSymbol(layout.dxSlot(i))] = 0.5;
                chances[i][clearSymbol(layout.rxSlot(i))] = 0.5;
            } else if (symbols[i] < 0) {
                return;
            }
        }
        if (conflicts.isEmpty()) {
            return;
        }
        // With many conflicts some choice would check by chance, so only whole streams are tried.
        int all = (1 << Math.min(conflicts.size(), 30)) - 1;
        List<Integer> choices = conflicts.size() == 2 ? List.of(0, 1, 2, all) : List.of(0, all);
        List<Integer> checking = choices.stream()
                .filter(choice -> choose(conflicts, choice) == 0)
                .toList();
        if (checking.size() == 1) {
            choose(conflicts, checking.get(0));
            conflicts.forEach(i -> Arrays.setAll(chances[i], s -> s == symbols[i] ? 1 : RULED_OUT));
        } else {
            conflicts.forEach(i -> symbols[i] = -1);
        }
    }

    private int choose(List<Integer> conflicts, int rxCopies) {
        for (int c = 0; c < conflicts.size(); c++) {
            int i = conflicts.get(c);
            symbols[i] = clearSymbol((rxCopies >> Math.min(c, 29) & 1) == 1 ? layout.rxSlot(i) : layout.dxSlot(i));
        }
        return parity();
    }

    private int parity() {
        int parity = 0;
        for (int i = layout.call() ? 1 : 0; i < symbols.length; i++) {
            parity ^= symbols[i];
        }
        return parity;
    }

    /**
     * A reading that runs two symbols too far takes the repeats of the end of sequence for its own end and its
     * ECC. That always checks, so the rest of such a tail must be there too.
     */
    private boolean mayBeOverrun() {
        int last = extent.length() - 1;
        return last >= 2
                && symbols[last - 2] == symbols[last + 1]
                && Arrays.stream(extent.copies(last))
                                .filter(slot -> slots.get(slot).best() == symbols[last])
                                .count()
                        < 2;
    }

    /** The odds of all other readings whose ECC checks, against this one. */
    private double doubtWithEcc() {
        double[] odds = new double[CodeWords.SYMBOLS];
        for (int i = layout.call() ? 1 : 0; i < symbols.length; i++) {
            double[] next = odds.clone();
            for (int change = 1; change < odds.length; change++) {
                double ratio = chances[i][symbols[i] ^ change] / chances[i][symbols[i]];
                if (ratio > NEGLIGIBLE) {
                    next[change] += ratio;
                    for (int before = 0; before < odds.length; before++) {
                        next[before ^ change] += odds[before] * ratio;
                    }
                }
            }
            odds = next;
        }
        // The ECC does not cover the first format specifier.
        return odds[0] + (layout.call() && symbols[0] != symbols[1] ? 1 - chances[0][symbols[0]] : 0);
    }

    /** Whether the reading stands without the ECC: it is all but certain, and each symbol was plainly on the air. */
    private boolean isPlain() {
        if (!endsPlainly()) {
            return false;
        }
        double doubt = 0;
        for (int i = 0; i < symbols.length; i++) {
            if (clearCopies(i) == 0) {
                return false;
            }
            doubt += 1 - chances[i][symbols[i]];
        }
        return doubt < DOUBT_WITHOUT_ECC;
    }

    /**
     * A call that a fade or a gap has cut short also ends on some symbol, but without repeating it. The next symbol
     * then passes for its ECC once in 128 times, and more often as the end is sought where the ECC checks.
     */
    private boolean endsPlainly() {
        int last = extent.length() - 1;
        return Symbols.isEos(symbols[last]) || clearCopies(last) >= 3;
    }

    private long clearCopies(int index) {
        return Arrays.stream(extent.copies(index))
                .filter(slot -> clearSymbol(slot) == symbols[index])
                .count();
    }

    private boolean isClear(int slot) {
        return slot < Math.min(air.size(), extent.end()) && air.get(slot).confidence() > CLEAR;
    }

    private int clearSymbol(int slot) {
        return isClear(slot) ? air.get(slot).symbol().orElse(-1) : -1;
    }
}

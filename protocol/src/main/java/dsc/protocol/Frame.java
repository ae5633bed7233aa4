package dsc.protocol;

import java.util.ArrayList;
import java.util.List;

/**
 * A transmission as ten-bit words: the dot pattern, then DX and RX slots by turns (M.493-16 A1
 * §1.2.1, §3). Any slot can be replaced, so a frame also describes a damaged call.
 *
 * @param dotBits the length of the dot pattern
 * @param words every character slot in the order sent
 */
public record Frame(int dotBits, List<Integer> words) {
    public static final int DX_PHASING = 125;
    public static final int FIRST_RX_PHASING = 111;
    public static final int DX_PHASING_COUNT = 6;
    public static final int RX_PHASING_COUNT = 8;

    public Frame {
        words = List.copyOf(words);
    }

    /** Frames a call: the format specifier twice, the fields, one end of sequence. */
    public static Frame of(List<Integer> symbols, int dotBits) {
        return of(symbols, ecc(symbols), dotBits);
    }

    /** Frames a call with the given error-check character, right or wrong. */
    public static Frame of(List<Integer> symbols, int ecc, int dotBits) {
        List<Integer> dx = new ArrayList<>();
        List<Integer> rx = new ArrayList<>();
        for (int i = 0; i < RX_PHASING_COUNT; i++) {
            rx.add(FIRST_RX_PHASING - i);
            if (i < DX_PHASING_COUNT) {
                dx.add(DX_PHASING);
            }
        }
        return new Frame(dotBits, interleave(dx, rx, symbols, ecc));
    }

    /** The error-check character of a call, in which the format specifier counts once (A1 §10.2). */
    public static int ecc(List<Integer> symbols) {
        return parity(symbols.subList(Math.min(1, symbols.size()), symbols.size()));
    }

    /** The error-check character of an expansion, in which every symbol counts. */
    public static int parity(List<Integer> symbols) {
        return symbols.stream().reduce(0, (a, b) -> a ^ b);
    }

    /** The slot of the first copy of a call's symbol; the index after the last symbol is the ECC. */
    public static int dxSlot(int index) {
        return 2 * (DX_PHASING_COUNT + index);
    }

    /** The slot of the second copy of a call's symbol. */
    public static int rxSlot(int index) {
        return 2 * (RX_PHASING_COUNT + index) + 1;
    }

    /** Appends an M.821 expansion: specifiers and data, then one end of sequence. */
    public Frame withExpansion(List<Integer> symbols) {
        List<Integer> all = new ArrayList<>(words);
        List<Integer> fillers = new ArrayList<>(Symbols.none(2));
        all.addAll(interleave(new ArrayList<>(), fillers, symbols, parity(symbols)));
        return new Frame(dotBits, all);
    }

    /** Puts any ten bits in one slot. */
    public Frame withWord(int slot, int word) {
        List<Integer> changed = new ArrayList<>(words);
        changed.set(slot, word);
        return new Frame(dotBits, changed);
    }

    /** The bits in the order sent; true is Y. The dot pattern ends on B. */
    public boolean[] bits() {
        boolean[] bits = new boolean[dotBits + words.size() * TenBitCode.BITS];
        for (int i = 0; i < dotBits; i++) {
            bits[i] = (dotBits - i) % 2 == 0;
        }
        int next = dotBits;
        for (int word : words) {
            for (int bit = TenBitCode.BITS - 1; bit >= 0; bit--) {
                bits[next++] = (word >> bit & 1) == 1;
            }
        }
        return bits;
    }

    private static List<Integer> interleave(List<Integer> dx, List<Integer> rx, List<Integer> symbols, int ecc) {
        if (symbols.isEmpty()) {
            throw new InputException("a sequence needs at least one symbol");
        }
        int eos = symbols.get(symbols.size() - 1);
        dx.addAll(symbols);
        dx.addAll(List.of(ecc, eos, eos));
        rx.addAll(symbols);
        rx.add(ecc);
        List<Integer> words = new ArrayList<>();
        for (int i = 0; i < dx.size(); i++) {
            words.add(TenBitCode.word(dx.get(i)));
            words.add(TenBitCode.word(rx.get(i)));
        }
        return words;
    }
}

package dsc.modem;

import dsc.protocol.Frame;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the slots divide into phasing, call and expansion: the likeliest account of them.
 *
 * @param evidence the log-likelihood of that account against there being no call
 * @param order how much of that is owed to phasing characters and to copies that agree, not just to there being a signal
 * @param wanted how many slots must be heard before the account is final; 0 if it is
 */
record Framing(Extent call, @Nullable Extent expansion, double evidence, double order, int wanted) {

    private static final double ODD_LAYOUT = -12;
    private static final int LAYOUT_SLOTS = 36;
    private static final int LAYOUT_REACH = 4;
    private static final int WIDEST_SPACING = 11;
    private static final double LEAST_EXPANSION = 12;

    /**
     * One sequence.
     *
     * @param length its symbols, up to the end of sequence if it is closed
     * @param end the slot after its last
     * @param closed whether it has a tail, rather than just stopping
     */
    record Extent(Layout layout, int length, int end, boolean closed, double score) {
        /** The slots that carry a symbol: two, or four for the end of sequence. */
        int[] copies(int index) {
            return closed && index == length - 1
                    ? new int[] {
                        layout.dxSlot(index), layout.rxSlot(index), layout.dxSlot(index + 2), layout.dxSlot(index + 3)
                    }
                    : new int[] {layout.dxSlot(index), layout.rxSlot(index)};
        }
    }

    int end() {
        return expansion != null ? expansion.end() : call.end();
    }

    /** For each symbol and ECC, the slots that carry it. */
    List<int[]> copies() {
        List<int[]> copies = new ArrayList<>();
        for (Extent extent : expansion == null ? List.of(call) : List.of(call, expansion)) {
            for (int i = 0; i <= extent.length(); i++) {
                copies.add(extent.copies(i));
            }
        }
        return copies;
    }

    static Framing of(Slots slots) {
        Layout layout = layout(slots);
        EndSearch search = new EndSearch(slots, layout);
        double order = search.agreement();
        for (int i = 0; i < Phasing.SLOTS; i++) {
            order += Phasing.symbol(i) < 0
                    ? 0
                    : Math.log(0.1
                            + slots.get(i).meant(Phasing.symbol(i))
                                    / slots.get(i).meantAny());
        }
        Framing best = withExpansion(slots, search.best(), order, search.wanted());
        // A damaged tail hides where a call ends and its expansion begins; the two together may show it.
        for (Extent shorter : search.runnersUp()) {
            Framing other = withExpansion(slots, shorter, order, search.wanted());
            best = other.evidence > best.evidence ? other : best;
        }
        return best;
    }

    private static Framing withExpansion(Slots slots, Extent call, double order, int wanted) {
        double evidence = phasing(slots, call.layout()) + call.score();
        if (!call.closed()) {
            return new Framing(call, null, evidence, order, wanted);
        }
        EndSearch search = new EndSearch(slots, Layout.expansion(call.end()));
        double score = search.best().score();
        int more = Math.max(wanted, search.wanted());
        return score > LEAST_EXPANSION && search.agreement() > 0
                ? new Framing(call, search.best(), evidence + score, order, more)
                : new Framing(call, null, evidence, order, more);
    }

    private static Layout layout(Slots slots) {
        Layout best = Layout.STANDARD;
        if (isTextbook(slots)) {
            return best;
        }
        double bestScore = opening(slots, best) - ODD_LAYOUT;
        for (int dx = Layout.STANDARD.dx() - LAYOUT_REACH; dx <= Layout.STANDARD.dx() + LAYOUT_REACH; dx++) {
            for (int spacing = 1; spacing <= WIDEST_SPACING; spacing += 2) {
                Layout layout = new Layout(dx, dx + spacing, true);
                double score = opening(slots, layout);
                if (score > bestScore) {
                    best = layout;
                    bestScore = score;
                }
            }
        }
        return best;
    }

    private static boolean isTextbook(Slots slots) {
        int agreeing = 0;
        for (int i = 0; i < 8; i++) {
            agreeing += slots.get(Frame.dxSlot(i)).best()
                            == slots.get(Frame.rxSlot(i)).best()
                    ? 1
                    : 0;
        }
        int format = slots.get(Frame.dxSlot(0)).best();
        return agreeing == 8
                && Words.FORMATS.contains(format)
                && format == slots.get(Frame.dxSlot(1)).best();
    }

    /** The log-likelihood of the first slots under a layout. */
    private static double opening(Slots slots, Layout layout) {
        double[] first = slots.both(layout.dxSlot(0), layout.rxSlot(0));
        double[] second = slots.both(layout.dxSlot(1), layout.rxSlot(1));
        double twice = 0;
        for (int s = 0; s < first.length; s++) {
            twice += first[s] * second[s] * (Words.FORMATS.contains(s) ? 0.15 : 0.0005);
        }
        double apart = Maths.sum(first) * Maths.sum(second) / (Words.SYMBOLS * Words.SYMBOLS);
        double score = phasing(slots, layout) + Math.log(twice + 0.02 * apart);
        for (int i = 2; layout.dxSlot(i) < LAYOUT_SLOTS; i++) {
            score += Math.log(
                    layout.rxSlot(i) < LAYOUT_SLOTS
                            ? Maths.sum(slots.both(layout.dxSlot(i), layout.rxSlot(i))) / Words.SYMBOLS
                            : slots.get(layout.dxSlot(i)).meantAny());
        }
        return score;
    }

    /** The log-likelihood of the slots before the symbols being phasing characters, mostly the right ones. */
    private static double phasing(Slots slots, Layout layout) {
        double score = 0;
        for (int i = 0; i < layout.rx(); i++) {
            if (i >= layout.dx() && (i - layout.dx()) % 2 == 0) {
                continue;
            }
            Slot slot = slots.get(i);
            double any = slot.meant(Frame.DX_PHASING) / 2;
            for (int s = Frame.FIRST_RX_PHASING - 9; s <= Frame.FIRST_RX_PHASING; s++) {
                any += slot.meant(s) / 20;
            }
            double wrong = 0.7 * any + 0.3 * slot.meantAny();
            score += Math.log(Phasing.symbol(i) < 0 ? wrong : 0.8 * slot.meant(Phasing.symbol(i)) + 0.2 * wrong);
        }
        return score;
    }
}

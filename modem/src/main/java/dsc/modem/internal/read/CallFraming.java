package dsc.modem.internal.read;

import dsc.modem.internal.demod.SoftSlot;
import dsc.modem.internal.dsp.CodeWords;
import dsc.modem.internal.dsp.Maths;
import dsc.modem.internal.dsp.Phasing;
import dsc.protocol.Frame;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How the slots divide into phasing, call and expansion: the likeliest account of them.
 *
 * @param evidence the log-likelihood of that account against there being no call
 * @param order how much of that is owed to phasing characters and to copies that agree, not just to there being a signal
 * @param wanted how many slots must be heard before the account is final; 0 if it is
 */
public record CallFraming(Extent call, @Nullable Extent expansion, double evidence, double order, int wanted) {

    private static final double ODD_LAYOUT = -12; // nats [FaultyTransmitterTest]
    private static final int LAYOUT_SLOTS = 36; // [FaultyTransmitterTest]
    private static final int LAYOUT_REACH = 4; // slots, as CallOpening.MOST_EXTRA
    private static final int WIDEST_SPACING = 11; // slots between copies; the standard has 5
    private static final double LEAST_EXPANSION = 12; // nats [NoisyLinkTest]
    private static final double KNOWN_FORMAT = 0.15; // chance: 0.9 among six formats
    private static final double OTHER_FORMAT = 0.0005; // chance: 0.06 among the other 122 symbols
    private static final double FORMATS_APART = 0.02; // chance that the two differ [FaultyTransmitterTest]
    private static final double PHASING_FLOOR = 0.1; // likelihood ratio of a wrong character [errors]

    /**
     * One sequence.
     *
     * @param length its symbols, up to the end of sequence if it is closed
     * @param end the slot after its last
     * @param closed whether it has a tail, rather than just stopping
     */
    record Extent(CopyLayout layout, int length, int end, boolean closed, double score) {
        /** The slots that carry a symbol: two, or four for the end of sequence. */
        int[] copies(int index) {
            return closed && index == length - 1
                    ? new int[] {
                        layout.dxSlot(index), layout.rxSlot(index), layout.dxSlot(index + 2), layout.dxSlot(index + 3)
                    }
                    : new int[] {layout.dxSlot(index), layout.rxSlot(index)};
        }
    }

    public int end() {
        return expansion != null ? expansion.end() : call.end();
    }

    /** Gives each slot that carries a symbol or an ECC, with each other slot that carries the same. */
    void forEachTwin(BiConsumer<Integer, Integer> action) {
        for (Extent extent : expansion == null ? List.of(call) : List.of(call, expansion)) {
            for (int i = 0; i <= extent.length(); i++) {
                int[] copies = extent.copies(i);
                for (int slot : copies) {
                    for (int other : copies) {
                        if (other != slot) {
                            action.accept(slot, other);
                        }
                    }
                }
            }
        }
    }

    public static CallFraming of(SoftSlots slots) {
        CopyLayout layout = layout(slots);
        EndSearch search = new EndSearch(slots, layout);
        double order = search.agreement();
        for (int i = 0; i < Phasing.SLOTS; i++) {
            SoftSlot slot = slots.get(i);
            order += Phasing.symbol(i) < 0
                    ? 0
                    : Math.log(PHASING_FLOOR + slot.meant(Phasing.symbol(i)) / slot.meantAny());
        }
        CallFraming best = withExpansion(slots, search.best(), order, search.wanted());
        // A damaged tail hides where a call ends and its expansion begins; the two together may show it.
        for (Extent shorter : search.runnersUp()) {
            CallFraming other = withExpansion(slots, shorter, order, search.wanted());
            best = other.evidence > best.evidence ? other : best;
        }
        return best;
    }

    private static CallFraming withExpansion(SoftSlots slots, Extent call, double order, int wanted) {
        double evidence = phasing(slots, call.layout()) + call.score();
        if (!call.closed()) {
            return new CallFraming(call, null, evidence, order, wanted);
        }
        EndSearch search = new EndSearch(slots, CopyLayout.expansion(call.end()));
        double score = search.best().score();
        int more = Math.max(wanted, search.wanted());
        return score > LEAST_EXPANSION && search.agreement() > 0
                ? new CallFraming(call, search.best(), evidence + score, order, more)
                : new CallFraming(call, null, evidence, order, more);
    }

    private static CopyLayout layout(SoftSlots slots) {
        CopyLayout best = CopyLayout.STANDARD;
        if (isTextbook(slots)) {
            return best;
        }
        double bestScore = opening(slots, best) - ODD_LAYOUT;
        for (int dx = CopyLayout.STANDARD.dx() - LAYOUT_REACH; dx <= CopyLayout.STANDARD.dx() + LAYOUT_REACH; dx++) {
            for (int spacing = 1; spacing <= WIDEST_SPACING; spacing += 2) {
                CopyLayout layout = new CopyLayout(dx, dx + spacing, true);
                double score = opening(slots, layout);
                if (score > bestScore) {
                    best = layout;
                    bestScore = score;
                }
            }
        }
        return best;
    }

    private static boolean isTextbook(SoftSlots slots) {
        int format = slots.get(Frame.dxSlot(0)).best();
        return CodeWords.FORMATS.contains(format)
                && format == slots.get(Frame.dxSlot(1)).best()
                && IntStream.range(0, 8)
                        .allMatch(i -> slots.get(Frame.dxSlot(i)).best()
                                == slots.get(Frame.rxSlot(i)).best());
    }

    /** The log-likelihood of the first slots under a layout. */
    private static double opening(SoftSlots slots, CopyLayout layout) {
        double[] first = slots.both(layout.dxSlot(0), layout.rxSlot(0));
        double[] second = slots.both(layout.dxSlot(1), layout.rxSlot(1));
        double twice = 0;
        for (int s = 0; s < first.length; s++) {
            twice += first[s] * second[s] * (CodeWords.FORMATS.contains(s) ? KNOWN_FORMAT : OTHER_FORMAT);
        }
        double apart = Maths.sum(first) * Maths.sum(second) / (CodeWords.SYMBOLS * CodeWords.SYMBOLS);
        double score = phasing(slots, layout) + Math.log(twice + FORMATS_APART * apart);
        for (int i = 2; layout.dxSlot(i) < LAYOUT_SLOTS; i++) {
            score += Math.log(
                    layout.rxSlot(i) < LAYOUT_SLOTS
                            ? Maths.sum(slots.both(layout.dxSlot(i), layout.rxSlot(i))) / CodeWords.SYMBOLS
                            : slots.get(layout.dxSlot(i)).meantAny());
        }
        return score;
    }

    /** The log-likelihood of the slots before the symbols being phasing characters, mostly the right ones. */
    private static double phasing(SoftSlots slots, CopyLayout layout) {
        double score = 0;
        for (int i = 0; i < layout.rx(); i++) {
            if (i >= layout.dx() && (i - layout.dx()) % 2 == 0) {
                continue;
            }
            SoftSlot slot = slots.get(i);
            // Prior chances: 0.8 right; else 0.7 another phasing character, DX and RX alike. [FaultyTransmitterTest]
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

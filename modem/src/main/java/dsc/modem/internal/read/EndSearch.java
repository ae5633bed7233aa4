package dsc.modem.internal.read;

import dsc.modem.internal.demod.SoftSlot;
import dsc.modem.internal.dsp.CodeWords;
import dsc.modem.internal.dsp.Maths;
import dsc.modem.internal.read.CallFraming.Extent;
import dsc.protocol.Symbols;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds where a sequence ends by the shape of its tail (one symbol four times, the ECC between) and
 * not by a symbol's value, since the values of an end of sequence also occur inside calls and a faulty
 * transmitter may end on any other. Scores are log-likelihoods against there being no sequence.
 */
final class EndSearch {
    private static final int LONGEST = 80; // symbols
    private static final double DECISIVE = 9; // nats over the call going on [sensitivity, errors]
    private static final double PLAUSIBLE = -6; // nats, likewise [FaultyTransmitterTest]
    private static final double BROKEN_OFF = -7; // nats: one call in 1100 has no tail [recordings]
    private static final double STOPPED_EARLY = -4; // nats: one in 55 loses its last slots [recordings]
    private static final double ECC_RIGHT = 0.6; // chance that the ECC fits the best symbols [sensitivity]
    /** Slots after a tail that show it to be one: there its last two characters would have been repeated. */
    private static final int CONFIRMING_SLOTS = 4;

    private static final int LONGEST_GAP_SLOTS = 20; // [recordings, channels]
    private static final double HEARD = 1; // nats that show a character to be there [sensitivity]
    private static final int EXPANSION_SHOWS_IN_SLOTS = 8; // its first RX copy is in the sixth
    private static final int NEXT_LOOK_SLOTS = 10; // [StreamTest]
    private static final int FIRST_SPECIFIER = 100;
    private static final int LAST_SPECIFIER = 106;
    private static final int FILLER = 126;
    private static final double EXPANSION_ODDS = 2; // likelihood ratio [NoisyLinkTest]
    private static final double PROLONGING = 0.5; // nats [FaultyTransmitterTest]
    private static final double OTHER_END = 1e-5; // chance of each symbol that is no EOS [FaultyTransmitterTest]
    private static final double OTHER_END_AT_ODD_LENGTH = 1e-7; // likewise
    private static final double END_ON_PADDING = 1e-4; // a further factor [NoisyLinkTest]
    private static final double COMMON_LENGTH = -1.5; // nats: 0.22 for each of the four
    private static final double ODD_LENGTH = -4; // nats: 0.018 for any other [FaultyTransmitterTest]

    private final SoftSlots slots;
    private final CopyLayout layout;
    private final List<double[]> pairs = new ArrayList<>();
    private final double[] sums = new double[LONGEST + 5];
    private final List<Extent> plausible = new ArrayList<>();
    private Extent best;
    private int wanted;

    EndSearch(SoftSlots slots, CopyLayout layout) {
        this.slots = slots;
        this.layout = layout;
        best = new Extent(layout, 0, layout.dx(), false, BROKEN_OFF);
        if (!layout.call() && !mayBegin()) {
            return;
        }
        int parity = 0;
        int lastHeard = 0;
        for (int length = 1; length <= LONGEST && layout.dxSlot(length - 1) < slots.count(); length++) {
            parity ^= layout.call() && length == 1 ? 0 : Maths.indexOfMax(pair(length - 1));
            considerBreak(length, layout.dxSlot(length - 1) + 1);
            considerBreak(length, layout.dxSlot(length - 1) + 2);
            if (length >= (layout.call() ? 3 : 2) && considerTail(length, parity)) {
                return;
            }
            lastHeard = sumOf(length) > sumOf(length - 1) + HEARD ? length : lastHeard;
            if (2 * (length - lastHeard) > LONGEST_GAP_SLOTS) {
                return;
            }
        }
        if (slots.growing() && layout.dxSlot(LONGEST) > slots.count()) {
            wanted = slots.count() + NEXT_LOOK_SLOTS;
        }
    }

    Extent best() {
        return best;
    }

    /** Shorter readings with something of a tail. */
    List<Extent> runnersUp() {
        return plausible.stream().filter(extent -> extent.end() < best.end()).toList();
    }

    /** How many slots must be heard before the result is final; 0 if it is. */
    int wanted() {
        return wanted;
    }

    /** How much better the best reading's slots fit as pairs of copies than as unrelated characters. */
    double agreement() {
        double agreement = 0;
        for (int i = 0; i < best.length(); i++) {
            agreement += sumOf(i + 1) - sumOf(i) - single(layout.dxSlot(i)) - single(layout.rxSlot(i));
        }
        return agreement;
    }

    /** An expansion follows its call at once, and opens with a specifier and two fillers; one or the other will do. */
    private boolean mayBegin() {
        int until = layout.dx() + EXPANSION_SHOWS_IN_SLOTS;
        if (slots.growing() && slots.count() < until) {
            wanted = until;
            return false;
        }
        double[] first = pair(0);
        double specifier = Arrays.stream(first, FIRST_SPECIFIER, LAST_SPECIFIER + 1)
                .average()
                .orElseThrow();
        double odds = (1 + specifier * first.length / Maths.sum(first)) / 2;
        for (int filler = layout.dx() + 1; filler < layout.rx(); filler += 2) {
            odds *= (1 + slots.get(filler).meant(FILLER) / slots.get(filler).meantAny()) / 2;
        }
        return odds > EXPANSION_ODDS;
    }

    private void considerBreak(int length, int end) {
        int whole = Math.max(0, Math.min(length, Math.floorDiv(end - 1 - layout.rx(), 2) + 1));
        boolean unseen = end >= slots.count() && slots.beyond().equals(SoftSlot.UNKNOWN);
        double score = sumOf(whole) + (unseen ? 0 : BROKEN_OFF);
        for (int i = whole; i < length; i++) {
            score += single(layout.dxSlot(i));
        }
        // A steady tone or dots after the call fit as damaged characters, but they do not prolong it.
        if (end <= slots.count() && score > best.score() + (best.closed() ? 0 : PROLONGING)) {
            best = new Extent(layout, length, end, false, score);
        }
    }

    /** Whether the tail leaves no doubt, so that the search can stop. */
    private boolean considerTail(int length, int parity) {
        double score = sumOf(length - 1) + tail(slots, pair(length - 1), pair(length), length, parity);
        if (Symbols.isEos(Maths.indexOfMax(pair(length - 1)))) {
            // A squelch or a transmitter that closes early takes the last slots all together.
            for (int stop = layout.dxSlot(length) + 1; stop < Math.min(layout.end(length), slots.count()); stop++) {
                score = Math.max(score, STOPPED_EARLY + stoppedAt(slots.upTo(stop), length, parity));
            }
        }
        Extent extent = new Extent(layout, length, layout.end(length), true, score);
        double overGoingOn = score - sumOf(length + 3);
        boolean decisive = overGoingOn > DECISIVE && Symbols.isEos(Maths.indexOfMax(pair(length - 1)));
        if (score > best.score() || decisive) {
            best = extent;
        }
        if (overGoingOn > PLAUSIBLE) {
            plausible.add(extent);
        }
        if (decisive && slots.growing() && slots.count() < extent.end() + CONFIRMING_SLOTS) {
            wanted = extent.end() + CONFIRMING_SLOTS;
        }
        return decisive;
    }

    private double stoppedAt(SoftSlots kept, int length, int parity) {
        int from = Math.max(0, length - 3);
        double score = sumOf(from);
        for (int i = from; i < length - 1; i++) {
            score += Math.log(Maths.sum(kept.both(layout.dxSlot(i), layout.rxSlot(i))) / CodeWords.SYMBOLS);
        }
        double[] last = kept.both(layout.dxSlot(length - 1), layout.rxSlot(length - 1));
        return score + tail(kept, last, kept.both(layout.dxSlot(length), layout.rxSlot(length)), length, parity);
    }

    private double tail(SoftSlots heard, double[] last, double[] ecc, int length, int parity) {
        SoftSlot again = heard.get(layout.dxSlot(length + 1));
        SoftSlot onceMore = heard.get(layout.dxSlot(length + 2));
        // Four of a kind are a run of padding that a gap has cut short, not a tail.
        int run = Maths.indexOfMax(ecc);
        double wrong = layout.isCommon(length) ? OTHER_END : OTHER_END_AT_ODD_LENGTH;
        double tail = 0;
        for (int s = 0; s < last.length; s++) {
            tail += last[s]
                    * again.meant(s)
                    * onceMore.meant(s)
                    * (Symbols.isEos(s) ? 1.0 / 3 : s == run ? END_ON_PADDING * wrong : wrong);
        }
        double check = ECC_RIGHT * ecc[parity] + (1 - ECC_RIGHT) * Maths.sum(ecc) / ecc.length;
        return Math.log(tail * check) + (layout.isCommon(length) ? COMMON_LENGTH : ODD_LENGTH);
    }

    private double single(int slot) {
        return Math.log(slots.get(slot).meantAny());
    }

    private double[] pair(int index) {
        while (pairs.size() <= index) {
            int next = pairs.size();
            double[] both = slots.both(layout.dxSlot(next), layout.rxSlot(next));
            pairs.add(both);
            sums[next + 1] = sums[next] + Math.log(Maths.sum(both) / both.length);
        }
        return pairs.get(index);
    }

    /** The score of the first symbols. */
    private double sumOf(int count) {
        if (count > 0) {
            pair(count - 1);
        }
        return sums[count];
    }
}

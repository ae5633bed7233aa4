package dsc.modem;

import java.util.List;

/**
 * The slots heard so far.
 *
 * @param beyond what stands for any later slot
 * @param growing whether more may follow
 */
record Slots(List<Slot> heard, Slot beyond, boolean growing) {
    Slot get(int index) {
        return index < heard.size() ? heard.get(index) : beyond;
    }

    boolean recordingEnded() {
        return !growing && beyond.equals(Slot.UNKNOWN);
    }

    /** The same slots, heard otherwise. */
    Slots heardAs(List<Slot> other) {
        return new Slots(other, beyond, growing);
    }

    /** The same with nothing known from a slot on. */
    Slots upTo(int end) {
        return new Slots(heard.subList(0, end), Slot.UNKNOWN, false);
    }

    int count() {
        return heard.size();
    }

    /** The likelihood of each symbol, were it meant in both slots. */
    double[] both(int one, int other) {
        Slot first = get(one);
        Slot second = get(other);
        double[] both = new double[Words.SYMBOLS];
        for (int s = 0; s < both.length; s++) {
            both[s] = first.meant(s) * second.meant(s);
        }
        return both;
    }
}

package dsc.modem.internal.read;

import dsc.modem.internal.demod.SoftSlot;
import dsc.modem.internal.dsp.CodeWords;
import java.util.List;

/**
 * The slots heard so far.
 *
 * @param beyond what stands for any later slot
 * @param growing whether more may follow
 */
public record SoftSlots(List<SoftSlot> heard, SoftSlot beyond, boolean growing) {
    public SoftSlot get(int index) {
        return index < heard.size() ? heard.get(index) : beyond;
    }

    boolean recordingEnded() {
        return !growing && beyond.equals(SoftSlot.UNKNOWN);
    }

    /** The same slots, heard otherwise. */
    public SoftSlots heardAs(List<SoftSlot> other) {
        return new SoftSlots(other, beyond, growing);
    }

    /** The same with nothing known from a slot on. */
    SoftSlots upTo(int end) {
        return new SoftSlots(heard.subList(0, end), SoftSlot.UNKNOWN, false);
    }

    public int count() {
        return heard.size();
    }

    /** The likelihood of each symbol, were it meant in both slots. */
    double[] both(int one, int other) {
        SoftSlot first = get(one);
        SoftSlot second = get(other);
        double[] both = new double[CodeWords.SYMBOLS];
        for (int s = 0; s < both.length; s++) {
            both[s] = first.meant(s) * second.meant(s);
        }
        return both;
    }
}

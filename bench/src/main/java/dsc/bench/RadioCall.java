package dsc.bench;

import dsc.modem.HeardCall;
import dsc.protocol.Call;
import dsc.protocol.Sequence;
import dsc.protocol.TenBitCode;

/**
 * A call that the radio transmitted. Its times are the session's.
 *
 * @param burst the index of the burst in which it began
 */
public record RadioCall(HeardCall call, long frequencyHz, int burst) {
    /** The best reading, split into fields. */
    public Call read() {
        return Call.read(call.reception().band(), sequence().symbols());
    }

    public Sequence sequence() {
        return call.reception().call();
    }

    /** When a character's slot began; see {@link dsc.protocol.Frame#dxSlot}. */
    public double slotS(int slot) {
        return call.phasingS()
                + (double) slot * TenBitCode.BITS / call.reception().band().baud();
    }
}

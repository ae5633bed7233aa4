package dsc.steps.listen;

import dsc.bench.RadioCall;
import dsc.modem.HeardCall;
import dsc.protocol.Call;
import java.util.List;

/**
 * One call from the radio, or the repeats that make up an attempt.
 *
 * @param startS when the transmitter came on
 * @param endS when the last call ended
 */
public record Transmission(List<RadioCall> calls, double startS, double endS) {
    public HeardCall first() {
        return calls.get(0).call();
    }

    public RadioCall last() {
        return calls.get(calls.size() - 1);
    }

    /** The first call, split into fields. */
    public Call read() {
        return calls.get(0).read();
    }
}

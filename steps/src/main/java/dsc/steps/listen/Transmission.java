package dsc.steps.listen;

import dsc.bench.RadioCall;
import dsc.modem.HeardCall;
import dsc.protocol.Call;
import dsc.protocol.Reception;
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

    public static Call read(RadioCall call) {
        Reception reception = call.call().reception();
        return Call.read(reception.band(), reception.call().symbols());
    }
}

package dsc.steps.listen;

import dsc.bench.RadioCall;
import dsc.modem.HeardCall;
import dsc.protocol.Call;
import dsc.steps.ledger.Observation;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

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

    /** The same check on every call, told by its gravest outcome. */
    public Observation judge(Function<RadioCall, Observation> check) {
        return calls.stream()
                .map(check)
                .min(Comparator.comparing(Observation::verdict))
                .orElseThrow();
    }

    /** The first call, split into fields. */
    public Call read() {
        return calls.get(0).read();
    }
}

package dsc.steps.listen;

import dsc.bench.RadioBurst;
import dsc.bench.RadioCall;
import dsc.modem.HeardCall;
import dsc.protocol.Call;
import dsc.steps.ledger.Observation;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One call from the radio, or the repeats that make up an attempt.
 *
 * @param startS when the transmitter came on
 * @param endS when the last call ended
 * @param tuning what the radio keyed for its antenna tuner since its last call, apart from this one
 */
public record Transmission(List<RadioCall> calls, double startS, double endS, List<RadioBurst> tuning) {
    /** The moments at which it may be said to begin: with the call or, just before that, with the tuning. */
    public List<Double> startsS() {
        return Stream.concat(
                        Stream.of(startS),
                        tuning.stream().map(RadioBurst::startS).filter(atS -> startS - atS <= TuningSignals.LONGEST_S))
                .toList();
    }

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

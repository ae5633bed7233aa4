package dsc.steps.judge;

import dsc.bench.RadioCall;
import dsc.steps.ledger.Observation;
import dsc.steps.listen.Transmission;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** One observation stands for the same check on every call of an attempt. */
final class Gravest {
    private Gravest() {}

    static Function<Transmission, Observation> ofCalls(Function<RadioCall, Observation> check) {
        return transmission -> of(transmission.calls().stream().map(check).toList());
    }

    static Observation of(List<Observation> observations) {
        return observations.stream()
                .min(Comparator.comparing(Observation::verdict))
                .orElseThrow();
    }
}

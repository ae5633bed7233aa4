package dsc.steps.judge;

import dsc.steps.ledger.Observation;
import java.util.Comparator;
import java.util.List;

/** One observation stands for the same check on every call of an attempt. */
final class Gravest {
    private Gravest() {}

    static Observation of(List<Observation> observations) {
        return observations.stream()
                .min(Comparator.comparing(Observation::verdict))
                .orElseThrow();
    }
}

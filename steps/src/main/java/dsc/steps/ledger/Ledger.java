package dsc.steps.ledger;

import dsc.evidence.Curve;
import dsc.evidence.Figure;
import dsc.evidence.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a scenario has observed, and the verdict that this earns. */
public final class Ledger {
    private final List<Observation> observations = new ArrayList<>();
    private final List<Observation> misreports = new ArrayList<>();
    private final List<Figure> figures = new ArrayList<>();
    private final List<Curve> curves = new ArrayList<>();
    private final Set<SignOfLife> needed = EnumSet.of(SignOfLife.ALIVE);
    private final Set<SignOfLife> shown = EnumSet.noneOf(SignOfLife.class);
    private @Nullable Ruling halt;
    private Supplier<Optional<String>> excuse = Optional::empty;

    /** What a scenario must also show before the absence of something can count. */
    public enum SignOfLife {
        ALIVE("the radio did nothing at all in this scenario, as a dead one would"),
        TRANSMITS("silence proves nothing unless the radio is also heard to transmit in the same scenario"),
        RECEIVES("ignoring a call proves nothing unless the radio also takes a good one in the same scenario");

        private final String lack;

        SignOfLife(String lack) {
            this.lack = lack;
        }
    }

    private record Ruling(Verdict verdict, String reason) {}

    /** While this gives a reason, what would fail the radio is INCONCLUSIVE. It still ends the scenario. */
    public void excuseBy(Supplier<Optional<String>> reason) {
        excuse = reason;
    }

    public void add(Observation observation) {
        boolean fails = observation.verdict() == Verdict.FAIL;
        observations.add(fails ? excuse.get().map(observation::excused).orElse(observation) : observation);
    }

    public void add(Figure figure) {
        figures.add(figure);
    }

    public void add(Curve curve) {
        curves.add(curve);
    }

    /** Adds a step's observations, and ends the scenario if the radio has failed. */
    public void require(List<Observation> made) {
        made.forEach(this::add);
        if (Stream.concat(observations.stream(), made.stream()).anyMatch(o -> o.verdict() == Verdict.FAIL)) {
            throw new EarlyVerdict(verdict(), reason());
        }
    }

    public void require(Observation observation) {
        require(List.of(observation));
    }

    /** Adds an observation after which the scenario cannot go on; throw the result. */
    public EarlyVerdict stop(Observation observation) {
        add(observation);
        Observation added = observations.get(observations.size() - 1);
        return new EarlyVerdict(added.verdict(), added.reason());
    }

    /** Notes that this bench cannot go on; throw the result. */
    public EarlyVerdict notRun(String reason) {
        halt = new Ruling(Verdict.NOT_RUN, reason);
        return new EarlyVerdict(Verdict.NOT_RUN, reason);
    }

    public void needs(SignOfLife control) {
        needed.add(control);
    }

    public void shows(SignOfLife control) {
        shown.add(control);
        shown.add(SignOfLife.ALIVE);
    }

    public List<Observation> observations() {
        return List.copyOf(observations);
    }

    /** Notes a call that the radio took, but reported wrongly on its serial line. It leaves the verdict alone. */
    public void misreported(Observation observation) {
        misreports.add(observation);
    }

    public List<Observation> misreports() {
        return List.copyOf(misreports);
    }

    public List<Figure> figures() {
        return List.copyOf(figures);
    }

    public List<Curve> curves() {
        return List.copyOf(curves);
    }

    public Verdict verdict() {
        return ruling().verdict();
    }

    /** Why the verdict is not PASS; empty when it is. */
    public String reason() {
        return ruling().reason();
    }

    private Ruling ruling() {
        Optional<Observation> gravest = observations.stream()
                .filter(o -> o.verdict() == Verdict.FAIL || o.verdict() == Verdict.INCONCLUSIVE)
                .min(Comparator.comparing(Observation::verdict));
        if (gravest.isPresent()) {
            return new Ruling(gravest.get().verdict(), gravest.get().reason());
        }
        if (halt != null) {
            return halt;
        }
        if (observations.stream().noneMatch(o -> o.verdict() == Verdict.PASS)) {
            return new Ruling(Verdict.INCONCLUSIVE, "the scenario checks nothing");
        }
        return needed.stream()
                .filter(control -> !shown.contains(control))
                .findFirst()
                .map(control -> new Ruling(Verdict.INCONCLUSIVE, control.lack))
                .orElse(new Ruling(Verdict.PASS, ""));
    }
}

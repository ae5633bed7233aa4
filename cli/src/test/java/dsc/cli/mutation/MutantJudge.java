package dsc.cli.mutation;

import dsc.bench.radio.RadioDescription;
import dsc.cli.mutation.SimulatorClasses.Mutant;
import dsc.cli.run.Simulation;
import dsc.evidence.Result;
import dsc.evidence.Verdict;
import dsc.simulator.Variant;
import dsc.steps.runner.Runner;
import dsc.steps.runner.suite.Applicability;
import dsc.steps.runner.suite.FeatureFile;
import dsc.steps.runner.suite.Inheritance;
import dsc.steps.runner.suite.Scenario;
import dsc.steps.runner.suite.Selection;
import dsc.steps.runner.suite.Suite;
import dsc.steps.runner.suite.Tags;
import dsc.steps.soak.SoakFailure;
import dsc.steps.soak.SoakGenerator;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Plays against a mutant the scenarios that reach its code, and then a soak, until something fails. */
final class MutantJudge {
    private static final long SEED = 1;

    /** Most mutants fail at once. Later scenarios are played radio by radio, since each run has a cost. */
    private static final int FIRST_BATCH = 8;

    private static final FeatureFile UNWRITTEN = new FeatureFile("chosen.feature", "");

    private final SimulatorClasses classes;
    private final List<Reach> scenarios = new ArrayList<>();
    private final List<Reach> soaks = new ArrayList<>();

    /** The gravest comes first. */
    enum Outcome {
        /** A scenario or a standing check fails. */
        SUITE,
        SOAK,
        /** The radio crashes, so the run ends in ERROR. */
        CRASH,
        /** The radio hangs, or is only slow. */
        TIMED_OUT,
        /** Nothing fails, but something that passed is now INCONCLUSIVE or NOT_RUN. */
        UNDECIDED,
        SURVIVED,
        UNREACHED;

        boolean ends() {
            return compareTo(TIMED_OUT) <= 0;
        }
    }

    record Judgement(Outcome outcome, String evidence) {}

    /** What the original runs through in a scenario, or in a soak. */
    record Reach(RadioDescription radio, List<Scenario> played, BlockProbes.Trace trace) {}

    /** Plays the original. A scenario that several radios of one band and edition share is given to the first. */
    MutantJudge(SimulatorClasses classes, List<RadioDescription> radios, String tags, int soakLength) {
        this.classes = classes;
        Set<List<Object>> taken = new HashSet<>();
        classes.probing(() -> {
            for (RadioDescription radio : radios) {
                List<Scenario> own = new Selection(tags)
                        .from(Suite.published().scenariosFor(radio)).stream()
                                .filter(scenario ->
                                        Applicability.exclusion(scenario, radio).isEmpty())
                                .filter(scenario -> !scenario.tags().advisory())
                                .filter(scenario -> taken.add(List.of(radio.band(), scenario.id(), stepsOf(scenario))))
                                .map(MutantJudge::inNoFile)
                                .toList();
                scenarios.addAll(measure(radio, own));
                if (soakLength > 0 && taken.add(List.of(radio.band()))) {
                    soaks.add(measureSoak(radio, soakLength));
                }
            }
            return scenarios;
        });
    }

    /** @param most how many scenarios of the suite may be spent on it */
    Judgement judge(Mutant mutant, int most) {
        int probe = classes.probeOf(mutant);
        List<Reach> reaching = reaching(scenarios, probe);
        List<Reach> chosen = ScenarioChoice.from(reaching, classes.probesAround(mutant), most);
        List<Reach> soaked = reaching(soaks, probe);
        if (chosen.isEmpty() && soaked.isEmpty()) {
            return new Judgement(Outcome.UNREACHED, "");
        }
        List<Judgement> seen = new ArrayList<>();
        seen.add(new Judgement(Outcome.SURVIVED, chosen.size() + " of " + reaching.size() + " scenarios"));
        int middle = Math.min(FIRST_BATCH, chosen.size());
        return classes.mutated(mutant, () -> {
            for (List<Reach> batch : List.of(chosen.subList(0, middle), chosen.subList(middle, chosen.size()))) {
                batch.stream()
                        .collect(Collectors.groupingBy(
                                Reach::radio,
                                LinkedHashMap::new,
                                Collectors.flatMapping(reach -> reach.played().stream(), Collectors.toList())))
                        .forEach((radio, list) -> challenge(radio, list, Outcome.SUITE, seen));
            }
            soaked.forEach(soak -> challenge(soak.radio(), soak.played(), Outcome.SOAK, seen));
            return gravest(seen);
        });
    }

    private static void challenge(RadioDescription radio, List<Scenario> list, Outcome kill, List<Judgement> seen) {
        if (gravest(seen).outcome().ends()) {
            return;
        }
        BlockProbes.restartTimer();
        try {
            play(radio, list, (scenario, result) -> {
                String where = radio.name() + " " + result.id() + ": ";
                Optional<SoakFailure> failure = SoakFailure.in(result);
                if (BlockProbes.restartTimer()) {
                    seen.add(new Judgement(Outcome.TIMED_OUT, where));
                } else if (failure.isPresent()) {
                    seen.add(new Judgement(kill, where + failure.get().reason()));
                } else if (result.verdict() == Verdict.ERROR) {
                    seen.add(new Judgement(Outcome.CRASH, where + result.reason()));
                } else if (result.verdict() != Verdict.PASS && kill == Outcome.SUITE) {
                    seen.add(new Judgement(Outcome.UNDECIDED, where + result.reason()));
                }
                return !gravest(seen).outcome().ends();
            });
        } catch (OutOfMemoryError e) {
            seen.add(new Judgement(Outcome.CRASH, e.toString()));
        }
    }

    private static void play(RadioDescription radio, List<Scenario> list, BiPredicate<Scenario, Result> goesOn) {
        Runner runner = new Runner(radio, new Simulation(radio, Variant.PLAIN).connector(), SEED, 1);
        runner.run(list, finished -> {
            if (!goesOn.test(finished.scenario(), finished.summary())) {
                runner.stop();
            }
        });
    }

    private static Judgement gravest(List<Judgement> seen) {
        return Collections.min(seen, Comparator.comparing(Judgement::outcome));
    }

    private static List<Reach> reaching(List<Reach> all, int probe) {
        return all.stream().filter(reach -> reach.trace().blocks().get(probe)).toList();
    }

    private static List<String> stepsOf(Scenario scenario) {
        return scenario.steps().stream().map(Scenario.Line::text).toList();
    }

    /** Adapted scenarios are played from their steps and in the order given, so no whole feature is parsed. */
    private static Scenario inNoFile(Scenario scenario) {
        Tags tags = new Tags(Stream.concat(scenario.tags().all().stream(), Stream.of("@" + Inheritance.ADAPTED))
                .toList());
        return new Scenario(
                scenario.id(),
                scenario.title(),
                scenario.feature(),
                UNWRITTEN,
                scenario.line(),
                tags,
                scenario.steps());
    }

    private static Reach measureSoak(RadioDescription radio, int length) {
        List<Scenario> sequence = SoakGenerator.draw(Suite.published(), radio, "", SEED, length)
                .suite()
                .scenarios();
        BitSet blocks = new BitSet();
        measure(radio, sequence).forEach(reach -> blocks.or(reach.trace().blocks()));
        return new Reach(radio, sequence, new BlockProbes.Trace(blocks, 0));
    }

    /** Of those that the original passes. */
    private static List<Reach> measure(RadioDescription radio, List<Scenario> list) {
        List<Reach> reaches = new ArrayList<>();
        play(radio, list, (scenario, result) -> {
            BlockProbes.Trace trace = BlockProbes.take();
            if (SoakFailure.in(result).isPresent() || result.verdict() == Verdict.ERROR) {
                throw new IllegalStateException(
                        radio.name() + " fails " + result.id() + " with no mutation: " + result.reason());
            }
            if (result.verdict() == Verdict.PASS) {
                reaches.add(new Reach(radio, List.of(scenario), trace));
            }
            return true;
        });
        System.err.println(radio.name() + " passes " + reaches.size() + " scenarios with no mutation");
        return reaches;
    }
}

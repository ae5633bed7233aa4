package dsc.cli.mutation;

import dsc.bench.radio.RadioDescription;
import dsc.bench.radio.RadioFile;
import dsc.evidence.Result;
import dsc.evidence.Verdict;
import dsc.steps.runner.Runner;
import dsc.steps.runner.suite.Applicability;
import dsc.steps.runner.suite.Scenario;
import dsc.steps.runner.suite.Suite;
import dsc.steps.soak.SoakFailure;
import dsc.steps.soak.SoakGenerator;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.pitest.mutationtest.engine.MutationDetails;

/** Plays against a mutant the scenarios that reach its line, and then a soak, until something fails. */
final class MutantJudge {
    private static final long SEED = 1;

    /** Most mutants fail at once, and starting a run costs more than a scenario. */
    private static final int FIRST_BATCH = 12;

    /** A radio hangs when one scenario takes this many times the lines of the original's longest. */
    private static final int HANG_FACTOR = 3;

    private final SimulatorClasses classes;
    private final List<Reach> scenarios = new ArrayList<>();
    private final List<Reach> soaks = new ArrayList<>();
    private long mostLines;

    enum Outcome {
        /** A scenario or a standing check fails. */
        SUITE,
        SOAK,
        /** The radio crashes or hangs, so the run ends in ERROR. */
        CRASH,
        /** Nothing fails, but something that passed is now INCONCLUSIVE or NOT_RUN. */
        UNDECIDED,
        SURVIVED,
        UNREACHED;

        boolean killed() {
            return compareTo(CRASH) <= 0;
        }
    }

    record Judgement(Outcome outcome, String evidence) {}

    /** What the original reaches in some scenarios, all of which it passes. */
    private record Reach(RadioDescription radio, List<Scenario> played, BitSet lines) {}

    MutantJudge(SimulatorClasses classes, List<String> radios, List<String> soaked) {
        this.classes = classes;
        List<List<Reach>> found =
                radios.parallelStream().map(this::measureSuite).toList();
        found.forEach(scenarios::addAll);
        soaks.addAll(soaked.parallelStream().map(this::measureSoak).toList());
    }

    /** @param most how many scenarios, and one soak for each 500 of them, may be spent on it */
    Judgement judge(MutationDetails mutant, int most) {
        int probe = classes.probeOf(mutant);
        Random random = new Random(probe);
        List<Reach> chosen = variedFirst(reaching(scenarios, probe, random));
        List<Reach> soaked = reaching(soaks, probe, random);
        if (chosen.isEmpty() && soaked.isEmpty()) {
            return new Judgement(Outcome.UNREACHED, "");
        }
        ProbedSimulator simulator = classes.mutated(mutant);
        List<Judgement> seen = new ArrayList<>(List.of(new Judgement(Outcome.SURVIVED, "")));
        int end = Math.min(most, chosen.size());
        int middle = Math.min(FIRST_BATCH, end);
        for (List<Reach> batch : List.of(chosen.subList(0, middle), chosen.subList(middle, end))) {
            batch.stream()
                    .collect(Collectors.groupingBy(Reach::radio, LinkedHashMap::new, Collectors.toList()))
                    .forEach((radio, reaches) -> play(
                            simulator,
                            radio,
                            reaches.stream().map(reach -> reach.played().get(0)).toList(),
                            Outcome.SUITE,
                            seen));
        }
        soaked.stream()
                .limit(Math.max(1, most / 500))
                .forEach(soak -> play(simulator, soak.radio(), soak.played(), Outcome.SOAK, seen));
        return gravest(seen);
    }

    private void play(
            ProbedSimulator simulator,
            RadioDescription radio,
            List<Scenario> list,
            Outcome kill,
            List<Judgement> seen) {
        if (gravest(seen).outcome().killed()) {
            return;
        }
        Runner runner = new Runner(radio, simulator.connector(radio), SEED, 1);
        simulator.allow(HANG_FACTOR * mostLines);
        runner.run(list, finished -> {
            simulator.allow(HANG_FACTOR * mostLines);
            Result result = finished.summary();
            String where = radio.name() + " " + result.id() + ": ";
            Optional<SoakFailure> failure = SoakFailure.in(result);
            if (failure.isPresent()) {
                seen.add(new Judgement(kill, where + failure.get().reason()));
                runner.stop();
            } else if (result.verdict() == Verdict.ERROR) {
                seen.add(new Judgement(Outcome.CRASH, where + result.reason()));
                runner.stop();
            } else if (result.verdict() != Verdict.PASS && kill == Outcome.SUITE) {
                seen.add(new Judgement(Outcome.UNDECIDED, where + result.reason()));
            }
        });
    }

    private static Judgement gravest(List<Judgement> seen) {
        return Collections.min(seen, Comparator.comparing(Judgement::outcome));
    }

    private static List<Reach> reaching(List<Reach> all, int probe, Random random) {
        List<Reach> found = new ArrayList<>(
                all.stream().filter(reach -> reach.lines().get(probe)).toList());
        Collections.shuffle(found, random);
        return found;
    }

    /** One row of each outline on each band, then a second of each, and so on. */
    private static List<Reach> variedFirst(List<Reach> reaches) {
        Map<String, Integer> counts = new HashMap<>();
        List<Map.Entry<Integer, Reach>> ranked = new ArrayList<>();
        for (Reach reach : reaches) {
            String kind = reach.radio().band() + reach.played().get(0).outline();
            ranked.add(Map.entry(counts.merge(kind, 1, Integer::sum), reach));
        }
        return ranked.stream()
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
    }

    private List<Reach> measureSuite(String name) {
        RadioDescription radio = RadioFile.load(name).description();
        List<Scenario> playable = Suite.published().scenariosFor(radio).stream()
                .filter(scenario -> Applicability.exclusion(scenario, radio).isEmpty())
                .toList();
        List<Reach> reaches = new ArrayList<>();
        // A class is initialised once, in whichever scenario comes first, so its constants count for all.
        BitSet constants = new BitSet();
        measure(radio, playable, reach -> {
            constants.or(classes.ofInitialisers(reach.lines()));
            reaches.add(reach);
        });
        reaches.forEach(reach -> reach.lines().or(constants));
        return reaches;
    }

    private Reach measureSoak(String name) {
        RadioDescription radio = RadioFile.load(name).description();
        List<Scenario> sequence = SoakGenerator.draw(Suite.published(), radio, "", SEED, SoakGenerator.DEFAULT_LENGTH)
                .suite()
                .scenarios();
        BitSet lines = new BitSet();
        measure(radio, sequence, reach -> lines.or(reach.lines()));
        return new Reach(radio, sequence, lines);
    }

    private void measure(RadioDescription radio, List<Scenario> list, Consumer<Reach> passed) {
        ProbedSimulator original = classes.original();
        new Runner(radio, original.connector(radio), SEED, 1).run(list, finished -> {
            noteLines(Long.MAX_VALUE - original.allow(Long.MAX_VALUE));
            BitSet lines = original.takeReached();
            Result result = finished.summary();
            if (SoakFailure.in(result).isPresent() || result.verdict() == Verdict.ERROR) {
                throw new IllegalStateException(radio.name() + " fails " + result.id() + " with no mutation");
            }
            if (result.verdict() == Verdict.PASS) {
                passed.accept(new Reach(radio, List.of(finished.scenario()), lines));
            }
        });
    }

    private synchronized void noteLines(long lines) {
        mostLines = Math.max(mostLines, lines);
    }
}

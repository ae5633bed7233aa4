package dsc.cli.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.bench.radio.RadioDescription;
import dsc.bench.radio.RadioFile;
import dsc.cli.RowSample;
import dsc.cli.run.Simulation;
import dsc.evidence.Result;
import dsc.evidence.Verdict;
import dsc.protocol.Edition;
import dsc.simulator.Variant;
import dsc.simulator.fault.Fault;
import dsc.steps.runner.suite.Applicability;
import dsc.steps.runner.suite.Scenario;
import dsc.steps.runner.suite.Suite;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Plays the published suite on simulated radios, in this process and without writing anything. */
final class Bench {
    static final Suite SUITE = Suite.published();

    private static final RowSample ROWS = new RowSample(8, 1);
    private static final RowSample INHERITED = new RowSample(24, 10);
    private static final Map<String, List<Scenario>> PLAYABLE = new ConcurrentHashMap<>();
    private static final Map<String, RadioDescription> RADIOS = new ConcurrentHashMap<>();

    private Bench() {}

    static RadioDescription builtIn(String name) {
        return RADIOS.computeIfAbsent(name, any -> RadioFile.load(name).description());
    }

    /** The built-in radios, or those that {@code -Ddsc.radios=REGEX} finds. */
    static List<String> chosenRadios() {
        return RadioFile.BUILT_IN.stream()
                .filter(Pattern.compile(System.getProperty("dsc.radios", "")).asPredicate())
                .toList();
    }

    static List<Scenario> playableOn(String name) {
        return PLAYABLE.computeIfAbsent(name, any -> playableOn(builtIn(name)));
    }

    /** The scenarios that apply to a radio and need no person. */
    static List<Scenario> playableOn(RadioDescription radio) {
        return SUITE.scenariosFor(radio).stream()
                .filter(scenario -> Applicability.exclusion(scenario, radio).isEmpty())
                .filter(scenario -> !scenario.tags().has("inspection"))
                .toList();
    }

    /** A sample of those. An edition that builds on another has mostly its scenarios, so fewer of these are played. */
    static List<Scenario> worthPlayingOn(RadioDescription radio, RowSample sample, long seed) {
        boolean inherits = !radio.edition().buildsOn().isEmpty();
        return playableOn(radio).stream()
                .filter(scenario ->
                        inherits && scenario.tags().values("edition").contains(Edition.DEFAULT.id())
                                ? INHERITED.holds(scenario, seed)
                                : sample.holds(scenario, seed))
                .toList();
    }

    /** Every row in CI. */
    static boolean sampled(Scenario row) {
        return ROWS.holds(row);
    }

    static boolean canFail(Scenario scenario) {
        return !scenario.tags().advisory() && !scenario.tags().has("inspection");
    }

    static List<Result> play(RadioDescription radio, Set<Fault> faults, long seed, List<Scenario> scenarios) {
        return play(radio, new Variant(faults, Set.of()), seed, scenarios);
    }

    static List<Result> play(RadioDescription radio, Variant variant, long seed, List<Scenario> scenarios) {
        List<Result> results = new Simulation(radio, variant).runner(seed).results(scenarios);
        assertThat(results).hasSizeGreaterThanOrEqualTo(scenarios.size());
        return results;
    }

    static List<Scenario> ofClause(Fault fault) {
        return playableOn(fault.radio()).stream()
                .filter(scenario -> FaultSearch.clauses(scenario).contains(fault.clause()))
                .toList();
    }

    static List<Scenario> bindingOfClause(Fault fault) {
        return ofClause(fault).stream().filter(Bench::canFail).toList();
    }

    /** Shuffled, for a search that stops at its first find. Starting the runner costs more than a row does. */
    static Stream<List<Scenario>> inGrowingBatches(List<Scenario> scenarios) {
        List<Scenario> rows = new ArrayList<>(scenarios);
        Collections.shuffle(rows, new Random(1));
        return IntStream.iterate(0, from -> from < rows.size(), from -> 2 * from + 1)
                .mapToObj(from -> rows.subList(from, Math.min(rows.size(), 2 * from + 1)));
    }

    static boolean missesAdvisoryLimit(Result result) {
        return result.advisory() && result.reason().startsWith("an advisory limit is not met");
    }

    /** One line for each result whose verdict is of interest. */
    static List<String> linesOf(List<Result> results, Predicate<Verdict> which) {
        return results.stream()
                .filter(result -> which.test(result.verdict()))
                .map(result -> result.verdict() + " " + result.id() + ": " + result.reason())
                .toList();
    }
}

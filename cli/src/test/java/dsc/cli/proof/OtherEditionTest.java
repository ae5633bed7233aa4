package dsc.cli.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.bench.radio.RadioDescription;
import dsc.bench.radio.RadioFile;
import dsc.cli.RowSample;
import dsc.cli.run.Simulation;
import dsc.evidence.Resources;
import dsc.evidence.Result;
import dsc.evidence.Verdict;
import dsc.protocol.Edition;
import dsc.simulator.fault.Fault;
import dsc.simulator.fault.Faults;
import dsc.steps.runner.Runner;
import dsc.steps.runner.suite.Scenario;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A radio that is declared as another edition than it was built to fails where the texts differ, and nowhere else.
 * {@code other-editions.csv} lists the differences. {@code -Ddsc.whole=true} plays every scenario on every such radio.
 */
class OtherEditionTest {
    private static final long SEED = Long.getLong("dsc.seed", 1);
    private static final int ONE_RADIO_IN = 3;
    private static final List<Difference> DIFFERENCES = read();

    record Misdeclared(String radio, Edition builtTo) {}

    /**
     * @param declared matches the names of the radios that it binds
     * @param shownBy matches the id of a scenario that must fail
     * @param concerns is found in the id or the steps of each that may fail
     */
    record Difference(
            String name, Pattern declared, List<Edition> builtTo, Pattern shownBy, String fault, Pattern concerns) {
        static Difference of(String line) {
            List<String> cells = List.of(line.split(";", -1));
            return new Difference(
                    cells.get(0),
                    Pattern.compile(cells.get(1)),
                    Stream.of(cells.get(2).split(" "))
                            .map(id -> Edition.of(id).orElseThrow())
                            .toList(),
                    Pattern.compile("DSC-" + cells.get(3)),
                    cells.get(4),
                    Pattern.compile(cells.get(5)));
        }

        boolean holdsFor(Misdeclared radio) {
            return builtTo.contains(radio.builtTo())
                    && declared.matcher(radio.radio()).matches();
        }

        Scenario witnessOn(String radio) {
            return Bench.playableOn(radio).stream()
                    .filter(scenario -> shownBy.matcher(scenario.id()).matches())
                    .findFirst()
                    .orElseThrow(() -> new AssertionError(radio + " has no scenario " + shownBy));
        }

        boolean concerns(Scenario scenario) {
            String steps = scenario.steps().stream().map(Scenario.Line::text).collect(Collectors.joining(" "));
            return concerns.matcher(scenario.id() + " " + steps).find();
        }

        @Override
        public String toString() {
            return name;
        }
    }

    static List<Difference> differences() {
        return DIFFERENCES;
    }

    /** Each built-in radio, built to each other edition of M.493 that has its class. */
    static List<Misdeclared> radios() {
        List<Misdeclared> all = Bench.chosenRadios().stream()
                .flatMap(name -> {
                    RadioDescription radio = Bench.builtIn(name);
                    return radio.edition().related().stream()
                            .filter(other ->
                                    other != radio.edition() && other.classes().contains(radio.stationClass()))
                            .map(other -> new Misdeclared(name, other));
                })
                .toList();
        return IntStream.range(0, all.size())
                .filter(i -> RowSample.whole() || Math.floorMod(i + SEED, ONE_RADIO_IN) == 0)
                .mapToObj(all::get)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("radios")
    void itFailsJustWhereTheEditionsDiffer(Misdeclared radio) {
        List<Difference> differences =
                DIFFERENCES.stream().filter(one -> one.holdsFor(radio)).toList();
        List<Scenario> witnesses = differences.stream()
                .map(one -> one.witnessOn(radio.radio()))
                .distinct()
                .toList();
        RowSample sample = new RowSample(100, 50);
        List<Scenario> alike = Bench.playableOn(radio.radio()).stream()
                .filter(scenario -> Bench.canFail(scenario) && sample.holds(scenario, SEED))
                .filter(scenario -> differences.stream().noneMatch(one -> one.concerns(scenario)))
                .toList();

        assertThat(failures(radio, witnesses))
                .containsAll(witnesses.stream().map(Scenario::id).toList());
        assertThat(failures(radio, alike)).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("differences")
    void aFaultShowsEachDifference(Difference difference) {
        Fault fault = Faults.named(difference.fault());
        String radio = Stream.concat(Stream.of(fault.radio()), RadioFile.BUILT_IN.stream())
                .filter(difference.declared().asMatchPredicate())
                .findFirst()
                .orElseThrow();

        Result result = Bench.play(Bench.builtIn(radio), Set.of(fault), SEED, List.of(difference.witnessOn(radio)))
                .get(0);

        assertThat(result.verdict()).as("%s on %s", result.id(), radio).isEqualTo(Verdict.FAIL);
    }

    private static List<String> failures(Misdeclared radio, List<Scenario> scenarios) {
        RadioDescription declared = Bench.builtIn(radio.radio());
        RadioDescription built = new RadioDescription(
                declared.name(),
                declared.maker(),
                declared.serialNumber(),
                declared.firmware(),
                declared.band(),
                declared.stationClass(),
                radio.builtTo(),
                declared.mmsi(),
                declared.groups(),
                declared.options(),
                declared.reports(),
                declared.automatic(),
                declared.positionInput(),
                declared.watch(),
                declared.answerWaitS());
        return new Runner(declared, new Simulation(built, Set.of()), SEED, Runner.allCores())
                .results(scenarios).stream()
                        .filter(result -> result.verdict() == Verdict.FAIL)
                        .map(Result::id)
                        .toList();
    }

    private static List<Difference> read() {
        return Resources.text(OtherEditionTest.class, "other-editions.csv")
                .lines()
                .skip(1)
                .map(Difference::of)
                .toList();
    }
}

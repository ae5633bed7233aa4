package dsc.cli.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.bench.radio.RadioDescription;
import dsc.cli.RowSample;
import dsc.cli.run.Simulation;
import dsc.evidence.Result;
import dsc.evidence.Verdict;
import dsc.protocol.Edition;
import dsc.steps.runner.Runner;
import dsc.steps.runner.suite.Scenario;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A radio that is declared as another edition than it was built to fails where the texts differ, and nowhere else.
 * {@code other-editions.csv} lists the differences. {@code -Ddsc.whole=true} plays every other scenario too.
 */
class OtherEditionTest {
    private static final long SEED = Long.getLong("dsc.seed", 1);

    record Misdeclared(String radio, Edition builtTo) {}

    private record Difference(List<Misdeclared> radios, String shownBy, Pattern concerns) {
        static Difference of(String line) {
            List<String> cells = List.of(line.split(";", -1));
            return new Difference(
                    Stream.of(cells.get(1).split(" "))
                            .flatMap(radio -> Stream.of(cells.get(2).split(" "))
                                    .map(id -> new Misdeclared(
                                            radio, Edition.of(id).orElseThrow())))
                            .toList(),
                    "DSC-" + cells.get(3),
                    Pattern.compile(cells.get(4)));
        }

        boolean concerns(Scenario scenario) {
            String steps = scenario.steps().stream().map(Scenario.Line::text).collect(Collectors.joining(" "));
            return concerns.matcher(scenario.id() + " " + steps).find();
        }
    }

    static Stream<Misdeclared> radios() throws IOException {
        return differences().flatMap(difference -> difference.radios().stream()).distinct();
    }

    @ParameterizedTest
    @MethodSource("radios")
    void itFailsJustWhereTheEditionsDiffer(Misdeclared radio) throws IOException {
        List<Difference> differences =
                differences().filter(one -> one.radios().contains(radio)).toList();
        List<String> expected = differences.stream().map(Difference::shownBy).toList();
        RowSample sample = new RowSample(100, 50);
        List<Scenario> all = Bench.playableOn(radio.radio());
        List<Scenario> alike = all.stream()
                .filter(scenario -> Bench.canFail(scenario) && sample.holds(scenario, SEED))
                .filter(scenario -> differences.stream().noneMatch(one -> one.concerns(scenario)))
                .toList();

        assertThat(failures(
                        radio,
                        all.stream().filter(one -> expected.contains(one.id())).toList()))
                .containsAll(expected);
        assertThat(failures(radio, alike)).isEmpty();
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

    private static Stream<Difference> differences() throws IOException {
        try (InputStream in = OtherEditionTest.class.getResourceAsStream("other-editions.csv")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .map(Difference::of);
        }
    }
}

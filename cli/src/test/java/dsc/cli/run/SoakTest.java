package dsc.cli.run;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.bench.radio.RadioDescription;
import dsc.bench.radio.RadioFile;
import dsc.cli.Ran;
import dsc.evidence.Result;
import dsc.evidence.Verdict;
import dsc.simulator.Variant;
import dsc.simulator.fault.Fault;
import dsc.simulator.fault.Faults;
import dsc.simulator.style.Styles;
import dsc.steps.runner.Runner;
import dsc.steps.runner.suite.Suite;
import dsc.steps.soak.SoakFailure;
import dsc.steps.soak.SoakGenerator;
import dsc.steps.soak.SoakSequence;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SoakTest {
    @TempDir
    Path dir;

    @Test
    void aFailureIsShrunkToAFileThatShowsItAgainAndThatAGoodRadioPasses() throws IOException {
        Path soak = dir.resolve("soak");
        String faulty = "--radio vhf-class-d --fault third-alert-cannot-be-cancelled";

        Ran ran = Ran.line("soak " + faulty + " --length 40 --tags DSC-CANCEL --out", soak);

        Path failure = soak.resolve("inputs/failure.feature");
        assertThat(ran.code()).as(ran.toString()).isEqualTo(1);
        assertThat(ran.out()).contains("dsc run " + faulty, failure.toString());
        assertThat(Files.readAllLines(failure))
                .filteredOn(line -> line.contains("@no-reset"))
                .hasSizeBetween(1, 3);
        assertThat(Ran.line("run " + faulty + " --features", failure, "--out", dir.resolve("again"))
                        .code())
                .isEqualTo(1);
        Ran.line("run --radio vhf-class-d --features", failure, "--out", dir.resolve("good"))
                .succeeded();
        Ran.dsc("verify", soak).succeeded();
    }

    @Test
    void aSeedRepeatsExactlyAndAnotherDiffers() {
        RadioDescription radio = RadioFile.load("vhf-class-d").description();

        assertThat(draw(radio, 5, 100).gherkin())
                .isEqualTo(draw(radio, 5, 100).gherkin())
                .isNotEqualTo(draw(radio, 6, 100).gherkin());
    }

    @Test
    void theRadioStaysOnInTheMiddleOfASequence() {
        String gherkin =
                draw(RadioFile.load("vhf-class-a").description(), 1, 1000).gherkin();
        int from = gherkin.indexOf("@SOAK-0101");
        int to = gherkin.indexOf("@SOAK-0901");

        assertThat(gherkin.substring(0, from)).contains("power-off");
        assertThat(gherkin.substring(from, to).lines()).noneMatch(line -> line.contains("power-off"));
        assertThat(gherkin.substring(to)).contains("power-off");
    }

    @Test
    void aBenchThatNeedsHandsIsRefused() throws IOException {
        Path bench = Files.writeString(dir.resolve("bench.toml"), """
                link = "lock-step"
                lockstep.command = ["true"]
                controls.driver = "operator"
                """);

        Ran ran = Ran.dsc("soak", "--bench", bench, "--out", dir.resolve("soak"));

        assertThat(ran.code()).isEqualTo(2);
        assertThat(ran.err()).contains("bench.toml", "controls.driver");
    }

    @ParameterizedTest
    @CsvSource({
        "vhf-class-d, 1, 150",
        "vhf-class-a, 2, 100",
        "vhf-class-h, 3, 60",
        "vhf-class-m, 4, 30",
        "vhf-coast, 5, 40",
        "mfhf-class-a, 6, 100",
        "m493-14-vhf-class-d, 7, 60",
        "m493-13-vhf-class-d, 9, 60",
        "m493-13-mfhf-class-b, 10, 30",
        "legacy-vhf-class-a, 8, 30"
    })
    void aGoodRadioPassesInAMixtureOfStyles(String name, long seed, int length) {
        RadioDescription radio = RadioFile.load(name).description();

        List<Result> results = untilFailure(radio, new Variant(Set.of(), Styles.mixture(radio, seed)), seed, length);

        assertThat(results).hasSize(length + 1).allSatisfy(result -> {
            assertThat(SoakFailure.in(result)).as(result.title()).isEmpty();
            assertThat(result.verdict())
                    .as(result.title() + ": " + result.reason())
                    .isIn(Verdict.PASS, Verdict.NOT_RUN);
        });
    }

    /** The first leaves a channel that the next must not move to; the second is answered to nobody in particular. */
    @ParameterizedTest
    @CsvSource({"vhf-class-d, DSC-CHANNEL", "vhf-coast, DSC-TX-004"})
    void whatOneScenarioLeavesDoesNotFailTheNext(String radio, String tags) {
        Ran.dsc("soak", "--radio", radio, "--tags", tags, "--length", 50, "--out", dir.resolve("soak"))
                .succeeded();
    }

    static Stream<String> faultsThatNeedHistory() {
        return Faults.all().stream().filter(Fault::needsHistory).map(Fault::name);
    }

    @ParameterizedTest
    @MethodSource("faultsThatNeedHistory")
    @EnabledIfSystemProperty(named = "dsc.realParts", matches = "true")
    void theDefaultSoakCatchesAFaultThatNeedsHistory(String name) {
        Fault fault = Faults.named(name);
        RadioDescription radio = RadioFile.load(fault.radio()).description();

        List<Result> results =
                untilFailure(radio, new Variant(Set.of(fault), Set.of()), 1, SoakGenerator.DEFAULT_LENGTH);

        assertThat(SoakFailure.in(results.get(results.size() - 1))).isPresent();
    }

    private static SoakSequence draw(RadioDescription radio, long seed, int length) {
        return SoakGenerator.draw(Suite.published(), radio, "", seed, length);
    }

    private static List<Result> untilFailure(RadioDescription radio, Variant variant, long seed, int length) {
        List<Result> results = new ArrayList<>();
        Runner runner = new Simulation(radio, variant).runner(seed);
        runner.run(draw(radio, seed, length).suite().scenarios(), finished -> {
            Result result = finished.summary();
            results.add(result);
            SoakFailure.in(result).ifPresent(found -> runner.stop());
        });
        return results;
    }
}

package dsc.cli.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.bench.radio.CallKind;
import dsc.bench.radio.RadioDescription;
import dsc.bench.radio.RadioFile;
import dsc.cli.Ran;
import dsc.cli.run.Simulation;
import dsc.evidence.Check;
import dsc.evidence.Result;
import dsc.evidence.Verdict;
import dsc.protocol.Call;
import dsc.protocol.Edition;
import dsc.protocol.StationClass;
import dsc.simulator.fault.Faults;
import dsc.steps.runner.RadioConnector;
import dsc.steps.runner.Runner;
import dsc.steps.runner.suite.Applicability;
import dsc.steps.runner.suite.NamedPlan;
import dsc.steps.runner.suite.Scenario;
import dsc.steps.runner.suite.Selection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each named plan promises. */
class PlansTest {
    private static final Set<CallKind> DISTRESS =
            Set.of(CallKind.DISTRESS_ALERT, CallKind.DISTRESS_ACK, CallKind.RELAY, CallKind.RELAY_ACK);

    @TempDir
    Path dir;

    static List<String> radios() {
        return RadioFile.BUILT_IN;
    }

    @ParameterizedTest
    @MethodSource("radios")
    void approvalLeavesOutNoRequirementRowOrClause(String name) {
        List<Scenario> approval = NamedPlan.APPROVAL.scenarios(Bench.SUITE, Bench.builtIn(name));
        List<Scenario> full = Bench.SUITE.scenariosFor(Bench.builtIn(name)).stream()
                .filter(scenario ->
                        Applicability.exclusion(scenario, Bench.builtIn(name)).isEmpty())
                .toList();

        assertThat(subjects(approval.stream())).isNotEmpty().isEqualTo(subjects(full.stream()));
        assertThat(subjects(approval.stream().filter(Bench::canFail)))
                .isEqualTo(subjects(full.stream().filter(Bench::canFail)));
    }

    @Test
    void whatApprovalChoosesIsJudgedAndPasses() {
        String name = "vhf-class-d";
        List<Scenario> chosen = NamedPlan.APPROVAL.scenarios(Bench.SUITE, Bench.builtIn(name)).stream()
                .filter(Bench::canFail)
                .toList();

        assertThat(Bench.linesOf(
                        Bench.play(Bench.builtIn(name), Set.of(), 1, chosen), verdict -> verdict != Verdict.PASS))
                .isEmpty();
    }

    @Test
    void approvalOfClassDTakesADayAndANight() throws IOException {
        String plan = dryRun("vhf-class-d", "approval");

        assertThat(number(plan, "Operator actions: (\\d+)"))
                .as("lower it with a scenario in features/11-plans")
                .isBetween(100, 500);
        assertThat(minutes(plan, "Time in real time")).isBetween(24 * 60, 32 * 60);
        assertThat(minutes(plan, "Time attended")).isBetween(60, 8 * 60);
        assertThat(plan.lines().filter(line -> line.startsWith("  after "))).hasSizeBetween(2, 5);
        assertThat(plan).contains("it needs the radio's signal as IQ", "gnss-simulator");
    }

    @ParameterizedTest
    @ValueSource(strings = {"vhf-class-d", "vhf-class-h", "mfhf-class-a", "legacy-mfhf-class-a"})
    void aSurveyTakesAQuarterOfAnHour(String name) throws IOException {
        assertThat(minutes(dryRun(name, "survey"), "Time in real time")).isBetween(1, 14);
    }

    @ParameterizedTest
    @MethodSource("radios")
    void aSurveyPassesAndHasNoDistressCallInEitherDirection(String name) {
        RadioDescription radio = Bench.builtIn(name);
        List<Call> calls = new ArrayList<>();
        List<Verdict> verdicts = new ArrayList<>();
        RadioConnector watched = (scenario, seed) -> {
            RadioConnector.Connection simulated = new Simulation(radio, Set.of()).connect(scenario, seed);
            return new RadioConnector.Connection(simulated.link(), (request, bench) -> {
                calls.addAll(bench.sent());
                calls.addAll(bench.heard());
                return simulated.controls().ask(request, bench);
            });
        };

        List<Scenario> survey = NamedPlan.SURVEY.scenarios(Bench.SUITE, radio).stream()
                .filter(scenario -> !scenario.tags().has("inspection"))
                .toList();
        new Runner(radio, watched, 1, 1).run(survey, played -> verdicts.add(played.verdict()));

        assertThat(verdicts).isNotEmpty().allMatch(Verdict.PASS::equals);
        assertThat(calls).noneMatch(call -> DISTRESS.contains(CallKind.of(call)));
        // A man-overboard device that has no test call can send nothing else.
        assertThat(calls.isEmpty()).isEqualTo(name.equals("m493-14-vhf-class-m"));
    }

    @ParameterizedTest
    @MethodSource("radios")
    void aSurveySeesTheIdentityAndThePositionOfAShip(String name) {
        RadioDescription radio = Bench.builtIn(name);
        List<Scenario> survey = NamedPlan.SURVEY.scenarios(Bench.SUITE, radio);

        assertThat(survey).anyMatch(Bench::canFail);
        if (radio.edition() != Edition.LEGACY) {
            List<String> checks =
                    survey.stream().flatMap(one -> checks(one).stream()).toList();
            assertThat(checks).anyMatch(step -> step.contains("from radio") || step.contains("own-mmsi radio"));
            assertThat(checks.stream().anyMatch(step -> step.contains("position home")))
                    .isEqualTo(!List.of(StationClass.M, StationClass.COAST).contains(radio.stationClass()));
        }
    }

    @Test
    void aSharedScenarioMakesEveryCheckOfThoseThatItIncludes() {
        Map<String, Scenario> byId =
                Bench.SUITE.scenarios().stream().collect(Collectors.toMap(Scenario::id, one -> one));
        List<Scenario> shared = Bench.SUITE.scenarios().stream()
                .filter(one -> !one.tags().values("includes").isEmpty())
                .toList();

        assertThat(shared)
                .isNotEmpty()
                .allSatisfy(one -> one.tags()
                        .values("includes")
                        .forEach(id -> assertThat(checks(one))
                                .as(one.id() + " for " + id)
                                .containsAll(checks(byId.get(id)))));
    }

    @Test
    void aSharedScenarioFailsOnlyTheClauseThatWasBroken() {
        RadioDescription radio = Bench.builtIn("vhf-class-d");
        List<Scenario> shared = new Selection("DSC-SHARED-001").from(Bench.SUITE.scenariosFor(radio));

        Result result =
                Bench.play(radio, Set.of(Faults.named("b-tone-low")), 1, shared).get(0);

        assertThat(result.clauses()).contains("M.493-16 A1 §10.2");
        assertThat(result.checks().stream()
                        .filter(check -> check.verdict() == Verdict.FAIL)
                        .map(Check::clause))
                .containsOnly("M.493-16 A1 §1.3.2");
    }

    /** The steps from each Then on, but for one that only takes the call that the next ones judge. */
    private static List<String> checks(Scenario scenario) {
        List<String> checks = new ArrayList<>();
        boolean judging = false;
        for (Scenario.Line step : scenario.steps()) {
            judging =
                    step.keyword().equals("Then ") || (judging && step.keyword().equals("And "));
            if (judging && !step.text().equals("the radio transmits \"format 120 (individual)\"")) {
                checks.add(step.text());
            }
        }
        return checks;
    }

    private static Set<String> subjects(Stream<Scenario> scenarios) {
        return scenarios
                .flatMap(one -> Stream.concat(one.tags().covers().stream(), one.tags().clauses().stream()))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private String dryRun(String radio, String plan) throws IOException {
        Path bench = Files.writeString(dir.resolve("bench.toml"), """
                link = "sound-card"
                rf.closed_path = true
                sound = { input = "none", output = "none" }
                serial.port = "none"
                controls.driver = "operator"
                """);
        return Ran.dsc("run", "--radio", radio, "--bench", bench, "--plan", plan, "--dry-run")
                .succeeded()
                .out();
    }

    private static int minutes(String plan, String label) {
        return 60 * number(plan, label + ": (?:(\\d+) h)?") + number(plan, label + ": (?:\\d+ h )?(\\d+) min");
    }

    private static int number(String text, String pattern) {
        return Integer.parseInt(Objects.requireNonNullElse(
                Pattern.compile(pattern)
                        .matcher(text)
                        .results()
                        .findFirst()
                        .orElseThrow()
                        .group(1),
                "0"));
    }
}

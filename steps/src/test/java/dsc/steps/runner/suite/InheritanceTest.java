package dsc.steps.runner.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dsc.bench.radio.RadioDescription;
import dsc.bench.radio.RadioFile;
import dsc.protocol.CallRow;
import dsc.protocol.CallTable;
import dsc.protocol.Edition;
import dsc.protocol.StationClass;
import dsc.steps.runner.StepCheck;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold of the scenarios that an edition takes over. */
class InheritanceTest {
    private static final Suite SUITE = Suite.published();
    private static final List<RadioDescription> RADIOS = RadioFile.BUILT_IN.stream()
            .map(name -> RadioFile.load(name).description())
            .filter(radio -> !radio.edition().buildsOn().isEmpty())
            .toList();
    private static final Map<String, List<Scenario>> SCENARIOS =
            RADIOS.stream().collect(Collectors.toMap(RadioDescription::name, SUITE::scenariosFor));

    static Stream<String> radios() {
        return RADIOS.stream().map(RadioDescription::name);
    }

    static Stream<Edition> editions() {
        return RADIOS.stream().map(RadioDescription::edition).distinct();
    }

    @Test
    void everyClauseIsInTheClauseMap() {
        Stream<String> cited = Stream.concat(
                SUITE.scenarios().stream().flatMap(scenario -> scenario.tags().values("clause").stream()),
                Coverage.of(List.of()).stream().map(Coverage::clause));

        assertThat(cited.distinct().filter(clause -> clause.startsWith("M.493") && !ClauseMap.lists(clause)))
                .as("clauses that need a row in fixtures/suite/clause-map.csv")
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("radios")
    void aRadioIsJudgedByItsOwnClauseNumbers(String name) {
        String own = radio(name).edition().cite("");

        assertThat(SCENARIOS.get(name).stream()
                        .flatMap(scenario -> scenario.tags().clauses().stream())
                        .filter(clause -> clause.startsWith("M.493")))
                .isNotEmpty()
                .allMatch(clause -> clause.startsWith(own));
    }

    @Test
    void everyAdaptedStepIsDefined() {
        Map<List<Scenario.Line>, Scenario> adapted = new HashMap<>();
        RADIOS.forEach(radio -> applicable(radio)
                .filter(scenario -> scenario.tags().has(Inheritance.ADAPTED))
                .forEach(scenario -> adapted.put(scenario.steps(), scenario)));

        assertThat(adapted).isNotEmpty();
        assertThatCode(() -> StepCheck.require(List.copyOf(adapted.values()))).doesNotThrowAnyException();
    }

    @Test
    void everyDifferenceConcernsAScenarioInEachOfItsEditions() {
        for (EditionDifference difference : EditionDifference.ALL) {
            for (Edition edition : difference.editions()) {
                assertThat(RADIOS.stream()
                                .filter(radio -> radio.edition() == edition)
                                .anyMatch(radio -> SUITE.scenarios().stream()
                                        .anyMatch(scenario -> difference.concerns(scenario, radio)
                                                && !(difference.change() instanceof EditionDifference.Replace replace
                                                        && replace.steps(scenario.steps())
                                                                .equals(scenario.steps())))))
                        .as("%s in %s", difference.change(), edition)
                        .isTrue();
            }
        }
    }

    @ParameterizedTest
    @MethodSource("editions")
    void everyRequirementOfAnEditionHasAScenarioOrAReason(Edition edition) {
        List<Coverage> coverage = Coverage.of(
                SUITE,
                new Selection(""),
                RADIOS.stream().filter(radio -> radio.edition() == edition).toList());

        assertThat(coverage.stream().map(Coverage::id))
                .containsAll(CallTable.rows(edition).stream().map(CallRow::id).toList());
        assertThat(coverage.stream().filter(Coverage::gap).map(Coverage::id)).isEmpty();
    }

    /** The scenarios state their classes themselves, so this holds them and the differences to the tables. */
    @ParameterizedTest
    @MethodSource("radios")
    void theCallsThatAreTriedAreThoseThatTheTablesGiveTheClass(String name) {
        RadioDescription radio = radio(name);
        StationClass station = radio.stationClass();
        if (station == StationClass.M) {
            assertThat(tried(radio, "", true))
                    .allMatch(row -> row.sends(station).allowed()
                            || row.receives(station).allowed());
            return;
        }
        List<CallRow> rows = CallTable.rows(radio.edition()).stream()
                .filter(row -> row.band() == radio.band())
                .toList();

        assertThat(tried(radio, "TA-5", true))
                .allMatch(row -> row.sends(station).allowed());
        assertThat(tried(radio, "TA-6", true))
                .allMatch(row -> row.receives(station).allowed());
        assertThat(tried(radio, "TA-5", false))
                .containsAll(rows.stream()
                        .filter(row -> row.sends(station) == CallRow.Mark.REQUIRED)
                        .toList());
        assertThat(tried(radio, "TA-6", false))
                .containsAll(rows.stream()
                        .filter(row -> row.receives(station).allowed())
                        .toList());
    }

    @Test
    void aLaboratorysScenarioIsTakenOverTooUnlessItNamesTheEdition() {
        Suite suite = SuiteTest.suite("""
                Feature: Own
                  @LAB-1 @edition:m493-16 @class:A @clause:M.493-16/A1/12.1.6
                  Scenario: Renumbered
                    Then the radio shows "sound urgency"
                  @LAB-2 @edition:m493-16 @clause:M.493-16/A1/12.12
                  Scenario: Absent
                    Then the radio shows "sound urgency"
                  @LAB-3 @edition:m493-14 @clause:M.493-14/A4/2.25
                  Scenario: As written
                    Then the radio shows "sound urgency"
                """);
        RadioDescription classB = radio("m493-14-vhf-class-b");

        List<Scenario> scenarios = suite.scenariosFor(classB);

        assertThat(scenarios)
                .allMatch(scenario -> Applicability.exclusion(scenario, classB).isEmpty());
        assertThat(scenarios.stream()
                        .map(scenario -> scenario.id() + " " + scenario.tags().clauses() + " "
                                + scenario.steps().get(0).text()))
                .containsExactly(
                        "LAB-1 [M.493-14 A1 §12.1] the radio shows \"sound urgency or two-tone\"",
                        "LAB-3 [M.493-14 A4 §2.25] the radio shows \"sound urgency\"");
    }

    /** The rows that the radio's scenarios cover beside a requirement; unless strict, also where an open point omits them. */
    private static Set<CallRow> tried(RadioDescription radio, String requirement, boolean strict) {
        return SCENARIOS.get(radio.name()).stream()
                .filter(scenario ->
                        requirement.isEmpty() || scenario.tags().covers().contains(requirement))
                .filter(scenario -> Applicability.exclusion(scenario, radio).stream()
                        .allMatch(why -> !strict && why.contains("leaves open")))
                .flatMap(scenario -> scenario.tags().covers().stream())
                .filter(id -> id.matches("(vhf|mfhf|mf|hf)-.*"))
                .map(id -> CallTable.row(id, radio.edition())
                        .orElseThrow(() -> new AssertionError(radio.edition() + " has no call " + id)))
                .collect(Collectors.toSet());
    }

    private static Stream<Scenario> applicable(RadioDescription radio) {
        return SCENARIOS.get(radio.name()).stream()
                .filter(scenario -> Applicability.exclusion(scenario, radio).isEmpty());
    }

    private static RadioDescription radio(String name) {
        return RADIOS.stream()
                .filter(one -> one.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}

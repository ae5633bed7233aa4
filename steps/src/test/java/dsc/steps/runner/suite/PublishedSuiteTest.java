package dsc.steps.runner.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dsc.bench.radio.RadioDescription;
import dsc.bench.radio.RadioFile;
import dsc.protocol.CallTable;
import dsc.steps.runner.StepCheck;
import dsc.steps.runner.StepVocabulary;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What must hold of the features that the harness carries. Reading them at all refuses a duplicate id. */
class PublishedSuiteTest {
    private static final Suite SUITE = Suite.published();
    private static final List<Coverage> COVERAGE = Coverage.of(SUITE.scenarios());

    @Test
    void aCopyOfTheFeaturesIsNoChange() {
        assertThat(Suite.read(Path.of(System.getProperty("dsc.root"), "features"))
                        .changes())
                .isEmpty();
    }

    @Test
    void everyScenarioAndRowHasAnIdAndAClause() {
        assertThat(SUITE.warnings()).isEmpty();
        assertThat(SUITE.scenarios())
                .isNotEmpty()
                .allMatch(scenario -> scenario.id().startsWith("DSC-"));
    }

    @Test
    void everyRequirementHasAScenarioOrAReason() {
        assertThat(COVERAGE).hasSizeGreaterThan(CallTable.rows().size());
        assertThat(COVERAGE.stream().map(Coverage::id)).doesNotHaveDuplicates();
        assertThat(COVERAGE.stream().filter(Coverage::gap).map(Coverage::id)).isEmpty();
    }

    @Test
    void nothingUnknownIsCovered() {
        Set<String> known = COVERAGE.stream().map(Coverage::id).collect(Collectors.toSet());
        assertThat(SUITE.scenarios().stream()
                        .flatMap(scenario -> scenario.tags().covers().stream())
                        .distinct())
                .filteredOn(id -> !known.contains(id))
                .isEmpty();
    }

    @Test
    void theApprovalListNamesOnlyScenariosThatExist() {
        assertThat(SUITE.scenarios().stream().flatMap(scenario -> Stream.of(scenario.id(), scenario.outline())))
                .containsAll(ApprovalChoice.LISTED);
    }

    @Test
    void everyStepIsDefined() {
        assertThatCode(() -> StepCheck.require(SUITE.scenarios())).doesNotThrowAnyException();
    }

    @Test
    void everyPhraseHasAnExampleThatIsAStep() {
        List<StepVocabulary.Phrase> phrases = new StepVocabulary().phrases();
        assertThat(phrases).isNotEmpty().noneMatch(phrase -> phrase.example().isBlank());
        String steps = phrases.stream()
                .map(phrase -> phrase.keyword() + " " + phrase.example() + "\n")
                .collect(Collectors.joining());
        List<Scenario> all =
                SuiteTest.suite("Feature: Examples\nScenario: All\n" + steps).scenarios();
        assertThatCode(() -> StepCheck.require(all)).doesNotThrowAnyException();
    }

    @Test
    void everyOutlineAppliesToSomeBuiltInRadio() {
        List<RadioDescription> radios = RadioFile.BUILT_IN.stream()
                .map(name -> RadioFile.load(name).description())
                .toList();
        Set<String> tried = radios.stream()
                .flatMap(radio -> SUITE.scenariosFor(radio).stream()
                        .filter(scenario ->
                                Applicability.exclusion(scenario, radio).isEmpty()))
                .map(Scenario::outline)
                .collect(Collectors.toSet());
        assertThat(SUITE.scenarios().stream()
                        .filter(scenario -> !scenario.tags().values("option").contains("receive-only"))
                        .map(Scenario::outline)
                        .distinct())
                .filteredOn(outline -> !tried.contains(outline))
                .isEmpty();
    }
}

package dsc.steps.runner.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dsc.bench.radio.RadioDescription;
import dsc.bench.radio.RadioFile;
import dsc.protocol.InputException;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectionTest {
    private static final Suite SUITE = SuiteTest.suite("""
            Feature: Choosing
              @LAB-A-001 @clause:M.493-16/A1/10.2
              Scenario Outline: Rows
                Then it holds
                Examples:
                  | id     | tags                       |
                  | any    |                            |
                  | hf     | @band:hf @long             |
                  | old    | @edition:legacy            |
                  | small  | @class:D,H                 |
                  | narrow | @class:A,D @Class:d,coast  |
                  | test   | @option:receive-only       |

              @LAB-B-001 @clause:M.493-16/A1/1
              Scenario: Plain
                Then it holds
            """);

    @ParameterizedTest
    @CsvSource({
        "@long, hf",
        "LONG, hf",
        "@LAB-A-001.old, old",
        "lab-b, LAB-B-001",
        "LAB-A-001 and not (@long or class:D), any old test",
        "@clause:M.493-16/A1/1, LAB-B-001",
        "@clause:M.493-16/A1/10 and @class:H, small",
        "LAB-A-00, ''"
    })
    void anExpressionSelectsByTagIdOrClause(String expression, String rows) {
        assertThat(rows(new Selection(expression).from(SUITE.scenarios()))).isEqualTo(rows);
    }

    @Test
    void aMistakeIsPointedOut() {
        assertThat(new Selection("@long and not @lnog").unknownTo(SUITE.scenarios()))
                .containsExactly("@lnog");
        for (String broken : List.of("@long and", "(@long", "@a @b", "(".repeat(9000) + "not ".repeat(2000))) {
            assertThatThrownBy(() -> new Selection(broken)).isInstanceOf(InputException.class);
        }
    }

    @Test
    void anotherBandOrEditionIsNoPartOfTheSuite() {
        assertThat(rows(SUITE.scenariosFor(radio("vhf-class-a")))).isEqualTo("any small narrow test LAB-B-001");
        assertThat(rows(SUITE.scenariosFor(radio("legacy-mfhf-class-a")))).startsWith("any hf old small");
    }

    @Test
    void aClassOrAnOptionRulesOutWithTheReason() {
        assertThat(exclusions("vhf-class-a"))
                .containsExactly(
                        "it is for class D, H, not for class A",
                        "it is for class D and coast stations, not for class A",
                        "the radio file does not declare receive-only");
        assertThat(exclusions("vhf-class-d")).hasSize(1);
    }

    private static List<String> exclusions(String name) {
        return SUITE.scenarios().stream()
                .flatMap(scenario -> Applicability.exclusion(scenario, radio(name)).stream())
                .toList();
    }

    private static RadioDescription radio(String name) {
        return RadioFile.load(name).description();
    }

    private static String rows(List<Scenario> scenarios) {
        return scenarios.stream()
                .map(scenario -> scenario.id().replace("LAB-A-001.", ""))
                .collect(Collectors.joining(" "));
    }
}

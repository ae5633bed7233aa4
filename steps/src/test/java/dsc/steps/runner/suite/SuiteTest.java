package dsc.steps.runner.suite;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dsc.protocol.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuiteTest {
    private static final String CLEAN = """
            @band:vhf
            Feature: Natures

              Background:
                Given a start

              @LAB-001 @clause:M.493-16/A1/8.1 @covers:SD-5,SD-6
              Scenario Outline: Nature <symbol>
                This is prose,
                and so is this.

                When "nature <symbol>" is sent
                Then it is heard

                Examples:
                  | id      | tags           | symbol |
                  | fire    |                | 100    |
                  | sinking | @long advisory | 105    |
            """;

    @TempDir
    Path folder;

    static Suite suite(String text) {
        return Suite.of(List.of(new FeatureFile("lab.feature", text)));
    }

    @Test
    void aRowHasAnIdAndTagsOfItsOwn() {
        Suite suite = suite(CLEAN);
        Scenario sinking = suite.scenarios().get(1);
        assertThat(suite.scenarios()).extracting(Scenario::id).containsExactly("LAB-001.fire", "LAB-001.sinking");
        assertThat(suite.scenarios())
                .extracting(scenario -> scenario.tags().advisory())
                .containsExactly(false, true);
        assertThat(sinking.title()).isEqualTo("Nature 105");
        assertThat(sinking.place()).isEqualTo("lab.feature:18");
        assertThat(sinking.tags().covers()).containsExactly("SD-5", "SD-6");
        assertThat(sinking.steps())
                .extracting(Scenario.Line::whole)
                .containsExactly("Given a start", "When \"nature 105\" is sent", "Then it is heard");
        assertThat(suite.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "M.493-16/A1/10.2, M.493-16 A1 §10.2",
        "M.493-16/Table-A1-4.7, M.493-16 Table A1-4.7",
        "legacy/Table-4/note-7, legacy Table 4 note 7",
        "legacy/2.3, legacy §2.3",
        "M.541/A2/2.1, M.541 A2 §2.1"
    })
    void clausesAreCited(String tag, String citation) {
        assertThat(ClauseCitation.cite(tag)).isEqualTo(citation);
    }

    @Test
    void theSeedDependsOnTheRunAndTheIdAlone() {
        Scenario fire = suite(CLEAN).scenarios().get(0);
        Scenario moved =
                suite("\n\n" + CLEAN.replace("Natures", "Other")).scenarios().get(0);
        assertThat(moved.seed(7)).isEqualTo(fire.seed(7)).isNotEqualTo(fire.seed(8));
        assertThat(suite(CLEAN).scenarios().get(1).seed(7)).isNotEqualTo(fire.seed(7));
    }

    @Test
    void whatIsLeftOutIsMadeUpWithAWarning() {
        Suite suite =
                suite(CLEAN.replace("@LAB-001 @clause:M.493-16/A1/8.1", "").replace("| id  ", "| name"));
        assertThat(suite.scenarios())
                .extracting(Scenario::id)
                .containsExactly("lab-nature-symbol.row-1", "lab-nature-symbol.row-2");
        assertThat(String.join("\n", suite.warnings())).contains("no id tag", "no id column", "names a clause");
    }

    @ParameterizedTest
    @CsvSource({
        "| sinking |, | FIRE    |, lab.feature:18: the id LAB-001.FIRE is taken by lab.feature:17",
        "@band:vhf, @band:uhf, lab.feature:17: there is no band \"uhf\"",
        "@band:vhf, @class:Q, there is no class \"q\"",
        "@band:vhf, @option:autmatic-service, there is no option",
        "Then it is, Thn it is, lab.feature:13: 'Thn it is heard' cannot stand here",
        "When \"nature, Wehn \"nature, below this line is taken for prose",
        "| 105    |, |, lab.feature:18: inconsistent cell count"
    })
    void aMistakeIsNamedWithItsPlace(String right, String wrong, String message) {
        assertThatThrownBy(() -> read(CLEAN.replace(right, wrong).getBytes(UTF_8)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void filesAsPeopleSaveThemAreTheSameSuite() throws IOException {
        String clean = read(CLEAN.getBytes(UTF_8)).fingerprint();
        String typed = CLEAN.replace("When", "when")
                .replace("Then", "THEN")
                .replace("Scenario Outline", "scenario outline")
                .replace("\"nature <symbol>\"", "“nature <symbol>”")
                .replace("it is", "It\u00a0IS");
        assertThat(read(("\ufeff" + CLEAN.replace("\n", "\r\n")).getBytes(UTF_8))
                        .fingerprint())
                .isEqualTo(clean);
        assertThat(read(CLEAN.getBytes(UTF_16)).fingerprint()).isEqualTo(clean);
        assertThat(read(typed.getBytes(UTF_8)).fingerprint()).isEqualTo(clean);
        assertThat(read(CLEAN.replace("105", "106").getBytes(UTF_8)).fingerprint())
                .isNotEqualTo(clean);
    }

    @Test
    void tooMuchIsRefused() {
        assertThatThrownBy(() -> read((CLEAN + "#".repeat(5 << 20)).getBytes(UTF_8)))
                .isInstanceOf(InputException.class);
        assertThatThrownBy(() -> suite(CLEAN + "| a | | 1 |\n".repeat(20_001))).hasMessageContaining("more than");
        String multiplied =
                CLEAN.replace("Given a start\n", "Given a start\n".repeat(2000)) + "| a | | 1 |\n".repeat(2000);
        assertThatThrownBy(() -> suite(multiplied)).hasMessageContaining("more than");
    }

    @Test
    void anyDepartureFromThePublishedFilesIsAChange() {
        List<FeatureFile> published = PublishedFeatures.files();
        FeatureFile first = published.get(0);
        assertThat(Suite.published().changes()).isEmpty();
        assertThat(Suite.of(List.of(first)).changes())
                .singleElement()
                .asString()
                .contains("left out");
        assertThat(Suite.of(List.of(new FeatureFile(first.name(), first.text() + "#")))
                        .changes())
                .contains(first.name());
    }

    @Property(tries = 300, seed = "1")
    void aDamagedFileIsReadOrRefused(
            @ForAll @IntRange(max = 380) int at, @ForAll @IntRange(max = 30) int cut, @ForAll String put) {
        String damaged = CLEAN.substring(0, at) + put + CLEAN.substring(Math.min(CLEAN.length(), at + cut));
        try {
            assertThat(suite(Typography.mend(damaged)).scenarios())
                    .allSatisfy(scenario -> assertThat(scenario.steps()).isNotEmpty());
        } catch (InputException e) {
            assertThat(e).hasMessageStartingWith("lab.feature:");
        }
    }

    private Suite read(byte[] content) throws IOException {
        Files.write(folder.resolve("lab.feature"), content);
        return Suite.read(folder);
    }
}

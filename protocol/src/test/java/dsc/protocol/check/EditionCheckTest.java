package dsc.protocol.check;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.protocol.Band;
import dsc.protocol.Call;
import dsc.protocol.CallRow;
import dsc.protocol.CallTable;
import dsc.protocol.DotPattern;
import dsc.protocol.Edition;
import dsc.protocol.StationClass;
import dsc.protocol.Symbols;
import dsc.protocol.check.Finding.Outcome;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Where the editions of M.493 differ in what a call may be. */
class EditionCheckTest {
    private static final List<Integer> EPIRB_RELAY = CallTable.row("vhf-relay-all-ships-epirb", Edition.M493_14)
            .orElseThrow()
            .example();

    static List<Edition> editions() {
        return Edition.DEFAULT.related();
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "editions.csv", delimiter = '|', numLinesToSkip = 1)
    void aCallIsAllowedByJustItsEditions(
            String name, Band band, StationClass sender, String symbols, String allowedBy) {
        EditionCheck.Judged judged = judge(EditionCheck.ANY, band, sender, Symbols.parse(symbols));

        assertThat(judged.allowedBy().stream().map(Edition::id).collect(Collectors.joining(" ")))
                .isEqualTo(allowedBy == null ? "" : allowedBy);
        assertThat(judged.assessment().verdict()).isEqualTo(allowedBy == null ? Outcome.FAIL : Outcome.PASS);
    }

    @ParameterizedTest
    @MethodSource("editions")
    void everyExampleFitsItsRowAndPassesFromEachClassThatSendsIt(Edition edition) {
        for (CallRow row : CallTable.rows(edition)) {
            Call call = Call.read(row.band(), row.example());
            assertThat(CallTable.match(call, edition)).contains(row);
            assertThat(DotPattern.of(call, edition).clause()).startsWith(edition.shortTitle());
            for (StationClass sender : edition.classes()) {
                if (row.sends(sender).allowed() && sender != StationClass.M) {
                    assertThat(judge(edition.id(), row.band(), sender, row.example())
                                    .assessment()
                                    .findings())
                            .as(row + " from " + sender)
                            .noneMatch(finding -> finding.outcome() == Outcome.FAIL)
                            .allMatch(finding -> finding.clause().startsWith(edition.shortTitle()));
                }
            }
        }
    }

    @Test
    void aFindingThatFailsMentionsTheEditionsThatWouldAllowTheCall() {
        EditionCheck.Judged judged = judge("m493-16", Band.VHF, null, EPIRB_RELAY);

        assertThat(judged.assessment().verdict()).isEqualTo(Outcome.FAIL);
        assertThat(judged.assessment().gravest("call").orElseThrow().message())
                .endsWith("; M.493-14 and M.493-13 would allow the call");
    }

    @Test
    void aCallThatNoEditionAllowsMentionsNone() {
        String symbols = "112 112 44 01 23 45 60 101 03 50 61 29 04 14 30 100 117";

        assertThat(judge("m493-16", Band.VHF, null, Symbols.parse(symbols))
                        .assessment()
                        .gravest("call")
                        .orElseThrow()
                        .message())
                .doesNotContain("would allow");
    }

    @Test
    void underAnyAFaultOfTheSignalStillFails() {
        Heard heard = new Heard("vhf-test");
        heard.yHz = 1350;

        assertThat(EditionCheck.of(EditionCheck.ANY, null, false, null)
                        .judge(heard::check)
                        .assessment()
                        .verdict())
                .isEqualTo(Outcome.FAIL);
    }

    @Test
    void anAlertThatAsksForFecIsANoteWhereOnlyTheTextHasIt() {
        List<Integer> alert =
                CallTable.row("mfhf-alert-fec", Edition.M493_14).orElseThrow().example();

        Assessment assessment = judge("m493-16", Band.HF, StationClass.A, alert).assessment();

        assertThat(assessment.verdict()).isEqualTo(Outcome.PASS);
        assertThat(assessment.gravest("call").orElseThrow().outcome()).isEqualTo(Outcome.NOTE);
        assertThat(assessment.gravest("call").orElseThrow().message()).contains("A1 §8.1.4");
    }

    private static EditionCheck.Judged judge(String edition, Band band, StationClass sender, List<Integer> symbols) {
        return EditionCheck.of(edition, sender, false, null).judge(options -> RuleCheck.check(band, symbols, options));
    }
}

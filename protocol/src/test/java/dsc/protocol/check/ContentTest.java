package dsc.protocol.check;

import static dsc.protocol.check.Heard.OFF_AIR;
import static dsc.protocol.check.Heard.failed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dsc.protocol.Band;
import dsc.protocol.CallRow;
import dsc.protocol.CallTable;
import dsc.protocol.Edition;
import dsc.protocol.InputException;
import dsc.protocol.StationClass;
import dsc.protocol.Symbols;
import dsc.protocol.check.Finding.Outcome;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class ContentTest {
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "m493-16.csv", delimiter = '|', numLinesToSkip = 1)
    void currentEdition(String name, Band band, StationClass sender, String symbols, String rules) {
        Assessment assessment = RuleCheck.check(band, Symbols.parse(symbols), OFF_AIR.withSender(sender));
        assertThat(failed(assessment)).isEqualTo(rules == null ? List.of() : List.of(rules.split(" ")));
        assertThat(assessment.verdict()).isEqualTo(rules == null ? Outcome.PASS : Outcome.FAIL);
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "legacy.csv", delimiter = '|', numLinesToSkip = 1)
    void legacyEdition(String name, Band band, StationClass sender, String symbols, String clause) {
        Assessment assessment = RuleCheck.check(
                band, Symbols.parse(symbols), CheckOptions.of(Edition.LEGACY).withSender(sender));
        assertThat(assessment.verdict()).isEqualTo(clause == null ? Outcome.PASS : Outcome.FAIL);
        if (clause != null) {
            assertThat(assessment.findings())
                    .filteredOn(finding -> finding.outcome() == Outcome.FAIL)
                    .extracting(Finding::clause)
                    .contains("Legacy " + clause);
        }
    }

    @Test
    void onlyTheExamplesThatNoClassMaySendFail() {
        assertThat(CallTable.rows())
                .filteredOn(row ->
                        RuleCheck.check(row.band(), row.example(), OFF_AIR).verdict() != Outcome.PASS)
                .extracting(CallRow::id)
                .containsExactly(
                        "vhf-relay-area",
                        "mfhf-relay-all-ships",
                        "vhf-all-ships-duplex",
                        "mfhf-all-ships-rt",
                        "vhf-priority-duplex",
                        "vhf-group-duplex",
                        "vhf-routine-duplex");
    }

    @Test
    void everyClassPassesWithEveryExampleThatItMustSend() {
        for (CallRow row : CallTable.rows()) {
            for (StationClass sender : StationClass.values()) {
                // The examples of these rows are a ship's; the table of cases has those of class M.
                boolean shipsOwn = sender == StationClass.M && row.id().matches("vhf-alert|vhf-self-cancel");
                if (row.sends(sender).allowed() && !shipsOwn) {
                    assertThat(failed(RuleCheck.check(row.band(), row.example(), OFF_AIR.withSender(sender))))
                            .as(row + " from " + sender)
                            .isEmpty();
                }
            }
        }
    }

    @Test
    void aMisfitIsHeldAgainstTheNearestRow() {
        String poll = "120 120 44 01 23 45 60 100 00 44 00 10 10 103 126 90 00 67 90 00 67 117";
        assertThat(RuleCheck.check(Band.VHF, Symbols.parse(poll), OFF_AIR)
                        .gravest("call")
                        .orElseThrow())
                .returns("M.493-16 Table A1-4.9.1", Finding::clause)
                .returns("message 2 six 126", Finding::expected)
                .returns("message 2 90 00 67 90 00 67 (channel 67)", Finding::observed)
                .returns(42, Finding::slot);
    }

    @Test
    void aClassBelongsToItsEdition() {
        assertThatThrownBy(() -> OFF_AIR.withSender(StationClass.B)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> CheckOptions.of(Edition.LEGACY).withSender(StationClass.D))
                .hasMessage("edition legacy has no class D; it has A, B and coast");
    }
}

package dsc.steps.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dsc.evidence.Verdict;
import dsc.steps.ledger.Ledger.SignOfLife;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LedgerTest {
    private final Ledger ledger = new Ledger();

    private static Observation seen(Verdict verdict) {
        return Observation.of(verdict, "tone", "1300 Hz", "1320 Hz");
    }

    @Test
    void aScenarioThatChecksNothingDoesNotPass() {
        ledger.shows(SignOfLife.TRANSMITS);

        assertThat(ledger.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    }

    @Test
    void checksThatADeadRadioWouldMeetDoNotPass() {
        ledger.add(seen(Verdict.PASS));

        assertThat(ledger.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(ledger.reason()).contains("dead");
    }

    @ParameterizedTest
    @EnumSource(names = {"TRANSMITS", "RECEIVES"})
    void anAbsencePassesOnlyBesideItsOwnControl(SignOfLife control) {
        ledger.needs(control);
        ledger.add(seen(Verdict.PASS));
        ledger.shows(control == SignOfLife.TRANSMITS ? SignOfLife.RECEIVES : SignOfLife.TRANSMITS);
        assertThat(ledger.verdict()).isEqualTo(Verdict.INCONCLUSIVE);

        ledger.shows(control);
        assertThat(ledger.verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void aDoubtLetsTheScenarioGoOnToAFailure() {
        ledger.require(seen(Verdict.INCONCLUSIVE));

        assertThatThrownBy(() -> ledger.require(seen(Verdict.FAIL))).isInstanceOf(EarlyVerdict.class);
        assertThat(ledger.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(ledger.reason()).isEqualTo("tone: expected 1300 Hz; observed 1320 Hz");
    }

    @Test
    void aScenarioThatTheBenchCannotFinishIsNotPassedOnItsFirstHalf() {
        ledger.shows(SignOfLife.TRANSMITS);
        ledger.add(seen(Verdict.PASS));

        assertThat(ledger.notRun("it needs an operator").verdict()).isEqualTo(Verdict.NOT_RUN);
        assertThat(ledger.verdict()).isEqualTo(Verdict.NOT_RUN);
    }

    @Test
    void anExcuseTakesBackAFailureOnly() {
        assertThat(seen(Verdict.FAIL).excused("it was late").verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(seen(Verdict.PASS).excused("it was late")).isEqualTo(seen(Verdict.PASS));
    }
}

package dsc.bench.operator;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.bench.control.Agenda;
import dsc.bench.control.Key;
import dsc.bench.control.PanelValue;
import dsc.bench.control.Readout;
import dsc.bench.control.Reply;
import dsc.bench.control.Reply.Status;
import dsc.bench.control.Request;
import dsc.bench.control.Setting;
import dsc.protocol.Position;
import dsc.protocol.UtcTime;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(60)
class RealPanelTest {
    private static final Request KIND = new Request.Read(Readout.KIND);
    private static final Request CALLER = new Request.Read(Readout.CALLER);
    private static final Request SOUND = new Request.Read(Readout.SOUND);
    private static final Request LIST = new Request.Read(Readout.PROCEDURES);
    private static final Request HOLD = new Request.Press(Key.HOLD);

    @ParameterizedTest
    @EnumSource(Readout.class)
    void noQuestionSpeaksOfProceduresOrStages(Readout readout) {
        Desk desk = new Desk("yes¶no¶".repeat(12));
        desk.ask(new Request.Read(readout));
        assertThat(desk.prompts()).isNotEmpty();
        assertThat(desk.screen()).doesNotContainIgnoringCase("procedure", "stage");
    }

    @Test
    void withNoNewCallNothingIsAskedOfTheLog() {
        Desk desk = new Desk("no¶1¶");
        desk.bench.agenda = Agenda.EMPTY.withQuestions(List.of(CALLER, SOUND));
        assertThat(List.of(desk.ask(KIND), desk.ask(CALLER), desk.ask(SOUND)))
                .extracting(Reply::text)
                .containsExactly("none", "none", "two-tone");
        assertThat(desk.prompts()).containsExactly("Did a new call arrive?", "What is the radio sounding?");
    }

    @Test
    void anAnswerCanBeTakenBackUntilTheFormIsDone() {
        Desk desk = new Desk("n¶back¶y¶6¶004400101¶back¶004400110¶none¶");
        desk.bench.agenda = Agenda.EMPTY.withQuestions(List.of(CALLER, SOUND));
        assertThat(List.of(desk.ask(KIND), desk.ask(CALLER), desk.ask(SOUND)))
                .extracting(Reply::text)
                .containsExactly("call", "004400110", "none");
    }

    @ParameterizedTest
    @CsvSource({"yes¶no¶yes¶, acknowledge cancel", "no¶no¶no¶, none", "yes¶other it is grey¶no¶, other it is grey"})
    void onlyTheChoicesThatMatterAreAsked(String typed, String reading) {
        Desk desk = new Desk(typed);
        assertThat(desk.ask(new Request.Read(Readout.OPTIONS, List.of("acknowledge", "resend", "cancel")))
                        .text())
                .isEqualTo(reading);
        assertThat(desk.prompts()).hasSize(3);
    }

    @Test
    void aDisplayWithNoListIsAskedOnce() {
        Desk desk = new Desk("cannot¶");
        assertThat(List.of(desk.ask(LIST), desk.ask(LIST)))
                .containsOnly(new Reply(Status.UNAVAILABLE, "it needs a display that lists the open calls"));
        assertThat(desk.prompts()).hasSize(1);
        assertThat(desk.screen()).contains("add \"call-list\" to lacks");
    }

    @ParameterizedTest
    @CsvSource({"no, REFUSED", "cannot, UNAVAILABLE"})
    void aGnssSimulatorIsAskedForOnceWhateverTheFix(String typed, Status status) {
        Desk desk = new Desk(typed + "¶");
        assertThat(List.of(desk.ask(fix(Setting.GNSS, 1, false)), desk.ask(fix(Setting.GNSS, 2, false))))
                .extracting(Reply::status)
                .containsOnly(status);
        assertThat(desk.prompts()).hasSize(1);
    }

    @Test
    void whatTheBenchFileSaysIsLackingIsNotAsked() {
        Desk desk = new Desk("", Lack.GNSS_SIMULATOR);
        assertThat(desk.ask(fix(Setting.GNSS, 1, false)))
                .isEqualTo(new Reply(Status.UNAVAILABLE, "it needs a GNSS simulator"));
        assertThat(desk.prompts()).isEmpty();
    }

    @Test
    void aRefusalThatMayDependOnTheMomentFailsNoLaterScenario() {
        Desk desk = new Desk("no¶¶no¶¶");
        desk.ask(fix(Setting.POSITION, 1, false));
        assertThat(desk.ask(fix(Setting.POSITION, 1, true)).ok()).isTrue();
        desk.ask(HOLD);
        assertThat(desk.ask(HOLD).ok()).isTrue();
    }

    @Test
    void aFunctionThatTheRadioLacksIsAskedOnceUnlessThatWasASlip() {
        Desk desk = new Desk("¶never¶redo¶¶¶");
        desk.open();
        assertThat(List.of(desk.ask(HOLD), desk.ask(HOLD)))
                .extracting(Reply::status)
                .containsOnly(Status.REFUSED);
        desk.operator.doubted("FAIL");
        desk.close();
        desk.open();
        assertThat(desk.ask(HOLD).ok()).isTrue();
    }

    @Test
    void aLongWaitShowsItsEndAndCallsBackBeforeATimedAnswer() {
        Desk desk = new Desk("yes¶");
        List<Request> timed = List.of(new Request.Read(Readout.NOTICES, List.of("timeout")));
        desk.bench.agenda = new Agenda(List.of(), Set.of(), timed, 7, Double.POSITIVE_INFINITY);
        for (int waited = 0; waited <= 291; waited++) {
            desk.operator.waiting(waited, 291 - waited, desk.bench);
        }
        desk.bench.agenda = new Agenda(List.of(), Set.of(), timed, 7, desk.bench.now + 6);
        desk.ask(timed.get(0));
        assertThat(desk.screen())
                .containsSubsequence(
                        "only 7 s",
                        "about to end by itself?",
                        "until 12:04:49 (4 min 49 s)",
                        "ends in 1 min.\007",
                        "ends in 10 s.\007",
                        "You have 6 s.",
                        ">> Does the radio warn")
                .containsOnlyOnce("waits until");
    }

    @Test
    void aWaitIntoAnotherDayNamesTheDayAndWakesNobodyEarly() {
        Desk desk = new Desk("");
        desk.operator.waiting(2, 23.5 * 3600, desk.bench);
        desk.operator.waiting(23.5 * 3600, 2, desk.bench);
        assertThat(desk.screen()).contains("Tuesday 11:30:00 (23 h 30 min)").doesNotContain("\007");
    }

    private static Request fix(Setting setting, int degrees, boolean afresh) {
        return new Request.Change(
                setting, new PanelValue.Fix(Position.ofDegrees(degrees, 0), new UtcTime(14, 30)), afresh);
    }
}

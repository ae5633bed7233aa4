package dsc.bench.operator;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.bench.control.Key;
import dsc.bench.control.PanelValue;
import dsc.bench.control.PanelValue.Word;
import dsc.bench.control.Reply;
import dsc.bench.control.Request;
import dsc.bench.control.Setting;
import dsc.protocol.Band;
import dsc.protocol.Call;
import dsc.protocol.Position;
import dsc.protocol.Symbols;
import dsc.protocol.UtcTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
class StandbyTest {
    private static final String STANDBY = "Put the radio in standby.";
    private static final Request POLL_ON = new Request.Change(Setting.AUTO_POLL, Word.ON);
    private static final Request BY_HAND = new Request.Change(
            Setting.POSITION, new PanelValue.Fix(Position.parse("35 06 N 129 04 E"), new UtcTime(14, 30)));

    @Test
    void isAskedOnceBetweenScenariosAndOnlyIfSomethingWasDone() {
        Desk desk = new Desk("¶¶¶");
        assertThat(desk.open()).isEqualTo(Reply.byHand(1));
        desk.close();
        assertThat(desk.open()).isEqualTo(Reply.byHand(2));
        desk.ask(new Request.Press(Key.MENU));
        desk.close();
        desk.open();
        assertThat(desk.prompts()).containsExactly(STANDBY, "Open the setup menu and leave it open.", STANDBY);
        assertThat(desk.screen()).doesNotContain("Erase", "Clear");
    }

    @ParameterizedTest
    @CsvSource({"already, 118, 1, 2", "'', 118, 1, 4", "already, 118, 0, 4", "already, 103, 1, 4"})
    void isSparedAfterAnAutomaticAnswerOnceTheRadioIsSeenToReturnByItself(
            String typed, int tc1, int answers, int prompts) {
        Desk desk = new Desk("¶" + typed + "¶¶¶¶");
        desk.bench.sent = List.of(call(tc1, Symbols.EOS_REQUEST));
        desk.bench.heard = List.of(call(tc1, Symbols.EOS_ACK)).subList(0, answers);
        for (int scenario = 0; scenario < 3; scenario++) {
            desk.open();
            desk.close();
        }
        assertThat(desk.prompts()).hasSize(prompts).containsOnly(STANDBY);
    }

    @ParameterizedTest
    @CsvSource({"'', 1", "FAIL, 2"})
    void isSparedAfterACallToAnotherStationUnlessTheRadioMayHaveTakenIt(String finding, int prompts) {
        Desk desk = new Desk("¶¶");
        desk.bench.sent = List.of(Call.read(
                Band.VHF,
                new ArrayList<>(Symbols.parse(
                        "120 120 44 01 23 45 70 108 00 44 00 20 20 118 126 126 126 126 126 126 126 117"))));
        desk.open();
        desk.operator.doubted(finding);
        desk.close();
        assertThat(desk.prompts()).hasSize(prompts);
    }

    @Test
    void aRunThatBeginsLaterGivesItsScenariosOtherNumbers() {
        Desk later = new Desk("¶", Instant.parse("2026-06-15T12:05:00Z"));
        assertThat(later.open()).isNotEqualTo(new Desk("¶").open());
    }

    @Test
    void keepsASettingForAsLongAsScenariosRestOnIt() {
        Desk desk = new Desk("¶¶¶");
        for (int scenario = 0; scenario < 3; scenario++) {
            desk.open(Setting.AUTO_POLL);
            assertThat(desk.ask(POLL_ON).ok()).isTrue();
            desk.close();
        }
        desk.open();
        assertThat(desk.prompts())
                .containsExactly(
                        STANDBY,
                        "Set automatic acknowledgement of polling calls to on.",
                        "Put the radio's settings back.");
        assertThat(desk.screen()).contains("  Set automatic acknowledgement of polling calls to off.");
    }

    @Test
    void aSettingThatIsLeftAtTheEndOfTheRunIsNamed() {
        Desk desk = new Desk("¶¶");
        desk.open(Setting.AUTO_POLL);
        desk.ask(POLL_ON);
        desk.close();
        desk.operator.finished("PASS");
        assertThat(desk.screen()).contains("Still to do: Set automatic acknowledgement of polling calls to off.");
    }

    @Test
    void aPositionIsEnteredAgainOnlyWhenTheRadioMayHaveLostIt() {
        Desk desk = new Desk("¶".repeat(9));
        desk.open();
        desk.ask(BY_HAND);
        desk.close();
        desk.open();
        desk.ask(BY_HAND);
        assertThat(desk.prompts()).hasSize(2);
        desk.bench.now = 3700;
        desk.ask(BY_HAND);
        desk.ask(new Request.Press(Key.POWER_OFF));
        desk.ask(new Request.Press(Key.POWER_ON));
        desk.ask(BY_HAND);
        assertThat(desk.prompts())
                .filteredOn(prompt -> prompt.startsWith("Enter this position"))
                .hasSize(3);
    }

    private static Call call(int tc1, int eos) {
        return Call.read(
                Band.VHF,
                new ArrayList<>(Symbols.parse(
                        "120 120 44 01 23 45 60 108 00 44 00 20 20 " + tc1 + " 126 126 126 126 126 126 126 " + eos)));
    }
}

package dsc.bench.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dsc.bench.control.Controls;
import dsc.bench.control.Draft;
import dsc.bench.control.Exhibit;
import dsc.bench.control.PanelValue.Word;
import dsc.bench.control.Readout;
import dsc.bench.control.Reply;
import dsc.bench.control.Reply.Status;
import dsc.bench.control.Request;
import dsc.bench.control.Setting;
import dsc.protocol.Band;
import dsc.protocol.Call;
import dsc.protocol.Symbols;
import dsc.protocol.notation.CallSpec;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class SlipTest {
    private static final Request SEND = new Request.Compose(Draft.CALL, CallSpec.EMPTY, true);
    private static final String FINDING = "FAIL. address: expected 004400101; observed 004400110";

    @ParameterizedTest
    @CsvSource({"redo I swapped two digits, I swapped two digits", "yes, a slip of the operator's", "keep,", "no,"})
    void aFailureAfterKeyingIsToldBeforeStandbyWithAnOffer(String typed, String reason) {
        Desk desk = new Desk("¶¶" + typed + "¶¶");
        desk.open();
        desk.ask(SEND);
        desk.operator.doubted(FINDING);
        desk.close();
        assertThat(desk.screen())
                .containsSubsequence(">> Prepare", "Was that a slip", FINDING, ">> Put the radio in standby");
        assertThat(desk.operator.takeRedo().orElse(null)).isEqualTo(reason);
        assertThat(desk.operator.takeRedo()).isEmpty();
    }

    @Test
    void answersWrittenBeforehandStayInStepWhenAnOfferComesBetween() {
        Desk desk = new Desk("¶¶¶004400101¶");
        desk.open();
        desk.ask(SEND);
        desk.operator.doubted(FINDING);
        desk.close();
        desk.open();
        assertThat(desk.ask(new Request.Read(Readout.CALLER)).text()).isEqualTo("004400101");
        assertThat(desk.operator.takeRedo()).isEmpty();
    }

    @Test
    void aFailureInWhichTheOperatorHadNoPartIsNotOffered() {
        Desk desk = new Desk("¶");
        desk.open();
        desk.operator.doubted(FINDING);
        desk.close();
        assertThat(desk.prompts()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"stop¶¶", "keep¶stop¶"})
    void stoppingAfterAFailureLetsItsResultBeKept(String typed) {
        Desk desk = new Desk("¶none¶" + typed);
        desk.open();
        desk.bench.sent = List.of(Call.read(Band.VHF, new ArrayList<>(Symbols.parse("112 112"))));
        desk.ask(new Request.Read(Readout.CALLER));
        desk.operator.doubted(FINDING);
        desk.close();
        assertThat(desk.prompts()).endsWith("Put the radio in standby.");
        assertThatThrownBy(desk::open).isInstanceOf(Controls.Stopped.class);
    }

    @Test
    void aNoteThatNoScenarioTakesIsNotLostInSilence() {
        Desk desk = new Desk("note the knob sticks¶¶");
        desk.open();
        desk.operator.finished("");
        assertThat(desk.screen()).containsSubsequence("Not in the record", "the knob sticks");
    }

    @Test
    void aRedoInMidScenarioAsksNothingMoreAndHasItsSettingsMadeAgain() {
        Desk desk = new Desk("¶¶note the knob sticks¶redo wrong menu¶¶¶");
        Request setting = new Request.Change(Setting.AUTO_POLL, Word.ON);
        desk.open(Setting.AUTO_POLL);
        desk.ask(setting);
        assertThat(List.of(desk.ask(SEND), desk.ask(SEND)))
                .extracting(Reply::status)
                .containsOnly(Status.UNAVAILABLE);
        desk.close();
        assertThat(desk.operator.takeRedo()).contains("wrong menu");
        assertThat(desk.operator.takeExhibits()).extracting(Exhibit::text).containsExactly("the knob sticks");
        desk.open(Setting.AUTO_POLL);
        desk.ask(setting);
        assertThat(desk.prompts())
                .extracting(prompt -> prompt.substring(0, 3))
                .containsExactly("Put", "Set", "Pre", "Put", "Set");
    }
}

package dsc.bench.operator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dsc.bench.control.Controls;
import dsc.bench.control.Draft;
import dsc.bench.control.Key;
import dsc.bench.control.PanelValue;
import dsc.bench.control.PanelValue.Word;
import dsc.bench.control.Readout;
import dsc.bench.control.Reply;
import dsc.bench.control.Reply.Status;
import dsc.bench.control.Request;
import dsc.bench.control.Setting;
import dsc.bench.control.StandInBench;
import dsc.bench.radio.RadioFile;
import dsc.protocol.Band;
import dsc.protocol.notation.CallNotation;
import dsc.protocol.notation.CallSpec;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.time.Clock;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(60)
class OperatorControlsTest {
    private static final Request RESET = new Request.Press(Key.RESET);
    private static final Request DISTRESS = new Request.Press(Key.DISTRESS, new PanelValue.Seconds(5), false);
    private static final Request SILENCE = new Request.Press(Key.SILENCE);

    private final StringWriter screen = new StringWriter();
    private Controls operator;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            vhf-class-a  | CALLER    | 004 400 101                    | 004400101
            vhf-class-a  | CALLER    | 4400101¶00440?101              | 00440?101
            vhf-class-a  | CALLER    | other 4400101                  | other 4400101
            vhf-class-a  | CALLER    | ¶voice¶NONE                    | none
            vhf-class-a  | ACTIVE    | Voice                          | voice
            vhf-class-a  | POSITION  | 35°06,123'n 129°04,567'e       | 35 06.123 N 129 04.567 E
            vhf-class-a  | POSITION  | S 5 6.1234 W 9 4.5678          | 05 06.1234 S 009 04.5678 W
            vhf-class-a  | POSITION  | 35 61 N 129 4 E¶35 6 N 129 4 E | 35 06 N 129 04 E
            vhf-class-a  | TIME      | 2460¶9.05                      | 09:05
            vhf-class-a  | TIME      | unknown                        | unknown
            vhf-class-a  | WORKING   | CH 06                          | 6
            mfhf-class-a | WORKING   | 8.290¶8195,0 kHz / 8719.0      | 8195/8719
            mfhf-class-a | WORKING   | ch 1206                        | ch1206
            mfhf-class-a | CANCELLED | 2187,5, 8414.5 kHz             | 2187.5 8414.5
            vhf-class-a  | CANCELLED | 16¶ch 70                       | 156525
            vhf-class-a  | NATURE    | 111¶101                        | 101
            vhf-class-a  | NATURE    | Man Overboard                  | 110
            vhf-class-a  | SOUND     | yes¶3                          | urgency
            vhf-class-a  | ELAPSED   | 3:75¶3:25                      | 205
            vhf-class-a  | NUMBER    | 00 82-51                       | 008251
            """)
    void asksUntilTheAnswerHasItsForm(String radio, Readout readout, String typed, String value) {
        operator(radio, typed.replace('¶', '\n') + "\n");
        assertThat(ask(new Request.Read(readout)))
                .extracting(Reply::status, Reply::text)
                .containsExactly(Status.OK, value);
        assertThat(count("cannot be read"))
                .isEqualTo(typed.chars().filter(c -> c == '¶').count());
    }

    @ParameterizedTest
    @EnumSource(Readout.class)
    void noQuestionShowsAValueOrTakesAPlainEnter(Readout readout) {
        operator("vhf-class-a", "\n".repeat(20));
        assertThat(ask(new Request.Read(readout)).status()).isEqualTo(Status.UNAVAILABLE);
        assertThat(screen.toString()).doesNotContainPattern("[0-9]{4}");
        readout.choices()
                .forEach(choice -> assertThat(ChoiceWords.of(readout, choice)).isNotEqualTo(choice));
    }

    @Test
    void givesADraftInPlainWordsAndCountsRetries() {
        operator("mfhf-class-a", "retry\nR\nno, the menu has no such item\n");
        Reply reply = ask(new Request.Compose(
                Draft.CALL,
                CallSpec.parse("category 108, area 40N 120E 7x15, working 4125", new CallNotation(Band.HF)::read),
                true));
        assertThat(reply).isEqualTo(new Reply(Status.REFUSED, new PanelValue.Text("the menu has no such item"), 2));
        assertThat(screen.toString()).contains("category: safety (108)", "7° southwards and 15° eastwards", "4125 kHz");
    }

    @Test
    void aWarningIsReportedAndNeverAssumedAway() {
        operator("vhf-class-a", "\nwarning\n");
        assertThat(ask(new Request.Press(Key.END, PanelValue.Text.EMPTY, true)).status())
                .isEqualTo(Status.WARNED);
    }

    @Test
    void anInspectionTakesAChoiceThatIsAlsoAWordOfTheDialogue() {
        operator("vhf-class-a", "no\nskip\n");
        Request inspect = new Request.Inspect("Is there a cover?", List.of("yes", "no"));
        assertThat(ask(inspect)).isEqualTo(new Reply(Status.OK, "no"));
        assertThat(ask(inspect).status()).isEqualTo(Status.UNAVAILABLE);
    }

    @Test
    void hasPositionRepliesSwitchedOffAgainAfterAnAlert() {
        operator("vhf-coast", "\n\ndone\n");
        ask(RESET);
        ask(DISTRESS);
        ask(RESET);
        assertThat(screen.toString()).contains("Set automatic acknowledgement of position requests to off.");
    }

    @Test
    void movesOnAtTheCallAndALateEnterDoesNotAnswerTheNextStep() throws IOException {
        Pipe keys = Pipe.open();
        operator = controls(
                "vhf-class-a",
                new TerminalConsole(
                        new Keyboard(Channels.newInputStream(keys.source()), true), new PrintWriter(screen)));
        StandInBench bench = StandInBench.at(1);
        bench.onWait = () -> bench.callHeard = true;
        assertThat(operator.ask(DISTRESS, bench).status()).isEqualTo(Status.OK);

        assertThat(operator.ask(SILENCE, typing(keys, "\nno\n")).status()).isEqualTo(Status.REFUSED);
        // The alert repeats by itself, so from here on a call proves nothing.
        StandInBench repeating = typing(keys, "no\n");
        repeating.callHeard = true;
        assertThat(operator.ask(new Request.Press(Key.CANCEL, Word.ALL, false), repeating)
                        .status())
                .isEqualTo(Status.REFUSED);
        keys.sink().close();
    }

    @Test
    void afterAStopTheClosingResetTakesOnlyATypedWord() {
        operator("vhf-class-a", "\nstop\n\ndone\n");
        ask(DISTRESS);
        assertThatThrownBy(() -> ask(SILENCE)).isInstanceOf(Controls.Stopped.class);
        assertThat(ask(RESET).status()).isEqualTo(Status.OK);
        assertThat(screen.toString())
                .contains("Stop the distress alert", "cannot be read")
                .doesNotContain("WARNING");
    }

    @Test
    void aStopAtTheResetItselfWaitsUntilTheAlertIsStopped() {
        operator("vhf-class-a", "\nstop\ndone\n");
        ask(DISTRESS);
        ask(RESET);
        assertNoScenarioBegins();
        assertThat(count("Stop the distress alert")).isEqualTo(2);
        assertThat(screen.toString()).doesNotContain("WARNING");
    }

    @ParameterizedTest
    @CsvSource({"skip¶skip¶", "stop¶stop¶", "''"})
    void theRunNeverGoesOnWithAnAlertThatNobodyStopped(String typed) {
        operator("vhf-class-a", "\n" + typed.replace('¶', '\n'));
        ask(DISTRESS);
        ask(RESET);
        assertNoScenarioBegins();
        assertThat(screen.toString()).contains("WARNING: the radio may still be repeating a distress alert");
        assertThat(ask(RESET).status()).isEqualTo(Status.UNAVAILABLE);
    }

    @Test
    void theEndOfInputLeavesTheBenchUnattended() {
        operator("vhf-class-a", "");
        assertThat(List.of(ask(RESET), ask(DISTRESS), ask(RESET)))
                .extracting(Reply::status)
                .containsOnly(Status.UNAVAILABLE);
        assertThat(count(">> ")).isEqualTo(1);
    }

    @Test
    void butNotWithASettingThatItsFileDoesNotDeclare() {
        operator("vhf-class-a", "\n\n");
        ask(RESET);
        ask(new Request.Change(Setting.AUTO_TEST, Word.OFF));
        assertThatThrownBy(() -> ask(SILENCE)).isInstanceOf(Controls.Stopped.class);
    }

    private void assertNoScenarioBegins() {
        StandInBench next = StandInBench.at(0);
        next.opening = true;
        assertThatThrownBy(() -> operator.ask(RESET, next)).isInstanceOf(Controls.Stopped.class);
    }

    private static StandInBench typing(Pipe keys, String text) {
        StandInBench bench = StandInBench.at(1);
        AtomicBoolean typed = new AtomicBoolean();
        bench.onWait = () -> {
            try {
                keys.sink().write(ByteBuffer.wrap(typed.getAndSet(true) ? new byte[0] : text.getBytes(UTF_8)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
        return bench;
    }

    private void operator(String radio, String typed) {
        Keyboard keyboard = new Keyboard(new ByteArrayInputStream(typed.getBytes(UTF_8)), false);
        operator = controls(radio, new TerminalConsole(keyboard, new PrintWriter(screen)));
    }

    private static OperatorControls controls(String radio, OperatorConsole console) {
        return new OperatorControls(RadioFile.load(radio).description(), Set.of(), console, Clock.systemUTC());
    }

    private Reply ask(Request request) {
        return operator.ask(request, StandInBench.at(1));
    }

    private long count(String text) {
        return screen.toString().lines().filter(line -> line.contains(text)).count();
    }
}

package dsc.bench.control;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.protocol.notation.CallField;
import dsc.protocol.notation.CallSpec;
import dsc.protocol.notation.CallValue;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RequestTest {
    /** Run folders hold these, so a change here needs a migration. */
    @Test
    void keysStayAsTheyAreStored() {
        assertThat(Stream.of(
                                new Request.Press(Key.RESET),
                                new Request.Press(
                                        Key.CANCEL,
                                        PanelValue.of(new CallValue.Frequencies(List.of(2_187_500L))),
                                        true),
                                new Request.Change(Setting.AUTO_TEST, PanelValue.Word.ON),
                                new Request.Read(Readout.OWN_MMSI),
                                new Request.Inspect("Is it red?", List.of("yes", "no")),
                                new Request.Compose(Draft.RELAY_FOR, CallSpec.EMPTY.with(CallField.FORMAT, 116), true))
                        .map(Request::key))
                .containsExactly(
                        "PRESS RESET",
                        "TRY CANCEL 2187.5",
                        "SET AUTO_TEST on",
                        "READ OWN_MMSI",
                        "INSPECT",
                        "DRAFT RELAY_FOR;ENTER FORMAT 116;PRESS SEND");
    }
}

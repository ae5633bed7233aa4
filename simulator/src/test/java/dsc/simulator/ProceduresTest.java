package dsc.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** What the radio does where the standard leaves the maker a choice, so that no scenario can ask for it. */
class ProceduresTest {
    private static final String ALERT = "112 112 53 80 71 94 60 101 03 50 61 29 04 %s 100 127";
    private static final String AUTOMATIC =
            "123 123 00 44 00 10 10 100 44 06 54 32 10 %d 126 90 00 26 105 00 01 23 45 117";

    @Test
    void theLatestPositionIsFoundAcrossMidnight() {
        Cable cable = new Cable("vhf-class-a", 1);
        for (String time : List.of("23 58", "00 02", "23 59")) {
            receive(cable, ALERT.formatted(time));
        }
        cable.ask("PRESS", "ACKNOWLEDGE", "");
        cable.waitFor(5);

        assertThat(cable.calls).singleElement().asString().endsWith("00 02 100 127");
    }

    @Test
    void aRoutineCallGivesWayBeforeAnOlderDistress() {
        Cable cable = new Cable("vhf-class-a", 1);
        cable.ask("PRESS", "VOICE", "72");
        receive(cable, ALERT.formatted("14 30"));
        for (int ship = 10; ship < 16; ship++) {
            receive(cable, "120 120 44 01 23 45 60 100 23 20 00 " + ship + " 00 100 126 90 00 06 126 126 126 117");
        }

        assertThat(cable.ask("READ", "PROCEDURES", "")).isEqualTo("OK 7");
        assertThat(cable.ask("PRESS", "SELECT", "232000100")).startsWith("NO");
        assertThat(cable.ask("PRESS", "SELECT", "538071946")).isEqualTo("OK");
    }

    @Test
    void aCancelThatHasNotGoneOutCanBeTakenBack() {
        Cable cable = new Cable("vhf-class-d", 1);
        cable.ask("PRESS", "DISTRESS", "5");
        cable.waitFor(10);
        cable.ask("PRESS", "CANCEL", "all");
        cable.ask("PRESS", "BACK", "");
        cable.waitFor(270);

        assertThat(cable.calls).hasSize(10).allMatch(call -> call.startsWith("112 112"));
    }

    @Test
    void aCoastStationEndsAnAutomaticCallOnItsWorkingChannelWithItsDuration() {
        Cable cable = new Cable("vhf-coast", 1);
        receive(cable, AUTOMATIC.formatted(100));
        cable.ask("PRESS", "ACKNOWLEDGE", "");
        cable.waitFor(409);
        cable.send(AUTOMATIC.formatted(105), 157_300_000);
        cable.waitFor(1);
        cable.ask("PRESS", "ACKNOWLEDGE", "");
        cable.waitFor(5);

        assertThat(cable.frequencies).containsExactly(Cable.CHANNEL_70, 161_900_000L);
        assertThat(cable.calls.get(1)).endsWith("105 126 00 06 50 105 00 01 23 45 122");
    }

    @Test
    void faultsAtOneDecisionAddUp() {
        Cable cable = new Cable("vhf-class-a", 1, "test-answer-routine", "answers-itself");
        receive(cable, Cable.TEST_CALL);
        cable.waitFor(5);

        assertThat(cable.calls).singleElement().asString().startsWith("120 120 44 01 23 45 60 100 ");
    }

    private static void receive(Cable cable, String symbols) {
        cable.send(symbols, Cable.CHANNEL_70);
        cable.waitFor(1);
    }
}

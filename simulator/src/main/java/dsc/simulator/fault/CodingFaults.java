package dsc.simulator.fault;

import static dsc.simulator.call.Codes.FILLER;
import static dsc.simulator.call.Codes.MAN_OVERBOARD;
import static dsc.simulator.call.Codes.TO_AREA;
import static dsc.simulator.call.Codes.UNABLE;
import static dsc.simulator.fault.Calls.A1;
import static dsc.simulator.fault.Calls.ANY_CALL;
import static dsc.simulator.fault.Calls.MFHF_A;
import static dsc.simulator.fault.Calls.MFHF_COAST;
import static dsc.simulator.fault.Calls.SIDES_SWAPPED;
import static dsc.simulator.fault.Calls.VHF_A;
import static dsc.simulator.fault.Calls.VHF_D;
import static dsc.simulator.fault.Calls.VHF_H;
import static dsc.simulator.fault.Calls.having;
import static dsc.simulator.fault.Calls.moving;
import static dsc.simulator.fault.Calls.rewriting;
import static dsc.simulator.fault.Calls.setting;
import static dsc.simulator.fault.Slips.drops;
import static dsc.simulator.fault.Slips.reads;
import static dsc.simulator.fault.Slips.sends;

import dsc.simulator.call.Field;
import dsc.simulator.call.Message;
import dsc.simulator.radio.Encoder;
import dsc.simulator.radio.Navigator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Faults in how values are turned into symbols, and back. */
final class CodingFaults {
    static final List<Fault> ALL = List.of(
            new Fault(
                    "mmsi-digits-swapped",
                    "Has two digits of its own MMSI the wrong way round",
                    A1 + "7.1",
                    VHF_A,
                    sends(ANY_CALL, rewriting(Field.SELF, digits -> digits.replaceFirst("(.{6})(.)(.)", "$1$3$2")))),
            new Fault(
                    "mmsi-led-by-zero",
                    "Puts the tenth digit of an address in front",
                    A1 + "5.2",
                    VHF_A,
                    sends(Message::individual, rewriting(Field.ADDRESS, digits -> "0" + digits.substring(0, 9)))),
            new Fault(
                    "leading-zeros-lost",
                    "Keeps an address as a number, and so loses a coast station's zeros",
                    A1 + "5.2",
                    VHF_D,
                    sends(
                            Message::individual,
                            rewriting(Field.ADDRESS, digits -> digits.replaceFirst("^(0*)(.*)", "$2$1")))),
            new Fault(
                    "quadrants-swapped",
                    "Codes north-west as 2 and south-east as 1",
                    A1 + "8.1.2",
                    VHF_A,
                    sends(ANY_CALL, moving(CodingFaults::swapQuadrants))),
            new Fault(
                    "longitude-hundreds-lost",
                    "Leaves out the hundreds of the longitude",
                    A1 + "8.1.2",
                    MFHF_A,
                    sends(ANY_CALL, moving(digits -> digits.substring(0, 5) + "0" + digits.substring(6)))),
            new Fault(
                    "rounds-beside-expansion",
                    "Rounds the minutes, though the expansion adds their fractions",
                    A1 + "11.4",
                    VHF_A,
                    sends(
                            having(Field.POSITION),
                            call -> call.position()
                                    .map(exact -> call.with(
                                            Field.POSITION, exact.rounded().symbols()))
                                    .orElse(call))),
            new Fault(
                    "unknown-position-as-zeros",
                    "Sends an unknown position as 0° 0°",
                    A1 + "8.1.2",
                    VHF_A,
                    sends(having(Field.POSITION, 99), setting(Field.POSITION, 0, 0, 0, 0, 0))),
            new Fault(
                    "unknown-time-as-zeros",
                    "Sends an unknown time as 00:00",
                    A1 + "8.1.3",
                    VHF_A,
                    sends(having(Field.TIME, 88), setting(Field.TIME, 0, 0))),
            new Fault(
                    "midnight-as-24",
                    "Sends the hour after midnight as 24",
                    A1 + "8.1.3",
                    VHF_D,
                    sends(having(Field.TIME, 0), rewriting(Field.TIME, digits -> "24" + digits.substring(2)))),
            new Fault(
                    "local-time",
                    "Sends the time of a position nine hours ahead of UTC",
                    A1 + "8.1.3",
                    VHF_A,
                    Navigator.IN_USE.spoiled((radio, aged, fix) -> fix.later(9 * 3600))),
            new Fault(
                    "no-expansion",
                    "Sends its position in whole minutes only",
                    A1 + "11.4",
                    VHF_A,
                    Encoder.EXPANSION.forced(List.of())),
            new Fault(
                    "expansion-swapped",
                    "Puts the longitude's fraction before the latitude's",
                    A1 + "11.4",
                    VHF_H,
                    sends(ANY_CALL, rewriting(Field.FRACTION, digits -> digits.substring(4) + digits.substring(0, 4)))),
            new Fault(
                    "piracy-as-man-overboard",
                    "Sends piracy as man overboard",
                    A1 + "8.1.1",
                    VHF_A,
                    sends(having(Field.NATURE, 109), setting(Field.NATURE, MAN_OVERBOARD))),
            new Fault(
                    "area-sides-swapped",
                    "Sends an area's width before its height",
                    A1 + "5.3",
                    MFHF_A,
                    sends(having(Field.FORMAT, TO_AREA), SIDES_SWAPPED)),
            new Fault(
                    "channel-thousands-lost",
                    "Sends channel 1019 as channel 19",
                    A1 + "8.3.2",
                    VHF_A,
                    sends(having(Field.MESSAGE_2, 90), call -> withSymbol(call, Field.MESSAGE_2, 1, 0))),
            new Fault(
                    "frequencies-swapped",
                    "Sends the transmit frequency before the receive frequency",
                    A1 + "8.3.2",
                    MFHF_COAST,
                    sends(call -> call.working().isPresent(), CodingFaults::swapElements)),
            new Fault(
                    "number-always-even",
                    "Marks every telephone number as having an even count of digits",
                    A1 + "8.3.3",
                    VHF_A,
                    sends(having(Field.NUMBER), call -> withSymbol(call, Field.NUMBER, 0, 106))),
            new Fault(
                    "misreads-southern-positions",
                    "Takes every received position for a northern one",
                    A1 + "8.1",
                    VHF_A,
                    reads(ANY_CALL, moving(digits -> (digits.charAt(0) - '0') % 2 + digits.substring(1)))),
            new Fault(
                    "drops-alert-without-position",
                    "Throws away an alert whose position is unknown",
                    A1 + "8.1",
                    VHF_A,
                    drops(having(Field.POSITION, 99))),
            new Fault(
                    "drops-unknown-casualty",
                    "Throws away a relay for a ship of unknown identity",
                    A1 + "8.4",
                    VHF_A,
                    drops(having(Field.DISTRESS_ID, FILLER))),
            new Fault(
                    "drops-channel-numbers",
                    "Throws away a call that names an MF/HF channel by number",
                    A1 + "8.3.2",
                    MFHF_A,
                    drops(having(Field.MESSAGE_2, 30))),
            new Fault(
                    "misreads-refusal",
                    "Takes every refusal for one with no reason given",
                    A1 + "8.3.1",
                    VHF_A,
                    reads(having(Field.TC1, UNABLE), setting(Field.TC2, 100))));

    private CodingFaults() {}

    private static Message swapElements(Message call) {
        List<Integer> symbols = new ArrayList<>(call.get(Field.MESSAGE_2));
        Collections.rotate(symbols, symbols.size() % 2 == 0 ? symbols.size() / 2 : 0);
        return call.with(Field.MESSAGE_2, symbols);
    }

    static String swapQuadrants(String digits) {
        return "0213".charAt(digits.charAt(0) - '0') + digits.substring(1);
    }

    static Message withSymbol(Message call, Field field, int index, int symbol) {
        List<Integer> symbols = new ArrayList<>(call.get(field));
        symbols.set(index, symbol);
        return call.with(field, symbols);
    }
}

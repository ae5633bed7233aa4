package dsc.simulator.fault;

import static dsc.simulator.call.Codes.FILLER;
import static dsc.simulator.call.Codes.MAN_OVERBOARD;
import static dsc.simulator.call.Codes.TO_AREA;
import static dsc.simulator.call.Codes.UNABLE;
import static dsc.simulator.fault.Fault.fault;
import static dsc.simulator.patch.CallEdits.ANY_CALL;
import static dsc.simulator.patch.CallEdits.SIDES_SWAPPED;
import static dsc.simulator.patch.CallEdits.having;
import static dsc.simulator.patch.CallEdits.moving;
import static dsc.simulator.patch.CallEdits.rewriting;
import static dsc.simulator.patch.CallEdits.setting;
import static dsc.simulator.patch.Citations.A1;
import static dsc.simulator.patch.Citations.LEGACY;
import static dsc.simulator.patch.Citations.MFHF_A;
import static dsc.simulator.patch.Citations.MFHF_COAST;
import static dsc.simulator.patch.Citations.VHF_A;
import static dsc.simulator.patch.Citations.VHF_D;
import static dsc.simulator.patch.Citations.VHF_H;
import static dsc.simulator.patch.Patches.drops;
import static dsc.simulator.patch.Patches.reads;
import static dsc.simulator.patch.Patches.sends;

import dsc.simulator.call.Message;
import dsc.simulator.call.Message.Field;
import dsc.simulator.patch.CallEdits;
import dsc.simulator.position.OwnPosition;
import dsc.simulator.transmit.FrameEncoder;
import java.util.ArrayList;
import java.util.List;

/** Faults in how values are turned into symbols, and back. */
final class CodingFaults {
    static final List<Fault> ALL = List.of(
            fault("mmsi-digits-swapped", "Has two digits of its own MMSI the wrong way round")
                    .breaks(A1 + "7.1", VHF_A)
                    .by(sends(
                            ANY_CALL, rewriting(Field.SELF, digits -> digits.replaceFirst("(.{6})(.)(.)", "$1$3$2")))),
            fault("mmsi-led-by-zero", "Puts the tenth digit of an address in front")
                    .breaks(A1 + "5.2", VHF_A)
                    .by(sends(Message::individual, rewriting(Field.ADDRESS, digits -> "0" + digits.substring(0, 9)))),
            fault("leading-zeros-lost", "Keeps an address as a number, and so loses a coast station's zeros")
                    .breaks(A1 + "5.2", VHF_D)
                    .by(sends(
                            Message::individual,
                            rewriting(Field.ADDRESS, digits -> digits.replaceFirst("^(0*)(.*)", "$2$1")))),
            fault("quadrants-swapped", "Codes north-west as 2 and south-east as 1")
                    .breaks(A1 + "8.1.2", VHF_A)
                    .by(sends(ANY_CALL, moving(CodingFaults::swapQuadrants))),
            fault("longitude-hundreds-lost", "Leaves out the hundreds of the longitude")
                    .breaks(A1 + "8.1.2", MFHF_A)
                    .by(sends(ANY_CALL, moving(digits -> digits.substring(0, 5) + "0" + digits.substring(6)))),
            fault("rounds-beside-expansion", "Rounds the minutes, though the expansion adds their fractions")
                    .breaks(A1 + "11.4", VHF_A)
                    .by(sends(
                            having(Field.POSITION),
                            call -> call.position()
                                    .map(exact -> call.with(
                                            Field.POSITION, exact.rounded().symbols()))
                                    .orElse(call))),
            fault("unknown-position-as-zeros", "Sends an unknown position as 0° 0°")
                    .breaks(A1 + "8.1.2", VHF_A)
                    .by(sends(having(Field.POSITION, 99), setting(Field.POSITION, 0, 0, 0, 0, 0))),
            fault("unknown-time-as-zeros", "Sends an unknown time as 00:00")
                    .breaks(A1 + "8.1.3", VHF_A)
                    .by(sends(having(Field.TIME, 88), setting(Field.TIME, 0, 0))),
            fault("midnight-as-24", "Sends the hour after midnight as 24")
                    .breaks(A1 + "8.1.3", VHF_D)
                    .by(sends(having(Field.TIME, 0), rewriting(Field.TIME, digits -> "24" + digits.substring(2)))),
            fault("local-time", "Sends the time of a position nine hours ahead of UTC")
                    .breaks(A1 + "8.1.3", VHF_A)
                    .by(OwnPosition.IN_USE.changed((radio, aged, fix) -> fix.later(9 * 3600))),
            fault("no-expansion", "Sends its position in whole minutes only")
                    .breaks(A1 + "11.4", VHF_A)
                    .by(FrameEncoder.EXPANSION.forced(List.of())),
            fault("expansion-swapped", "Puts the longitude's fraction before the latitude's")
                    .breaks(A1 + "11.4", VHF_H)
                    .by(sends(
                            ANY_CALL,
                            rewriting(Field.FRACTION, digits -> digits.substring(4) + digits.substring(0, 4)))),
            fault("piracy-as-man-overboard", "Sends piracy as man overboard")
                    .breaks(A1 + "8.1.1", VHF_A)
                    .by(sends(having(Field.NATURE, 109), setting(Field.NATURE, MAN_OVERBOARD))),
            fault("area-sides-swapped", "Sends an area's width before its height")
                    .breaks(A1 + "5.3", MFHF_A)
                    .by(sends(having(Field.FORMAT, TO_AREA), SIDES_SWAPPED)),
            fault("channel-thousands-lost", "Sends channel 1019 as channel 19")
                    .breaks(A1 + "8.3.2", VHF_A)
                    .by(sends(having(Field.MESSAGE_2, 90), call -> withSymbol(call, Field.MESSAGE_2, 1, 0))),
            fault("frequencies-swapped", "Sends the transmit frequency before the receive frequency")
                    .breaks(A1 + "8.3.2", MFHF_COAST)
                    .by(sends(call -> call.working().isPresent(), CallEdits::swapElements)),
            fault("number-always-even", "Marks every telephone number as having an even count of digits")
                    .breaks(A1 + "8.3.3", VHF_A)
                    .by(sends(having(Field.NUMBER), call -> withSymbol(call, Field.NUMBER, 0, 106)))
                    .alsoBreaking(LEGACY + "Table-13"),
            fault("misreads-southern-positions", "Takes every received position for a northern one")
                    .breaks(A1 + "8.1", VHF_A)
                    .by(reads(ANY_CALL, moving(digits -> (digits.charAt(0) - '0') % 2 + digits.substring(1)))),
            fault("drops-alert-without-position", "Throws away an alert whose position is unknown")
                    .breaks(A1 + "8.1", VHF_A)
                    .by(drops(having(Field.POSITION, 99))),
            fault("drops-unknown-casualty", "Throws away a relay for a ship of unknown identity")
                    .breaks(A1 + "8.4", VHF_A)
                    .by(drops(having(Field.DISTRESS_ID, FILLER))),
            fault("drops-channel-numbers", "Throws away a call that names an MF/HF channel by number")
                    .breaks(A1 + "8.3.2", MFHF_A)
                    .by(drops(having(Field.MESSAGE_2, 30))),
            fault("misreads-refusal", "Takes every refusal for one with no reason given")
                    .breaks(A1 + "8.3.1", VHF_A)
                    .by(reads(having(Field.TC1, UNABLE), setting(Field.TC2, 100))),
            fault("unknown-casualty-as-zeros", "Acknowledges a relay for an unknown ship with an identity of zeros")
                    .breaks(A1 + "8.4", VHF_D)
                    .by(sends(having(Field.DISTRESS_ID, FILLER), setting(Field.DISTRESS_ID, 0, 0, 0, 0, 0))),
            fault("number-always-odd", "Marks every telephone number as having an odd count of digits")
                    .breaks(A1 + "8.3.3", VHF_A)
                    .by(sends(having(Field.NUMBER), call -> withSymbol(call, Field.NUMBER, 0, 105))),
            fault("drops-calls-without-channel", "Throws away a call for traffic that proposes no channel")
                    .breaks(A1 + "8.3.2", VHF_A)
                    .by(drops(call -> call.concernsTraffic() && call.is(Field.MESSAGE_2, FILLER))));

    private CodingFaults() {}

    static String swapQuadrants(String digits) {
        return "0213".charAt(digits.charAt(0) - '0') + digits.substring(1);
    }

    static Message withSymbol(Message call, Field field, int index, int symbol) {
        List<Integer> symbols = new ArrayList<>(call.get(field));
        symbols.set(index, symbol);
        return call.with(field, symbols);
    }
}

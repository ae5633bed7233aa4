package dsc.simulator.fault;

import static dsc.simulator.call.Codes.TO_ALL;
import static dsc.simulator.call.Codes.TO_AREA;
import static dsc.simulator.call.Codes.TO_GROUP;
import static dsc.simulator.fault.Fault.fault;
import static dsc.simulator.patch.CallEdits.SIDES_SWAPPED;
import static dsc.simulator.patch.CallEdits.having;
import static dsc.simulator.patch.Citations.A1;
import static dsc.simulator.patch.Citations.A4;
import static dsc.simulator.patch.Citations.MFHF_A;
import static dsc.simulator.patch.Citations.MFHF_E;
import static dsc.simulator.patch.Citations.VHF_A;
import static dsc.simulator.patch.Citations.VHF_D;
import static dsc.simulator.patch.Citations.VHF_H;
import static dsc.simulator.patch.Patches.deafWhile;
import static dsc.simulator.patch.Patches.drops;
import static dsc.simulator.patch.Patches.reads;

import dsc.protocol.Area;
import dsc.protocol.Position;
import dsc.simulator.call.Message;
import dsc.simulator.call.Message.Field;
import dsc.simulator.call.OutgoingCall;
import dsc.simulator.position.OwnPosition;
import dsc.simulator.procedure.Dispatcher;
import dsc.simulator.procedure.Procedures;
import dsc.simulator.procedure.Speech;
import dsc.simulator.radio.Radio;
import dsc.simulator.receive.WatchReceiver;
import dsc.simulator.state.CallLog;
import dsc.simulator.state.SetupMenu;
import java.util.ArrayList;
import java.util.List;

/** Faults in what the radio watches, and which calls it takes for its own. */
final class AddressingFaults {
    static final List<Fault> ALL = List.of(
            fault("answers-every-address", "Takes every individual call for its own")
                    .breaks(A1 + "5.2", VHF_A)
                    .by(Dispatcher.ADDRESSED.forced(Message::individual, true)),
            fault("compares-eight-digits", "Leaves the ninth digit out when it compares an address")
                    .breaks(A1 + "5.2", VHF_A)
                    .by(Dispatcher.ADDRESSED.changed((radio, call, own) -> own
                            || call.address()
                                    .startsWith(radio.description().mmsi().substring(0, 8)))),
            fault("joins-every-group", "Takes a call to any group")
                    .breaks(A1 + "5.2", VHF_D)
                    .by(Dispatcher.ADDRESSED.forced(having(Field.FORMAT, TO_GROUP), true)),
            fault("ignores-groups", "Takes no call to a group")
                    .breaks(A1 + "5.2", VHF_H)
                    .by(drops(having(Field.FORMAT, TO_GROUP))),
            fault("ignores-all-ships", "Takes no call in the all-ships format")
                    .breaks(A1 + "5.1", VHF_A)
                    .by(drops(having(Field.FORMAT, TO_ALL))),
            fault("every-area-is-here", "Alarms for a call to any area")
                    .breaks(A1 + "12.1.7", MFHF_A)
                    .by(Dispatcher.ADDRESSED.forced(having(Field.FORMAT, TO_AREA), true)),
            fault("area-ends-at-date-line", "Takes an area to end at 180°")
                    .breaks(A1 + "5.3", MFHF_E)
                    .by(Dispatcher.ADDRESSED.changed((radio, call, inside) -> inside && !acrossDateLine(radio, call))),
            fault("area-sides-misread", "Reads an area's height as its width")
                    .breaks(A1 + "5.3", VHF_A)
                    .by(reads(having(Field.FORMAT, TO_AREA), SIDES_SWAPPED)),
            fault("area-needs-position", "Ignores calls to an area while it has no position")
                    .breaks(A1 + "12.1.7", MFHF_A)
                    .by(Dispatcher.ADDRESSED.changed((radio, call, inside) -> inside
                            && (!call.is(Field.FORMAT, TO_AREA)
                                    || OwnPosition.of(radio).fix().isPresent()))),
            fault("single-receiver", "Keeps no watch while it is in use for speech")
                    .breaks(A4 + "2.27", VHF_D)
                    .by(deafWhile(radio -> Procedures.of(radio)
                            .active()
                            .filter(Speech.class::isInstance)
                            .isPresent())),
            fault("scan-skips-16-mhz", "Leaves 16804.5 kHz out of its watch")
                    .breaks(A4 + "2.27", MFHF_A)
                    .by(WatchReceiver.LISTENS.forced(hertz -> hertz == 16_804_500, false)),
            fault("scan-stops-in-distress", "Watches one frequency only, once it has received a distress")
                    .breaks(A4 + "3.2.3.11", MFHF_A)
                    .by(WatchReceiver.LISTENS.changed((radio, hertz, listens) -> listens
                            && CallLog.of(radio)
                                    .newest()
                                    .map(heard -> heard.hertz() == hertz)
                                    .orElse(true))),
            fault("alert-watches-2-mhz-only", "Listens for the acknowledgement of its alert on 2187.5 kHz alone")
                    .breaks(A4 + "3.2.4.6", MFHF_A)
                    .by(WatchReceiver.LISTENS.changed((radio, hertz, listens) -> listens
                            && !(OutgoingCall.isHf(hertz)
                                    && Procedures.of(radio).ownDistress().isPresent()))),
            fault("menu-blocks-watch", "Keeps no watch in a menu, and never closes it")
                    .breaks(A1 + "12.2", VHF_A)
                    .by(deafWhile(radio -> SetupMenu.of(radio).isOpen())
                            .and(SetupMenu.CLOSES_AFTER_S.forced(Double.POSITIVE_INFINITY))),
            fault("menu-time-fixed", "Keeps no watch in a menu for 10 min, whatever is set")
                    .breaks(A1 + "13.2", VHF_H)
                    .by(deafWhile(radio -> SetupMenu.of(radio).isOpen()).and(SetupMenu.CLOSES_AFTER_S.forced(600.0))));

    private AddressingFaults() {}

    private static boolean acrossDateLine(Radio radio, Message call) {
        return Area.of(new ArrayList<>(call.get(Field.ADDRESS)))
                .filter(area -> call.is(Field.FORMAT, TO_AREA) && !area.corner().west())
                .flatMap(area -> OwnPosition.of(radio).position())
                .filter(Position::west)
                .isPresent();
    }
}

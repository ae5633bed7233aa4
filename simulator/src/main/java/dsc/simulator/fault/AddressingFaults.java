package dsc.simulator.fault;

import static dsc.simulator.call.Codes.TO_ALL;
import static dsc.simulator.call.Codes.TO_AREA;
import static dsc.simulator.call.Codes.TO_GROUP;
import static dsc.simulator.fault.Calls.A1;
import static dsc.simulator.fault.Calls.A4;
import static dsc.simulator.fault.Calls.MFHF_A;
import static dsc.simulator.fault.Calls.MFHF_E;
import static dsc.simulator.fault.Calls.SIDES_SWAPPED;
import static dsc.simulator.fault.Calls.VHF_A;
import static dsc.simulator.fault.Calls.VHF_D;
import static dsc.simulator.fault.Calls.VHF_H;
import static dsc.simulator.fault.Calls.having;
import static dsc.simulator.fault.Slips.drops;
import static dsc.simulator.fault.Slips.reads;

import dsc.protocol.Area;
import dsc.protocol.Position;
import dsc.simulator.call.Field;
import dsc.simulator.call.Message;
import dsc.simulator.call.Outgoing;
import dsc.simulator.radio.Dispatcher;
import dsc.simulator.radio.Panel;
import dsc.simulator.radio.Patch;
import dsc.simulator.radio.Radio;
import dsc.simulator.radio.Receiver;
import dsc.simulator.radio.Speech;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Faults in what the radio watches, and which calls it takes for its own. */
final class AddressingFaults {
    static final List<Fault> ALL = List.of(
            new Fault(
                    "answers-every-address",
                    "Takes every individual call for its own",
                    A1 + "5.2",
                    VHF_A,
                    Dispatcher.ADDRESSED.forced(Message::individual, true)),
            new Fault(
                    "compares-eight-digits",
                    "Leaves the ninth digit out when it compares an address",
                    A1 + "5.2",
                    VHF_A,
                    Dispatcher.ADDRESSED.spoiled((radio, call, own) -> own
                            || call.address()
                                    .startsWith(radio.description().mmsi().substring(0, 8)))),
            new Fault(
                    "joins-every-group",
                    "Takes a call to any group",
                    A1 + "5.2",
                    VHF_D,
                    Dispatcher.ADDRESSED.forced(having(Field.FORMAT, TO_GROUP), true)),
            new Fault(
                    "ignores-groups",
                    "Takes no call to a group",
                    A1 + "5.2",
                    VHF_H,
                    drops(having(Field.FORMAT, TO_GROUP))),
            new Fault(
                    "ignores-all-ships",
                    "Takes no call in the all-ships format",
                    A1 + "5.1",
                    VHF_A,
                    drops(having(Field.FORMAT, TO_ALL))),
            new Fault(
                    "every-area-is-here",
                    "Alarms for a call to any area",
                    A1 + "12.1.7",
                    MFHF_A,
                    Dispatcher.ADDRESSED.forced(having(Field.FORMAT, TO_AREA), true)),
            new Fault(
                    "area-ends-at-date-line",
                    "Takes an area to end at 180°",
                    A1 + "5.3",
                    MFHF_E,
                    Dispatcher.ADDRESSED.spoiled((radio, call, inside) -> inside && !acrossDateLine(radio, call))),
            new Fault(
                    "area-sides-misread",
                    "Reads an area's height as its width",
                    A1 + "5.3",
                    VHF_A,
                    reads(having(Field.FORMAT, TO_AREA), SIDES_SWAPPED)),
            new Fault(
                    "area-needs-position",
                    "Ignores calls to an area while it has no position",
                    A1 + "12.1.7",
                    MFHF_A,
                    Dispatcher.ADDRESSED.spoiled((radio, call, inside) -> inside
                            && (!call.is(Field.FORMAT, TO_AREA)
                                    || radio.navigator().fix().isPresent()))),
            new Fault(
                    "single-receiver",
                    "Keeps no watch while it is in use for speech",
                    A4 + "3.2.6",
                    VHF_D,
                    deafWhile(radio -> radio.procedures()
                            .active()
                            .filter(Speech.class::isInstance)
                            .isPresent())),
            new Fault(
                    "scan-skips-16-mhz",
                    "Leaves 16804.5 kHz out of its watch",
                    A4 + "3.2.6",
                    MFHF_A,
                    Receiver.LISTENS.forced(hertz -> hertz == 16_804_500, false)),
            new Fault(
                    "scan-stops-in-distress",
                    "Watches one frequency only, once it has received a distress",
                    A4 + "3.2.3.11",
                    MFHF_A,
                    Receiver.LISTENS.spoiled((radio, hertz, listens) -> listens
                            && radio.log()
                                    .newest()
                                    .map(heard -> heard.hertz() == hertz)
                                    .orElse(true))),
            new Fault(
                    "alert-watches-2-mhz-only",
                    "Listens for the acknowledgement of its alert on 2187.5 kHz alone",
                    A4 + "3.2.4.6",
                    MFHF_A,
                    Receiver.LISTENS.spoiled((radio, hertz, listens) -> listens
                            && !(Outgoing.isHf(hertz)
                                    && radio.procedures().ownDistress().isPresent()))),
            new Fault(
                    "menu-blocks-watch",
                    "Keeps no watch in a menu, and never closes it",
                    A1 + "12.2",
                    VHF_A,
                    deafWhile(radio -> radio.panel().menuOpen()).and(Panel.MENU_S.forced(Double.POSITIVE_INFINITY))),
            new Fault(
                    "menu-time-fixed",
                    "Keeps no watch in a menu for 10 min, whatever is set",
                    A1 + "13.2",
                    VHF_H,
                    deafWhile(radio -> radio.panel().menuOpen()).and(Panel.MENU_S.forced(600.0))));

    private AddressingFaults() {}

    private static Patch deafWhile(Predicate<Radio> when) {
        return Receiver.LISTENS.spoiled((radio, hertz, listens) -> listens && !when.test(radio));
    }

    private static boolean acrossDateLine(Radio radio, Message call) {
        return Area.of(new ArrayList<>(call.get(Field.ADDRESS)))
                .filter(area -> call.is(Field.FORMAT, TO_AREA) && !area.corner().west())
                .flatMap(area -> radio.navigator().position())
                .filter(Position::west)
                .isPresent();
    }
}

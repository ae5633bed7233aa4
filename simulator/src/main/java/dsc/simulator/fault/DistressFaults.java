package dsc.simulator.fault;

import static dsc.simulator.call.Codes.DAMAGED;
import static dsc.simulator.call.Codes.DISTRESS_ALERT;
import static dsc.simulator.call.Codes.TO_ALL;
import static dsc.simulator.fault.Calls.A1;
import static dsc.simulator.fault.Calls.A3;
import static dsc.simulator.fault.Calls.A4;
import static dsc.simulator.fault.Calls.MFHF_A;
import static dsc.simulator.fault.Calls.VHF_A;
import static dsc.simulator.fault.Calls.VHF_D;
import static dsc.simulator.fault.Calls.ofKind;
import static dsc.simulator.fault.Slips.afterPressing;
import static dsc.simulator.fault.Slips.afterReceiving;
import static dsc.simulator.fault.Slips.defaults;
import static dsc.simulator.fault.Slips.ignores;
import static dsc.simulator.fault.Slips.neverOffers;
import static dsc.simulator.fault.Slips.neverWarnsBefore;
import static dsc.simulator.fault.Slips.refuses;

import dsc.bench.control.Draft;
import dsc.bench.control.Entry;
import dsc.bench.control.Key;
import dsc.simulator.call.Field;
import dsc.simulator.call.Kind;
import dsc.simulator.call.Message;
import dsc.simulator.call.Outgoing;
import dsc.simulator.radio.Command;
import dsc.simulator.radio.Controller;
import dsc.simulator.radio.Offer;
import dsc.simulator.radio.Panel;
import dsc.simulator.radio.Patch;
import dsc.simulator.radio.Procedure;
import dsc.simulator.radio.Radio;
import dsc.simulator.radio.ReceivingDistress;
import dsc.simulator.radio.Relays;
import dsc.simulator.radio.Stage;
import java.util.List;
import java.util.function.Predicate;

/** Faults in receiving, acknowledging and relaying the distress of others. */
final class DistressFaults {
    private static final Predicate<Procedure> RECEIVED = ReceivingDistress.class::isInstance;

    static final List<Fault> ALL = List.of(
            new Fault(
                    "relays-by-itself",
                    "Relays each alert that it receives",
                    A1 + "11.3",
                    VHF_A,
                    afterReceiving(ofKind(Kind.ALERT), DistressFaults::relay)),
            new Fault(
                    "silence-acknowledges",
                    "Acknowledges an alert when its alarm is silenced",
                    A1 + "11.3",
                    VHF_A,
                    afterPressing(
                            Key.SILENCE,
                            radio -> Controller.REPLY.decide(radio, new Command("PRESS", Key.ACKNOWLEDGE.name(), "")))),
            new Fault(
                    "repeat-resets-distress-timer",
                    "Starts the time again at each repeat of a received alert",
                    A4 + "3.2.3.1",
                    VHF_A,
                    Procedure.REPEAT_RESETS_TIMER.forced(RECEIVED, true)),
            new Fault(
                    "new-position-new-event",
                    "Takes a repeat with a new position for another distress",
                    A4 + "2.8",
                    VHF_A,
                    apart(pair -> !pair.earlier()
                            .get(Field.POSITION)
                            .equals(pair.later().get(Field.POSITION)))),
            new Fault(
                    "all-distress-one-event",
                    "Puts every distress into one procedure",
                    A4 + "2.8",
                    VHF_D,
                    ReceivingDistress.SAME_EVENT.forced(true)),
            new Fault(
                    "devices-are-separate-events",
                    "Opens a procedure for each man-overboard device",
                    A4 + "3.2.3.7",
                    VHF_A,
                    apart(pair -> !pair.earlier().casualty().equals(pair.later().casualty()))),
            new Fault(
                    "individual-relay-joins-event",
                    "Puts an individual relay into the procedure of its distress",
                    A4 + "3.2.3.6",
                    VHF_A,
                    ReceivingDistress.SAME_EVENT.forced(
                            pair -> pair.earlier()
                                    .casualty()
                                    .equals(pair.later().casualty()),
                            true)),
            new Fault(
                    "acknowledges-relay-as-alert",
                    "Offers a distress acknowledgement for a distress that it only had relayed",
                    A4 + "3.2.3.2",
                    VHF_A,
                    ReceivingDistress.ACKNOWLEDGEMENT.wrapped(
                            rule -> (radio, call) -> rule.decide(radio, call.with(Field.FORMAT, DISTRESS_ALERT)))),
            new Fault(
                    "relay-gone-after-acknowledgement",
                    "Offers no relay once the distress is acknowledged",
                    A4 + "3.2.3.3",
                    VHF_A,
                    neverOffers(Offer.RELAY, procedure -> procedure.stage() == Stage.ACKNOWLEDGED)),
            new Fault(
                    "relays-last-heard",
                    "Relays the information that came last, not that with the latest time",
                    A4 + "3.2.3.4",
                    VHF_A,
                    ReceivingDistress.SUPERSEDES.forced(true)),
            new Fault(
                    "relay-frequency-fixed",
                    "Relays on the frequency of the alert, whatever was chosen",
                    A4 + "3.2.3.4",
                    MFHF_A,
                    ignores(command -> command.enters(Entry.ON))),
            new Fault(
                    "no-manual-tuning",
                    "Does not let the operator tune during a distress",
                    A4 + "3.2.3.2",
                    MFHF_A,
                    refuses(command -> command.presses(Key.TUNE))),
            new Fault(
                    "tunes-after-acknowledgement",
                    "Follows a distress to other bands after its acknowledgement",
                    A4 + "3.2.3.5",
                    MFHF_A,
                    ReceivingDistress.ACKNOWLEDGEMENT_FIXES_TUNING.setTo(false)),
            new Fault(
                    "tunes-without-warning",
                    "Leaves a traffic frequency with 2 s of warning",
                    A4 + "3.1.3",
                    MFHF_A,
                    ReceivingDistress.TUNING_WARNING_S.setTo(2.0)),
            new Fault(
                    "early-relay-without-warning",
                    "Does not warn of a relay in the first 3 min",
                    A4 + "3.4",
                    VHF_A,
                    Relays.TOO_EARLY_S.setTo(0.0)),
            new Fault(
                    "relay-without-warning",
                    "Warns of no relay, not even to all ships",
                    A4 + "3.4",
                    MFHF_A,
                    neverWarnsBefore(Key.SEND)),
            new Fault(
                    "acknowledges-without-warning",
                    "Sends a distress acknowledgement at one press",
                    A4 + "3.4",
                    VHF_A,
                    neverWarnsBefore(Key.ACKNOWLEDGE)),
            new Fault(
                    "relay-defaults-to-own-distress",
                    "Starts a relay for someone else with its own identity in distress",
                    A3 + "5.3",
                    VHF_A,
                    Panel.NEW_DRAFT.spoiled((radio, last, form) -> form.draft() == Draft.RELAY_FOR
                            ? form.with(Entry.DISTRESS_ID, radio.description().mmsi())
                            : form)),
            new Fault(
                    "relay-defaults-to-8-mhz",
                    "Starts a relay for someone else on 8414.5 kHz",
                    A3 + "5.3",
                    MFHF_A,
                    defaults(Draft.RELAY_FOR, Entry.ON, "8414.5")));

    private DistressFaults() {}

    private static Patch apart(Predicate<ReceivingDistress.Pair> when) {
        return ReceivingDistress.SAME_EVENT.forced(when, false);
    }

    private static void relay(Radio radio, Procedure procedure) {
        if (procedure instanceof ReceivingDistress distress
                && !distress.information().symbols().contains(DAMAGED)) {
            Message relay = Relays.addressed(radio, TO_ALL, List.of(), distress.information());
            radio.transmitter()
                    .send(new Outgoing(
                            relay, radio.tuner().distressFrequencies().get(0)));
        }
    }
}

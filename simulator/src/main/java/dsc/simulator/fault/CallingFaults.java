package dsc.simulator.fault;

import static dsc.simulator.call.Codes.MEDICAL;
import static dsc.simulator.call.Codes.NEUTRAL;
import static dsc.simulator.call.Codes.ROUTINE;
import static dsc.simulator.fault.Calls.A1;
import static dsc.simulator.fault.Calls.A3;
import static dsc.simulator.fault.Calls.A4;
import static dsc.simulator.fault.Calls.MFHF_A;
import static dsc.simulator.fault.Calls.VHF_A;
import static dsc.simulator.fault.Calls.having;
import static dsc.simulator.fault.Slips.defaults;
import static dsc.simulator.fault.Slips.neverOffers;
import static dsc.simulator.fault.Slips.permits;
import static dsc.simulator.fault.Slips.refuses;

import dsc.bench.control.Draft;
import dsc.bench.control.Entry;
import dsc.simulator.call.Field;
import dsc.simulator.call.Kind;
import dsc.simulator.radio.Composer;
import dsc.simulator.radio.Dispatcher;
import dsc.simulator.radio.Form;
import dsc.simulator.radio.Offer;
import dsc.simulator.radio.Panel;
import dsc.simulator.radio.Patch;
import dsc.simulator.radio.Procedure;
import dsc.simulator.radio.SendingCall;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Faults in composing and sending a call other than distress. */
final class CallingFaults {
    private static final Predicate<Procedure> SENT = SendingCall.class::isInstance;

    static final List<Fault> ALL = List.of(
            new Fault(
                    "anybody-acknowledges",
                    "Takes the acknowledgement of any station for the one that it awaits",
                    A4 + "3.1.5",
                    VHF_A,
                    SendingCall.ANSWERS.forced(exchange -> exchange.heard().kind() == Kind.ACK, true)),
            new Fault(
                    "default-category-safety",
                    "Starts each call as a safety call",
                    A3 + "5.3",
                    VHF_A,
                    defaults(Draft.CALL, Entry.CATEGORY, "108")),
            new Fault(
                    "default-category-urgency",
                    "Starts a call to all ships as an urgency call",
                    A3 + "5.3",
                    VHF_A,
                    composes(form -> form.get(Entry.FORMAT).equals(Optional.of("116"))
                            ? form.orElse(Entry.CATEGORY, "110")
                            : form)),
            new Fault(
                    "category-sticks",
                    "Starts a call with the category of the one before",
                    A3 + "5.3",
                    VHF_A,
                    Panel.NEW_DRAFT.spoiled((radio, last, form) -> last.get(Entry.CATEGORY)
                            .map(category -> form.with(Entry.CATEGORY, category))
                            .orElse(form))),
            new Fault(
                    "sends-without-address",
                    "Sends a call to zeros when no address was entered",
                    A3 + "5.3",
                    VHF_A,
                    composes(form -> form.orElse(Entry.ADDRESS, "000000000"))),
            new Fault(
                    "suggests-channel-16",
                    "Suggests channel 16 for routine traffic, and lets it be chosen",
                    A3 + "5.4",
                    VHF_A,
                    defaults(Draft.CALL, Entry.WORKING, "16").and(permits(having(Field.CATEGORY, ROUTINE)))),
            new Fault(
                    "calls-on-distress-frequency",
                    "Sends routine calls on 2187.5 kHz unless told otherwise",
                    A3 + "5.3",
                    MFHF_A,
                    defaults(Draft.CALL, Entry.ON, "2187.5")),
            new Fault(
                    "proposes-to-coast",
                    "Proposes an inter-ship frequency to a coast station",
                    A3 + "5.4",
                    MFHF_A,
                    defaults(Draft.CALL, Entry.WORKING, "8294")),
            new Fault(
                    "range-as-diameter",
                    "Takes the range of an area for its diameter",
                    A1 + "12.8",
                    MFHF_A,
                    composes(CallingFaults::halfRange)),
            new Fault(
                    "medical-always-offered",
                    "Offers medical transport and neutral craft calls without their being enabled",
                    A1 + "12.9",
                    VHF_A,
                    permits(having(Field.TC2, MEDICAL, NEUTRAL))),
            new Fault(
                    "no-correction",
                    "Does not let a prepared call be corrected",
                    A3 + "5.1",
                    VHF_A,
                    refuses(command -> command.item().equals(Draft.AMEND.name()))),
            new Fault(
                    "no-resend",
                    "Does not offer to send a call again",
                    A4 + "3.2.2.2",
                    VHF_A,
                    neverOffers(Offer.RESEND, SENT)),
            new Fault(
                    "repeat-resets-call-timer",
                    "Starts the time again at each repeated acknowledgement of a call",
                    A4 + "3.2.2.1",
                    VHF_A,
                    Procedure.REPEAT_RESETS_TIMER.forced(SENT, true)),
            new Fault(
                    "late-acknowledgement-lost",
                    "Drops an acknowledgement that comes after the operator gave up",
                    A4 + "3.2.2.3",
                    VHF_A,
                    Dispatcher.ADDRESSED.spoiled((radio, call, own) -> own
                            && (call.kind() != Kind.ACK
                                    || radio.procedures().all().stream().anyMatch(SENT)))));

    private CallingFaults() {}

    private static Patch composes(UnaryOperator<Form> change) {
        return Composer.COMPOSED.wrapped(rule -> (radio, form) -> rule.decide(radio, change.apply(form)));
    }

    private static Form halfRange(Form form) {
        String range = form.get(Entry.RANGE).orElse("500");
        boolean toArea = form.has(Entry.RANGE) || form.get(Entry.FORMAT).equals(Optional.of("102"));
        return toArea && range.matches("[0-9]{1,4}")
                ? form.with(Entry.RANGE, Integer.toString(Integer.parseInt(range) / 2))
                : form;
    }
}

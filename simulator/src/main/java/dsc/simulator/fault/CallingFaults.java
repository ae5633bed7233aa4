package dsc.simulator.fault;

import static dsc.simulator.call.Codes.MEDICAL;
import static dsc.simulator.call.Codes.NEUTRAL;
import static dsc.simulator.call.Codes.ROUTINE;
import static dsc.simulator.call.Codes.TO_ALL;
import static dsc.simulator.fault.Fault.fault;
import static dsc.simulator.patch.CallEdits.having;
import static dsc.simulator.patch.Citations.A1;
import static dsc.simulator.patch.Citations.A3;
import static dsc.simulator.patch.Citations.A4;
import static dsc.simulator.patch.Citations.MFHF_A;
import static dsc.simulator.patch.Citations.VHF_A;
import static dsc.simulator.patch.Citations.VHF_D;
import static dsc.simulator.patch.Patches.composes;
import static dsc.simulator.patch.Patches.defaults;
import static dsc.simulator.patch.Patches.neverOffers;
import static dsc.simulator.patch.Patches.permits;
import static dsc.simulator.patch.Patches.refuses;

import dsc.bench.control.Draft;
import dsc.protocol.notation.CallField;
import dsc.simulator.call.Message.Field;
import dsc.simulator.call.Message.Kind;
import dsc.simulator.compose.DraftForm;
import dsc.simulator.panel.Panel;
import dsc.simulator.procedure.Dispatcher;
import dsc.simulator.procedure.Offer;
import dsc.simulator.procedure.Procedure;
import dsc.simulator.procedure.Procedures;
import dsc.simulator.procedure.SendingCall;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Faults in composing and sending a call other than distress. */
final class CallingFaults {
    private static final Predicate<Procedure> SENT = SendingCall.class::isInstance;

    static final List<Fault> ALL = List.of(
            fault("anybody-acknowledges", "Takes the acknowledgement of any station for the one that it awaits")
                    .breaks(A4 + "3.1.5", VHF_A)
                    .by(SendingCall.ANSWERS.forced(exchange -> exchange.heard().kind() == Kind.ACK, true)),
            fault("default-category-safety", "Starts each call as a safety call")
                    .breaks(A3 + "5.3", VHF_A)
                    .by(defaults(Draft.CALL, CallField.CATEGORY, "108")),
            fault("default-category-urgency", "Starts a call to all ships as an urgency call")
                    .breaks(A3 + "5.3", VHF_A)
                    .by(composes(form -> form.get(CallField.FORMAT).equals(Optional.of("116"))
                            ? form.orElse(CallField.CATEGORY, "110")
                            : form)),
            fault("category-sticks", "Starts a call with the category of the one before")
                    .breaks(A3 + "5.3", VHF_A)
                    .by(Panel.NEW_DRAFT.changed((radio, last, form) -> last.get(CallField.CATEGORY)
                            .map(category -> form.with(CallField.CATEGORY, category))
                            .orElse(form))),
            fault("sends-without-address", "Sends a call to zeros when no address was entered")
                    .breaks(A3 + "5.3", VHF_A)
                    .by(composes(form -> form.orElse(CallField.ADDRESS, "000000000"))),
            fault("suggests-channel-16", "Suggests channel 16 for routine traffic, and lets it be chosen")
                    .breaks(A3 + "5.4", VHF_A)
                    .by(defaults(Draft.CALL, CallField.WORKING, "16").and(permits(having(Field.CATEGORY, ROUTINE)))),
            fault("calls-on-distress-frequency", "Sends routine calls on 2187.5 kHz unless told otherwise")
                    .breaks(A3 + "5.3", MFHF_A)
                    .by(defaults(Draft.CALL, CallField.ON, "2187.5")),
            fault("proposes-to-coast", "Proposes an inter-ship frequency to a coast station")
                    .breaks(A3 + "5.4", MFHF_A)
                    .by(defaults(Draft.CALL, CallField.WORKING, "8294")),
            fault("range-as-diameter", "Takes the range of an area for its diameter")
                    .breaks(A1 + "12.8", MFHF_A)
                    .by(composes(CallingFaults::halfRange)),
            fault(
                            "medical-always-offered",
                            "Offers medical transport and neutral craft calls without their being enabled")
                    .breaks(A1 + "12.9", VHF_A)
                    .by(permits(having(Field.TC2, MEDICAL, NEUTRAL))),
            fault("no-correction", "Does not let a prepared call be corrected")
                    .breaks(A3 + "5.1", VHF_A)
                    .by(refuses(command -> command.item().equals(Draft.AMEND.name()))),
            fault("no-resend", "Does not offer to send a call again")
                    .breaks(A4 + "3.2.2.2", VHF_A)
                    .by(neverOffers(Offer.RESEND, SENT)),
            fault("repeat-resets-call-timer", "Starts the time again at each repeated acknowledgement of a call")
                    .breaks(A4 + "3.2.2.1", VHF_A)
                    .by(Procedure.REPEAT_RESETS_TIMER.forced(SENT, true)),
            fault("late-acknowledgement-lost", "Drops an acknowledgement that comes after the operator gave up")
                    .breaks(A4 + "3.2.2.3", VHF_A)
                    .by(Dispatcher.ADDRESSED.changed((radio, call, own) -> own
                            && (call.kind() != Kind.ACK
                                    || Procedures.of(radio).all().stream().anyMatch(SENT)))),
            fault("routine-to-all-ships", "Lets the operator make a routine call to all ships")
                    .breaks(A3 + "5.2", VHF_D)
                    .by(permits(having(Field.FORMAT, TO_ALL))),
            fault("area-defaults-to-urgency", "Makes a call to an area an urgency call, unless told otherwise")
                    .breaks(A3 + "5.3", MFHF_A)
                    .by(composes(form -> form.get(CallField.FORMAT).equals(Optional.of("102"))
                                    && form.get(CallField.CATEGORY)
                                            .filter(category -> !category.equals("100"))
                                            .isEmpty()
                            ? form.with(CallField.CATEGORY, "110")
                            : form)));

    private CallingFaults() {}

    private static DraftForm halfRange(DraftForm form) {
        String range = form.get(CallField.RANGE).orElse("500");
        boolean toArea = form.has(CallField.RANGE) || form.get(CallField.FORMAT).equals(Optional.of("102"));
        return toArea && range.matches("[0-9]{1,4}")
                ? form.with(CallField.RANGE, Integer.toString(Integer.parseInt(range) / 2))
                : form;
    }
}

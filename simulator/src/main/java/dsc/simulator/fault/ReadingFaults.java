package dsc.simulator.fault;

import static dsc.simulator.call.Codes.DAMAGED;
import static dsc.simulator.call.Codes.DISTRESS_ALERT;
import static dsc.simulator.call.Codes.EOS_PLAIN;
import static dsc.simulator.fault.Fault.fault;
import static dsc.simulator.patch.CallEdits.having;
import static dsc.simulator.patch.CallEdits.moving;
import static dsc.simulator.patch.CallEdits.rewriting;
import static dsc.simulator.patch.Citations.A1;
import static dsc.simulator.patch.Citations.A4;
import static dsc.simulator.patch.Citations.MFHF_A;
import static dsc.simulator.patch.Citations.TABLE;
import static dsc.simulator.patch.Citations.VHF_A;
import static dsc.simulator.patch.Citations.VHF_COAST;
import static dsc.simulator.patch.Citations.VHF_D;
import static dsc.simulator.patch.Patches.candidates;
import static dsc.simulator.patch.Patches.drops;
import static dsc.simulator.patch.Patches.hides;
import static dsc.simulator.patch.Patches.neverShows;
import static dsc.simulator.patch.Patches.reads;
import static dsc.simulator.patch.Patches.shows;

import dsc.bench.control.Readout;
import dsc.simulator.call.IncomingCall;
import dsc.simulator.call.Message;
import dsc.simulator.call.Message.Field;
import dsc.simulator.call.Message.Kind;
import dsc.simulator.panel.Panel;
import dsc.simulator.procedure.Dispatcher;
import dsc.simulator.procedure.Notice;
import dsc.simulator.procedure.Procedure;
import dsc.simulator.radio.Patch;
import dsc.simulator.receive.CallReporter;
import dsc.simulator.receive.SymbolReader;
import dsc.simulator.state.Loudspeaker;
import java.util.List;

/** Faults in reading a damaged call, and in showing and reporting what was read. */
final class ReadingFaults {
    private static final Patch ERRORS_AS_ZEROS = reads(
            call -> call.damaged(Field.SELF),
            call -> call.with(
                    Field.SELF,
                    call.get(Field.SELF).stream()
                            .map(symbol -> Math.max(0, symbol))
                            .toList()));

    static final List<Fault> ALL = List.of(
            fault("ecc-decides-nothing", "Gives a character up when its two valid copies differ")
                    .breaks(A1 + "10.4", VHF_A)
                    .by(SymbolReader.CANDIDATES.changed(
                            (radio, copies, values) -> values.size() > 1 ? List.of() : values)),
            fault("ignores-ecc", "Acts on a call whatever its error-check character says")
                    .breaks(A1 + "10.3", VHF_A)
                    .by(takesAsGood(IncomingCall.Ecc.WRONG).and(takesAsGood(IncomingCall.Ecc.UNCHECKED))),
            fault("missing-ecc-passes", "Takes an error-check character that it could not read for a good one")
                    .breaks(A1 + "10.3", MFHF_A)
                    .by(takesAsGood(IncomingCall.Ecc.UNCHECKED)),
            fault("needs-whole-phasing", "Needs nearly every phasing character")
                    .breaks(A1 + "3.3", VHF_A)
                    .by(SymbolReader.PHASED.forced(found -> found.dx() + found.rx() < 12, false)),
            fault("reads-dx-only", "Makes no use of the RX copies")
                    .breaks(A1 + "1.2.1", VHF_A)
                    .by(candidates(copies -> copies.symbols().subList(0, 1))),
            fault("needs-both-copies", "Takes a symbol only if all its copies are valid")
                    .breaks(A1 + "10.4", MFHF_A)
                    .by(candidates(copies -> copies.symbols().contains(DAMAGED) ? List.of() : copies.symbols())),
            fault("format-always-twice", "Needs every format specifier twice")
                    .breaks(A1 + "4.2", VHF_A)
                    .by(SymbolReader.DETECTIONS.forced(2)),
            fault("format-always-once", "Raises an alert on a single format specifier")
                    .breaks(A1 + "4.2", VHF_A)
                    .by(SymbolReader.DETECTIONS.forced(1)),
            fault("accepts-unassigned", "Acts on calls with commands that have no meaning")
                    .breaks(TABLE + "3", VHF_A)
                    .by(Dispatcher.UNDERSTOOD.forced(true)),
            fault("hangs-on-broken-call", "Stops working when a call breaks off before its end")
                    .breaks(A1 + "3.3", VHF_A)
                    .by(SymbolReader.READ.changed((radio, raw, read) -> {
                        if (!raw.reception().call().complete()) {
                            Panel.of(radio).switchOff();
                        }
                        return read;
                    })),
            fault("damaged-alarm-goes-on", "Keeps up the alarm for a call with critical errors")
                    .breaks(A4 + "3.1.7", VHF_A)
                    .by(Loudspeaker.DAMAGED_CALL_S.setTo(Double.POSITIVE_INFINITY)),
            fault("errors-shown-as-zeros", "Shows unreadable digits as zeros")
                    .breaks(A4 + "3.1.7", VHF_A)
                    .by(shows(Readout.CALLER, shown -> shown.replace('?', '0'))),
            fault("errors-taken-as-zeros", "Takes unreadable digits for zeros, and answers to them")
                    .breaks(A4 + "3.1.7", VHF_D)
                    .by(ERRORS_AS_ZEROS),
            fault("later-copy-overwrites", "Lets a damaged repeat replace the good call that it holds")
                    .breaks(A4 + "3.1.7", VHF_A)
                    .by(Dispatcher.COMBINED.wrapped(rule -> (radio, heard) -> heard)),
            fault("trusts-damaged-acknowledgement", "Stops its alert for an acknowledgement with critical errors")
                    .breaks(A4 + "3.1.7", VHF_A)
                    .by(Procedure.USABLE.forced(true)),
            fault("damaged-mode-unmarked", "Takes a damaged mode for telephony without saying so")
                    .breaks(A4 + "3.2.3.8", VHF_A)
                    .by(hides(Notice.MODE_ASSUMED)),
            fault("expansion-breaks-attempt", "Loses every call that has an expansion")
                    .breaks(A4 + "3.2.3.10", VHF_A)
                    .by(SymbolReader.READ.changed((radio, raw, read) ->
                            read.filter(heard -> raw.reception().expansion() == null))),
            fault("position-not-shown", "Announces an alert, but never shows its position")
                    .breaks(A1 + "12.3", VHF_A)
                    .by(neverShows(Readout.POSITION)),
            fault("cancel-shown-as-acknowledgement", "Does not tell a self-cancel from a distress acknowledgement")
                    .breaks(A1 + "8.6", VHF_COAST)
                    .by(shows(Readout.KIND, shown -> shown.replace("cancel", "distress-ack"))),
            fault("cancel-reported-as-alert", "Puts out a self-cancel on its serial port as an alert")
                    .breaks(A1 + "12.6", VHF_A)
                    .by(CallReporter.SENTENCES.wrapped(rule -> (radio, heard) -> rule.decide(
                            radio, heard.call().kind() == Kind.CANCEL ? heard.with(asAlert(heard.call())) : heard))),
            fault("fractions-reported-as-zeros", "Reports every position as if it lay on a whole minute")
                    .breaks(A1 + "12.6", VHF_A)
                    .by(CallReporter.SENTENCES.wrapped(rule -> (radio, heard) -> rule.decide(
                            radio,
                            heard.with(rewriting(Field.FRACTION, digits -> "00000000")
                                    .apply(heard.call()))))),
            fault("ecc-taken-for-eos", "Loses a call whose error-check character equals an end of sequence")
                    .breaks(A1 + "10.2", VHF_D)
                    .by(SymbolReader.READ.changed((radio, raw, read) -> read.filter(heard -> !Integer.valueOf(EOS_PLAIN)
                            .equals(raw.reception().call().ecc())))),
            fault("needs-every-eos", "Loses a call to one damaged repeat of its end of sequence")
                    .breaks(A1 + "10.4", VHF_D)
                    .by(candidates(copies -> copies.role() == SymbolReader.Role.EOS
                                            && copies.symbols().contains(DAMAGED)
                                    ? List.of()
                                    : copies.symbols())
                            .and(drops(call -> call.damaged(Field.EOS)))),
            fault(
                            "answers-unreadable-caller",
                            "Answers a caller whose identity it could not read, with zeros for the gaps")
                    .breaks(A1 + "10.3", VHF_D)
                    .by(takesAsGood(IncomingCall.Ecc.UNCHECKED).and(ERRORS_AS_ZEROS)),
            fault("expansion-replaces-position", "Takes an alert's expansion for the first digits of its position")
                    .breaks(A4 + "3.2.3.10", VHF_D)
                    .by(reads(having(Field.FRACTION), moving(digits -> "00000" + digits.substring(5)))));

    private ReadingFaults() {}

    static Patch takesAsGood(IncomingCall.Ecc ecc) {
        return SymbolReader.READ.changed((radio, raw, read) -> read.map(heard ->
                heard.ecc() == ecc ? new IncomingCall(heard.call(), IncomingCall.Ecc.GOOD, heard.hertz()) : heard));
    }

    private static Message asAlert(Message cancel) {
        return cancel.with(Field.FORMAT, DISTRESS_ALERT)
                .without(Field.CATEGORY)
                .without(Field.TC1)
                .without(Field.DISTRESS_ID);
    }
}

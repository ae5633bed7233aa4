package dsc.simulator.fault;

import static dsc.simulator.call.Codes.DAMAGED;
import static dsc.simulator.call.Codes.DISTRESS_ALERT;
import static dsc.simulator.fault.Calls.A1;
import static dsc.simulator.fault.Calls.A4;
import static dsc.simulator.fault.Calls.MFHF_A;
import static dsc.simulator.fault.Calls.TABLE;
import static dsc.simulator.fault.Calls.VHF_A;
import static dsc.simulator.fault.Calls.VHF_COAST;
import static dsc.simulator.fault.Calls.VHF_D;
import static dsc.simulator.fault.Calls.rewriting;
import static dsc.simulator.fault.Slips.hides;
import static dsc.simulator.fault.Slips.neverShows;
import static dsc.simulator.fault.Slips.reads;
import static dsc.simulator.fault.Slips.shows;

import dsc.bench.control.Readout;
import dsc.bench.nmea.Sentence;
import dsc.simulator.call.Field;
import dsc.simulator.call.Kind;
import dsc.simulator.call.Message;
import dsc.simulator.radio.CallReader;
import dsc.simulator.radio.Dispatcher;
import dsc.simulator.radio.Heard;
import dsc.simulator.radio.Notice;
import dsc.simulator.radio.Patch;
import dsc.simulator.radio.Procedure;
import dsc.simulator.radio.Reports;
import dsc.simulator.radio.Sounder;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Faults in reading a damaged call, and in showing and reporting what was read. */
final class ReadingFaults {
    static final List<Fault> ALL = List.of(
            new Fault(
                    "ignores-ecc",
                    "Acts on a call whatever its error-check character says",
                    A1 + "10.3",
                    VHF_A,
                    takesAsGood(Heard.Ecc.WRONG).and(takesAsGood(Heard.Ecc.UNCHECKED))),
            new Fault(
                    "missing-ecc-passes",
                    "Takes an error-check character that it could not read for a good one",
                    A1 + "10.3",
                    MFHF_A,
                    takesAsGood(Heard.Ecc.UNCHECKED)),
            new Fault(
                    "needs-whole-phasing",
                    "Needs nearly every phasing character",
                    A1 + "3.3",
                    VHF_A,
                    CallReader.PHASED.forced(found -> found.dx() + found.rx() < 12, false)),
            new Fault(
                    "phases-on-dx-alone",
                    "Is content with any three phasing characters",
                    A1 + "3.3",
                    VHF_A,
                    CallReader.PHASED.forced(found -> found.dx() + found.rx() >= 3, true)),
            new Fault(
                    "reads-dx-only",
                    "Makes no use of the RX copies",
                    A1 + "1.2.1",
                    VHF_A,
                    candidates(copies -> copies.symbols().subList(0, 1))),
            new Fault(
                    "needs-both-copies",
                    "Takes a symbol only if all its copies are valid",
                    A1 + "10.4",
                    MFHF_A,
                    candidates(copies -> copies.symbols().contains(DAMAGED) ? List.of() : copies.symbols())),
            new Fault(
                    "needs-every-eos",
                    "Loses a call to one damaged repeat of its end of sequence",
                    A1 + "10.4",
                    VHF_D,
                    candidates(copies -> copies.role() == CallReader.Role.EOS
                                    && copies.symbols().contains(DAMAGED)
                            ? List.of()
                            : copies.symbols())),
            new Fault(
                    "format-always-twice",
                    "Needs every format specifier twice",
                    A1 + "4.2",
                    VHF_A,
                    CallReader.DETECTIONS.forced(2)),
            new Fault(
                    "format-always-once",
                    "Raises an alert on a single format specifier",
                    A1 + "4.2",
                    VHF_A,
                    CallReader.DETECTIONS.forced(1)),
            new Fault(
                    "accepts-unassigned",
                    "Acts on calls with commands that have no meaning",
                    TABLE + "3",
                    VHF_A,
                    Dispatcher.UNDERSTOOD.forced(true)),
            new Fault(
                    "hangs-on-broken-call",
                    "Stops working when a call breaks off before its end",
                    A1 + "3.3",
                    VHF_A,
                    CallReader.READ.spoiled((radio, raw, read) -> {
                        if (!raw.reception().call().complete()) {
                            radio.switchOff();
                        }
                        return read;
                    })),
            new Fault(
                    "damaged-alarm-goes-on",
                    "Keeps up the alarm for a call with critical errors",
                    A4 + "3.1.7",
                    VHF_A,
                    Sounder.DAMAGED_CALL_S.setTo(Double.POSITIVE_INFINITY)),
            new Fault(
                    "errors-shown-as-zeros",
                    "Shows unreadable digits as zeros",
                    A4 + "3.1.7",
                    VHF_A,
                    shows(Readout.CALLER, shown -> shown.replace('?', '0'))),
            new Fault(
                    "errors-taken-as-zeros",
                    "Takes unreadable digits for zeros, and answers to them",
                    A4 + "3.1.7",
                    VHF_D,
                    reads(
                            call -> call.damaged(Field.SELF),
                            call -> call.with(
                                    Field.SELF,
                                    call.get(Field.SELF).stream()
                                            .map(symbol -> Math.max(0, symbol))
                                            .toList()))),
            new Fault(
                    "later-copy-overwrites",
                    "Lets a damaged repeat replace the good call that it holds",
                    A4 + "3.1.7",
                    VHF_A,
                    Dispatcher.COMBINED.wrapped(rule -> (radio, heard) -> heard)),
            new Fault(
                    "trusts-damaged-acknowledgement",
                    "Stops its alert for an acknowledgement with critical errors",
                    A4 + "3.1.7",
                    VHF_A,
                    Procedure.USABLE.forced(true)),
            new Fault(
                    "damaged-mode-unmarked",
                    "Takes a damaged mode for telephony without saying so",
                    A4 + "3.2.3.8",
                    VHF_A,
                    hides(Notice.MODE_ASSUMED)),
            new Fault(
                    "expansion-breaks-attempt",
                    "Loses every call that has an expansion",
                    A4 + "3.2.3.10",
                    VHF_A,
                    CallReader.READ.spoiled((radio, raw, read) ->
                            read.filter(heard -> raw.reception().expansion() == null))),
            new Fault(
                    "position-not-shown",
                    "Announces an alert, but never shows its position",
                    A1 + "12.3",
                    VHF_A,
                    neverShows(Readout.POSITION)),
            new Fault(
                    "cancel-shown-as-acknowledgement",
                    "Does not tell a self-cancel from a distress acknowledgement",
                    A1 + "8.6",
                    VHF_COAST,
                    shows(Readout.KIND, shown -> shown.replace("cancel", "distress-ack"))),
            new Fault(
                    "cancel-reported-as-alert",
                    "Puts out a self-cancel on its serial port as an alert",
                    A1 + "8.6",
                    VHF_A,
                    Reports.SENTENCES.wrapped(rule -> (radio, heard) -> rule.decide(
                            radio, heard.call().kind() == Kind.CANCEL ? heard.with(asAlert(heard.call())) : heard))),
            new Fault(
                    "private-reports",
                    "Reports calls in a sentence of its maker's own",
                    A1 + "8.1",
                    VHF_A,
                    reporting(sentence -> new Sentence("PXYZ", sentence.fields(), sentence.checksum()))),
            new Fault(
                    "fractions-reported-as-zeros",
                    "Reports every position as if it lay on a whole minute",
                    A1 + "8.1",
                    VHF_A,
                    Reports.SENTENCES.wrapped(rule -> (radio, heard) -> rule.decide(
                            radio,
                            heard.with(rewriting(Field.FRACTION, digits -> "00000000")
                                    .apply(heard.call()))))));

    private ReadingFaults() {}

    private static Patch takesAsGood(Heard.Ecc ecc) {
        return CallReader.READ.spoiled((radio, raw, read) ->
                read.map(heard -> heard.ecc() == ecc ? new Heard(heard.call(), Heard.Ecc.GOOD, heard.hertz()) : heard));
    }

    private static Patch candidates(Function<CallReader.Copies, List<Integer>> used) {
        return CallReader.CANDIDATES.wrapped(rule ->
                (radio, copies) -> rule.decide(radio, new CallReader.Copies(copies.role(), used.apply(copies))));
    }

    private static Patch reporting(UnaryOperator<Sentence> change) {
        return Reports.SENTENCES.spoiled(
                (radio, heard, sentences) -> sentences.stream().map(change).toList());
    }

    private static Message asAlert(Message cancel) {
        return cancel.with(Field.FORMAT, DISTRESS_ALERT)
                .without(Field.CATEGORY)
                .without(Field.TC1)
                .without(Field.DISTRESS_ID);
    }
}

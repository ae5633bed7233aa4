package dsc.simulator.fault;

import static dsc.simulator.call.Codes.TO_AREA;
import static dsc.simulator.fault.Fault.fault;
import static dsc.simulator.patch.CallEdits.ANY_CALL;
import static dsc.simulator.patch.CallEdits.having;
import static dsc.simulator.patch.CallEdits.moving;
import static dsc.simulator.patch.CallEdits.ofKind;
import static dsc.simulator.patch.CallEdits.rewriting;
import static dsc.simulator.patch.Citations.A1;
import static dsc.simulator.patch.Citations.A4;
import static dsc.simulator.patch.Citations.CALL_TABLES;
import static dsc.simulator.patch.Citations.GENERAL_CALL;
import static dsc.simulator.patch.Citations.LEGACY;
import static dsc.simulator.patch.Citations.MFHF_A;
import static dsc.simulator.patch.Citations.TABLE;
import static dsc.simulator.patch.Citations.VHF_A;
import static dsc.simulator.patch.Citations.VHF_D;
import static dsc.simulator.patch.Citations.VHF_M;
import static dsc.simulator.patch.Patches.candidates;
import static dsc.simulator.patch.Patches.drops;
import static dsc.simulator.patch.Patches.neverShows;
import static dsc.simulator.patch.Patches.permits;
import static dsc.simulator.patch.Patches.reads;
import static dsc.simulator.patch.Patches.sends;

import dsc.bench.control.Readout;
import dsc.protocol.Band;
import dsc.protocol.FrequencyPlan;
import dsc.simulator.call.Message;
import dsc.simulator.call.Message.Field;
import dsc.simulator.call.Message.Kind;
import dsc.simulator.position.PositionInput;
import dsc.simulator.procedure.Dispatcher;
import dsc.simulator.receive.SymbolReader;
import dsc.simulator.receive.WatchReceiver;
import java.util.List;
import java.util.function.UnaryOperator;

/** Faults that touch a whole table or sweep, and so show that each of its rows can fail. */
final class BroadFaults {
    private static final UnaryOperator<Message> MOVED_AREA = rewriting(Field.ADDRESS, digits -> nextDigit(digits, 1));

    static final List<Fault> ALL = List.of(
            fault("misreads-callers", "Reads the ninth digit of every caller wrong")
                    .breaks(TABLE + "4.7", VHF_A)
                    .by(reads(ANY_CALL, rewriting(Field.SELF, digits -> nextDigit(digits, 8))))
                    .alsoBreaking(CALL_TABLES)
                    .alsoBreaking(LEGACY + "2.4"),
            fault("commands-off-by-one", "Sends the neighbour of each first telecommand, and of an alert's nature")
                    .breaks(TABLE + "4.7", VHF_A)
                    .by(sends(ANY_CALL, BroadFaults::neighbour))
                    .alsoBreaking(CALL_TABLES)
                    .alsoBreaking(A1 + "8.1.1", LEGACY + "Table-5/note-5", GENERAL_CALL + "9"),
            fault("latitude-ten-minutes-out", "Sends the tens of the latitude's minutes wrong")
                    .breaks(A1 + "8.1.2", VHF_D)
                    .by(sends(ANY_CALL, moving(digits -> nextDigit(digits, 3))))
                    .alsoBreaking(LEGACY + "Table-5/note-6"),
            fault("ignores-position-input", "Takes no position from its serial line")
                    .breaks(A1 + "12.7", VHF_D)
                    .by(PositionInput.TAKEN.forced(false)),
            fault("ignores-alerts", "Takes a distress alert, which has no address, to be for somebody else")
                    .breaks(A1 + "5.1", VHF_D)
                    .by(drops(ofKind(Kind.ALERT))),
            fault("one-bad-copy-loses-call", "Throws away a call in which any one copy of a character is bad")
                    .breaks(A1 + "1.2.1", VHF_D)
                    .by(SymbolReader.READ.changed(
                            (radio, raw, read) -> read.filter(heard -> raw.reception().call().air().stream()
                                    .allMatch(character -> character.symbol().isPresent())))),
            fault("ecc-taken-for-command", "Loses a call whose error-check character is 117 or more")
                    .breaks(A1 + "10.2", VHF_D)
                    .by(candidates(copies -> copies.role() == SymbolReader.Role.ECC
                                    && copies.symbols().get(0) >= 117
                            ? List.of(0)
                            : copies.symbols())),
            fault("needs-exact-tones", "Loses a call with a tone more than 5 Hz out")
                    .breaks(A1 + "1.3.2", VHF_D)
                    .by(WatchReceiver.FOLLOWS.changed((radio, signal, follows) -> follows
                            && Math.abs(signal.yHz().value() - radio.band().yHz()) < 5
                            && Math.abs(signal.bHz().value() - radio.band().bHz()) < 5))
                    .alsoBreaking(A1 + "1.3.3", LEGACY + "2.3"),
            fault("gives-up-on-long-dots", "Stops looking for the phasing sequence after 100 dot bits")
                    .breaks(A1 + "3.1", VHF_D)
                    .by(WatchReceiver.FOLLOWS.forced(signal -> signal.dotBits() > 100, false)),
            fault("every-call-of-every-class", "Takes and sends the calls that its class must not")
                    .breaks(TABLE + "4.9.1", VHF_M)
                    .by(Dispatcher.RECEIVED
                            .forced(true)
                            .and(Dispatcher.WANTED.forced(true))
                            .and(permits(ANY_CALL)))
                    .alsoBreaking(GENERAL_CALL + "7", GENERAL_CALL + "9"),
            fault("misreads-natures", "Takes each nature of distress for its neighbour")
                    .breaks(A1 + "8.1", VHF_D)
                    .by(reads(ofKind(Kind.ALERT), BroadFaults::neighbour)),
            fault("message-2-off-by-one", "Sends one digit of each channel or frequency wrong")
                    .breaks(A1 + "8.3.2", VHF_D)
                    .by(sends(
                            Message::concernsTraffic,
                            call -> CodingFaults.withSymbol(
                                    call,
                                    Field.MESSAGE_2,
                                    2,
                                    call.get(Field.MESSAGE_2).get(2) ^ 1)))
                    .alsoBreaking(GENERAL_CALL + "10"),
            fault(
                            "areas-in-wrong-place",
                            "Has the tens of an area's latitude wrong, in what it sends and what it reads")
                    .breaks(A1 + "5.3", MFHF_A)
                    .by(sends(having(Field.FORMAT, TO_AREA), MOVED_AREA)
                            .and(reads(having(Field.FORMAT, TO_AREA), MOVED_AREA)))
                    .alsoBreaking(LEGACY + "3.9"),
            fault("caller-not-shown", "Never shows who is calling")
                    .breaks(A1 + "12.3", VHF_D)
                    .by(neverShows(Readout.CALLER)),
            fault("no-distress-watch", "Listens on the calling frequencies alone")
                    .breaks(A4 + "2.27", MFHF_A)
                    .by(WatchReceiver.LISTENS.forced(FrequencyPlan.distress(Band.HF)::contains, false)));

    private BroadFaults() {}

    private static String nextDigit(String digits, int index) {
        return digits.substring(0, index) + (digits.charAt(index) == '0' ? '1' : '0') + digits.substring(index + 1);
    }

    private static Message neighbour(Message call) {
        Field command = call.has(Field.TC1) ? Field.TC1 : Field.NATURE;
        return call.with(command, call.code(command) ^ 1);
    }
}

package dsc.simulator.fault;

import static dsc.simulator.call.Codes.DAMAGED;
import static dsc.simulator.call.Codes.EOS_BQ;
import static dsc.simulator.call.Codes.FILLER;
import static dsc.simulator.fault.Fault.fault;
import static dsc.simulator.patch.CallEdits.ANY_CALL;
import static dsc.simulator.patch.CallEdits.having;
import static dsc.simulator.patch.CallEdits.ofKind;
import static dsc.simulator.patch.CallEdits.setting;
import static dsc.simulator.patch.Citations.A1;
import static dsc.simulator.patch.Citations.A4;
import static dsc.simulator.patch.Citations.LEGACY;
import static dsc.simulator.patch.Citations.LEGACY_VHF_A;
import static dsc.simulator.patch.Citations.TABLE;
import static dsc.simulator.patch.Citations.VHF_A;
import static dsc.simulator.patch.Citations.VHF_D;
import static dsc.simulator.patch.Citations.VHF_M;
import static dsc.simulator.patch.Patches.afterReceiving;
import static dsc.simulator.patch.Patches.drops;
import static dsc.simulator.patch.Patches.neverOffers;
import static dsc.simulator.patch.Patches.reads;
import static dsc.simulator.patch.Patches.sends;
import static dsc.simulator.patch.Patches.sounds;

import dsc.bench.control.Draft;
import dsc.protocol.Frame;
import dsc.simulator.call.Message;
import dsc.simulator.call.Message.Field;
import dsc.simulator.call.Message.Kind;
import dsc.simulator.compose.DraftForm;
import dsc.simulator.panel.Panel;
import dsc.simulator.position.OwnPosition;
import dsc.simulator.procedure.Alarms;
import dsc.simulator.procedure.Offer;
import dsc.simulator.procedure.ReceivingDistress;
import dsc.simulator.receive.SymbolReader;
import dsc.simulator.state.Loudspeaker;
import dsc.simulator.state.Sound;
import dsc.simulator.transmit.FrameEncoder;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Faults in showing another's distress, and in passing it on. */
final class RelayFaults {
    private static final Predicate<Message> EXPANDED =
            having(Field.FRACTION).and(ofKind(Kind.ALERT).negate());

    static final List<Fault> ALL = List.of(
            fault("expansion-only-on-alerts", "Loses every call but an alert that has an expansion")
                    .breaks(TABLE + "4.11", VHF_A)
                    .by(drops(EXPANDED)),
            fault("device-loses-expanded-answer", "Loses an acknowledgement that has an expansion")
                    .breaks(TABLE + "4.11", VHF_M)
                    .by(drops(EXPANDED)),
            fault("passes-on-own-expansion", "Adds the fractions of its own position to another ship's")
                    .breaks(TABLE + "4.11", VHF_A)
                    .by(FrameEncoder.CALL.changed((radio, composed, call) -> call.has(Field.DISTRESS_ID)
                            ? call.with(
                                    Field.FRACTION,
                                    OwnPosition.of(radio).stamp(call).get(Field.FRACTION))
                            : call)),
            fault("man-overboard-silent", "Is silent for a call from a man-overboard device")
                    .breaks(A1 + "12.1.2", VHF_D)
                    .by(Alarms.SOUND.forced(arrival -> arrival.call().is(Field.MODE, FILLER), Sound.NONE)),
            fault("device-relays-are-separate", "Opens a procedure for the relay of each man-overboard device")
                    .breaks(A4 + "3.2.3.7", VHF_D)
                    .by(ReceivingDistress.SAME_EVENT.forced(
                            pair -> pair.later().kind() == Kind.RELAY
                                    && !pair.later()
                                            .caller()
                                            .equals(pair.earlier().caller()),
                            false)),
            fault("no-two-tone-alarm", "Gives only the short indication for a distress")
                    .breaks(A1 + "12.1", VHF_A)
                    .by(sounds(Sound.TWO_TONE, Sound.INDICATION)),
            fault("indication-too-short", "Repeats the indication for 1 min only")
                    .breaks(A4 + "2.3", VHF_D)
                    .by(Loudspeaker.INDICATION_S.setTo(60.0)),
            fault("relay-closes-distress", "Takes a relay to many for the acknowledgement of the distress")
                    .breaks(A4 + "2.8", VHF_D)
                    .by(reads(ofKind(Kind.RELAY).and(call -> !call.individual()), setting(Field.EOS, EOS_BQ))),
            fault(
                            "near-identity-cancels",
                            "Takes an acknowledgement for a cancel if the middle digits of the identities agree")
                    .breaks(A1 + "8.6", VHF_D)
                    .by(reads(
                            call -> call.kind() == Kind.DISTRESS_ACK
                                    && call.get(Field.SELF)
                                            .subList(1, 4)
                                            .equals(call.get(Field.DISTRESS_ID).subList(1, 4)),
                            call -> call.with(Field.SELF, call.get(Field.DISTRESS_ID)))),
            fault("acknowledges-unknown-time-as-midnight", "Acknowledges an alert that has no time with 00:00")
                    .breaks(TABLE + "4.2", VHF_A)
                    .by(sends(ofKind(Kind.DISTRESS_ACK).and(having(Field.TIME, 88)), setting(Field.TIME, 0, 0))),
            fault("relays-first-heard", "Relays the first distress information that it heard")
                    .breaks(A4 + "3.2.3.4", VHF_A)
                    .by(ReceivingDistress.SUPERSEDES.forced(false)),
            fault("midnight-is-earliest", "Takes 23:58 to be later than the 00:02 that follows it")
                    .breaks(A4 + "3.2.3.4", VHF_A)
                    .by(ReceivingDistress.SUPERSEDES.wrapped(rule -> (radio, pair) -> pair.later()
                                    .digits(Field.TIME)
                                    .compareTo(pair.earlier().digits(Field.TIME))
                            >= 0)),
            fault("relay-can-be-edited", "Lets the operator enter the distress information of a received alert")
                    .breaks(A4 + "3.2.3.4", VHF_A)
                    .by(Panel.NEW_DRAFT.changed((radio, last, form) ->
                            form.draft() == Draft.RELAY ? new DraftForm(Draft.RELAY_FOR) : form)),
            fault("relays-alerts-only", "Offers no relay of a distress whose alert it has not heard")
                    .breaks(A4 + "3.2.3.2", VHF_A)
                    .by(neverOffers(
                            Offer.RELAY,
                            procedure -> procedure.held().stream()
                                    .noneMatch(heard -> heard.call().kind() == Kind.ALERT))),
            fault("acknowledges-relays-by-itself", "Acknowledges a relay that is addressed to it without the operator")
                    .breaks(A1 + "11.3", VHF_D)
                    .by(afterReceiving(
                            ofKind(Kind.RELAY).and(Message::individual),
                            (radio, procedure) -> procedure.operate(Offer.ACKNOWLEDGE, ""))),
            fault(
                            "errors-passed-on-as-zeros",
                            "Takes the unreadable digits of a position or channel for zeros, and sends them on")
                    .breaks(A4 + "3.1.7", VHF_A)
                    .by(reads(ANY_CALL, call -> zeroed(zeroed(call, Field.POSITION), Field.MESSAGE_2))),
            fault("zero-ecc-dropped", "Takes an error-check character of zero for a missing one")
                    .breaks(A1 + "10.2", VHF_D)
                    .by(drops(call -> !call.symbols().contains(DAMAGED) && Frame.ecc(call.symbols()) == 0)),
            fault("device-needs-whole-phasing", "Takes no acknowledgement with a phasing character missing")
                    .breaks(A1 + "3.3", VHF_M)
                    .by(SymbolReader.PHASED.forced(found -> found.rx() < 8, false)),
            fault("legacy-relay-names-itself", "Names itself as the ship in distress in a relay")
                    .breaks(LEGACY + "Table-7", LEGACY_VHF_A)
                    .by(sends(ofKind(Kind.RELAY), call -> call.with(Field.DISTRESS_ID, call.get(Field.SELF)))),
            fault("legacy-urgency-silent", "Is silent for an urgency call")
                    .breaks(LEGACY + "2.4", LEGACY_VHF_A)
                    .by(sounds(Sound.URGENCY, Sound.NONE)));

    private RelayFaults() {}

    private static Message zeroed(Message call, Field field) {
        List<Integer> symbols = call.get(field);
        boolean channel = field == Field.MESSAGE_2;
        return call.with(
                field,
                IntStream.range(0, symbols.size())
                        .mapToObj(i -> symbols.get(i) != DAMAGED ? symbols.get(i) : channel && i > 2 ? FILLER : 0)
                        .toList());
    }
}

package dsc.simulator.style;

import static dsc.simulator.call.Codes.ARQ;
import static dsc.simulator.call.Codes.DATA;
import static dsc.simulator.call.Codes.EOS_RQ;
import static dsc.simulator.call.Codes.F3E;
import static dsc.simulator.call.Codes.FEC;
import static dsc.simulator.call.Codes.J3E;
import static dsc.simulator.call.Codes.MEDICAL;
import static dsc.simulator.call.Codes.NEUTRAL;
import static dsc.simulator.call.Codes.POLLING;
import static dsc.simulator.call.Codes.ROUTINE;
import static dsc.simulator.call.Codes.SAFETY;
import static dsc.simulator.call.Codes.SHIP_POSITION;
import static dsc.simulator.call.Codes.TO_ALL;
import static dsc.simulator.call.Codes.TO_AREA;
import static dsc.simulator.call.Codes.TO_GROUP;
import static dsc.simulator.call.Codes.TO_ONE;
import static dsc.simulator.call.Codes.UNDESIGNATED;
import static dsc.simulator.call.Codes.URGENT;
import static dsc.simulator.patch.CallEdits.having;
import static dsc.simulator.patch.CallEdits.ofKind;
import static dsc.simulator.patch.CallEdits.setting;
import static dsc.simulator.patch.Citations.A1_13;
import static dsc.simulator.patch.Citations.A1_14;
import static dsc.simulator.patch.Citations.A4_14;
import static dsc.simulator.patch.Citations.MFHF_A_14;
import static dsc.simulator.patch.Citations.MFHF_B_13;
import static dsc.simulator.patch.Citations.MFHF_E_14;
import static dsc.simulator.patch.Citations.TABLE_13;
import static dsc.simulator.patch.Citations.TABLE_14;
import static dsc.simulator.patch.Citations.VHF_D_13;
import static dsc.simulator.patch.Citations.VHF_D_14;
import static dsc.simulator.patch.Citations.VHF_H_13;
import static dsc.simulator.patch.Citations.VHF_H_14;
import static dsc.simulator.patch.Citations.VHF_M_14;
import static dsc.simulator.patch.Patches.adopts;
import static dsc.simulator.patch.Patches.afterReceiving;
import static dsc.simulator.patch.Patches.dots;
import static dsc.simulator.patch.Patches.drops;
import static dsc.simulator.patch.Patches.lacks;
import static dsc.simulator.patch.Patches.neglects;
import static dsc.simulator.patch.Patches.permits;
import static dsc.simulator.patch.Patches.reads;
import static dsc.simulator.patch.Patches.sends;
import static dsc.simulator.patch.Patches.sounds;
import static dsc.simulator.style.Fits.DEVICES;
import static dsc.simulator.style.Fits.ON_HF;
import static dsc.simulator.style.Fits.ON_VHF;
import static dsc.simulator.style.Fits.SHIPS;
import static dsc.simulator.style.Fits.ofClass;
import static dsc.simulator.style.Fits.with;
import static dsc.simulator.style.Style.style;

import dsc.bench.control.Draft;
import dsc.bench.radio.RadioDescription;
import dsc.protocol.StationClass;
import dsc.protocol.notation.CallField;
import dsc.simulator.call.IncomingCall;
import dsc.simulator.call.Message;
import dsc.simulator.call.Message.Field;
import dsc.simulator.call.Message.Kind;
import dsc.simulator.compose.AnswerComposer;
import dsc.simulator.compose.DraftForm;
import dsc.simulator.edition.Practice;
import dsc.simulator.panel.Panel;
import dsc.simulator.procedure.Alarms;
import dsc.simulator.radio.Radio;
import dsc.simulator.state.CallLog;
import dsc.simulator.state.Loudspeaker;
import dsc.simulator.state.Sound;
import java.util.List;
import java.util.function.Predicate;

/** The other reading of each point that M.493-14 or M.493-13 leaves open. */
final class EditionStyles {
    private static final Predicate<RadioDescription> BOTH = with(Practice.AUTOMATIC_ACCEPTANCE);
    private static final Predicate<RadioDescription> OLDER = with(Practice.NO_DEVICE_CALLS);
    private static final Predicate<RadioDescription> NEWER = BOTH.and(OLDER.negate());

    private static final Predicate<Message> BEYOND_ANNEX_2 = having(Field.TC1, DATA, FEC, ARQ, SHIP_POSITION)
            .or(having(Field.MODE, FEC))
            .or(having(Field.TC2, MEDICAL, NEUTRAL));

    static final List<Style> ALL = List.of(
            style("short-dots-to-many", "Sends 20 dot bits to a group or an area, save in a relay")
                    .under(A1_14 + "3.4", MFHF_E_14, BOTH.and(ON_HF))
                    .by(dots(ofKind(Kind.CALL).and(having(Field.FORMAT, TO_GROUP, TO_AREA)), 20)),
            style("alarms-for-new-position", "Alarms again for an alert that is repeated with a new position")
                    .under(A4_14 + "3.1.1", VHF_D_14, BOTH.and(SHIPS))
                    .by(Alarms.SOUND.wrapped(rule -> (radio, arrival) -> rule.decide(
                            radio, new Alarms.Arrival(arrival.heard(), arrival.news() || moved(radio, arrival))))),
            style("accepts-priority-calls", "Accepts urgency and safety calls by itself too")
                    .under(A4_14 + "3.2.1.2", VHF_D_14, BOTH.and(SHIPS))
                    .by(AnswerComposer.ACCEPTS_UNASKED.wrapped(
                            rule -> (radio, heard) -> rule.decide(radio, asRoutine(heard)))),
            style("urgency-in-two-tones", "Sounds the two-tone alarm for an urgency call")
                    .under(A1_14 + "12.1", VHF_D_14, BOTH.and(SHIPS))
                    .by(sounds(Sound.URGENCY, Sound.TWO_TONE)),
            style("brief-sound-for-answers", "Gives one brief sound for a distress or urgency acknowledgement")
                    .under(A4_14 + "3.1.1", VHF_D_14, BOTH.and(SHIPS))
                    .by(sounds(Sound.DISTRESS_ACK, Sound.INDICATION).and(sounds(Sound.URGENCY_ACK, Sound.INDICATION))),
            style("distant-relay-answer-alarms", "Alarms for a relay acknowledgement from beyond 500 NM")
                    .under(A1_14 + "12.1", MFHF_E_14, BOTH.and(SHIPS).and(ON_HF))
                    .by(Alarms.TOO_FAR.forced(ofKind(Kind.RELAY_ACK), false)),
            style("takes-nature-111", "Takes an alert with nature 111 as undesignated")
                    .under(TABLE_13 + "3", VHF_D_13, BOTH)
                    .by(reads(having(Field.NATURE, 111), setting(Field.NATURE, UNDESIGNATED))),
            style("handheld-takes-priority-calls", "Receives and answers an individual urgency or safety call")
                    .under(TABLE_14 + "4.7", VHF_H_14, NEWER.and(ofClass(StationClass.H)))
                    .by(adopts(Practice.HANDHELD_TAKES_PRIORITY_CALL)),
            style("device-takes-group-answer-only", "Takes no acknowledgement of a relay to one station")
                    .under(A1_14 + "16.6", VHF_M_14, NEWER.and(DEVICES))
                    .by(drops(ofKind(Kind.RELAY_ACK).and(having(Field.FORMAT, TO_ONE)))),
            style("device-cancels-with-100", "Names telephony in the cancel of a man-overboard alert")
                    .under(A1_14 + "16.5", VHF_M_14, NEWER.and(DEVICES))
                    .by(sends(ofKind(Kind.CANCEL), setting(Field.MODE, F3E))),
            style("cancels-by-telephony", "Names telephony in the cancel of an alert for FEC telex")
                    .under(A1_14 + "8.6", MFHF_A_14, NEWER.and(SHIPS).and(ON_HF))
                    .by(sends(ofKind(Kind.CANCEL), setting(Field.MODE, J3E))),
            style("sends-blank-calls", "Has position calls, refusals and polling, though their cells are blank")
                    .under(
                            TABLE_13 + "4.9",
                            VHF_D_13,
                            OLDER.and(ofClass(StationClass.D, StationClass.E, StationClass.H)))
                    .by(adopts(Practice.SMALL_CLASS_ASKS_POSITION)
                            .and(adopts(Practice.CLASS_E_REFUSES))
                            .and(neglects(Practice.SMALL_CLASS_KEEPS_POSITION))
                            .and(neglects(Practice.CLASS_D_NEVER_REFUSES))
                            .and(permits(having(Field.TC1, POLLING).and(having(Field.FORMAT, TO_ONE))))),
            style("handheld-answers-relays", "Receives relays, and acknowledges one that is addressed to it")
                    .under(TABLE_13 + "4.4", VHF_H_13, OLDER.and(ofClass(StationClass.H)))
                    .by(neglects(Practice.HANDHELD_IS_CLASS_D)
                            .and(permits(ofKind(Kind.RELAY_ACK).and(having(Field.FORMAT, TO_ONE))))),
            style("drops-area-relays", "Receives no relay to an area, as Annex 2 allows class D")
                    .under(TABLE_13 + "4.3", VHF_D_13, OLDER.and(ofClass(StationClass.D)))
                    .by(drops(having(Field.FORMAT, TO_AREA))),
            style("class-b-by-annex-2", "Has no telex, data, position, medical or neutral call")
                    .under(TABLE_13 + "4.7", MFHF_B_13, OLDER.and(ofClass(StationClass.B)))
                    .by(lacks(BEYOND_ANNEX_2).and(drops(BEYOND_ANNEX_2))),
            style("class-b-sounds-for-every-call", "Sounds also for a call that it answers by itself")
                    .under("M.493-13/A4/3.2.1.2", MFHF_B_13, OLDER.and(ofClass(StationClass.B)))
                    .by(afterReceiving(
                            having(Field.EOS, EOS_RQ),
                            (radio, procedure) -> Loudspeaker.of(radio).indicate(radio))),
            style("priority-on-distress-channel", "Proposes channel 16 or 2182 kHz for an urgency or safety call")
                    .under("M.493-13/A3/5.3", VHF_D_13, OLDER.and(ofClass(StationClass.D, StationClass.E)))
                    .by(Panel.COMPOSED.wrapped(
                            rule -> (radio, form) -> rule.decide(radio, onDistressChannel(radio, form)))),
            style("switches-once-accepted", "Stays on its channel until the call is accepted, as later editions ask")
                    .under(A1_13 + "12.5", VHF_D_13, OLDER.and(SHIPS).and(ON_VHF))
                    .by(neglects(Practice.SWITCHES_UNASKED)));

    private EditionStyles() {}

    private static boolean moved(Radio radio, Alarms.Arrival arrival) {
        Message call = arrival.call();
        return call.kind() == Kind.ALERT
                && !arrival.heard().critical()
                && CallLog.of(radio)
                        .newest()
                        .filter(last -> !last.call().get(Field.POSITION).equals(call.get(Field.POSITION)))
                        .isPresent();
    }

    private static IncomingCall asRoutine(IncomingCall heard) {
        return heard.call().is(Field.CATEGORY, SAFETY, URGENT)
                ? heard.with(heard.call().with(Field.CATEGORY, ROUTINE))
                : heard;
    }

    private static DraftForm onDistressChannel(Radio radio, DraftForm form) {
        int format = form.get(CallField.FORMAT).map(DraftForm::symbol).orElse(TO_ONE);
        return form.draft() == Draft.CALL && (format == TO_ALL || format == TO_AREA) && !form.has(CallField.WORKING)
                ? form.with(CallField.WORKING, radio.vhf() ? "16" : "2182")
                : form;
    }
}

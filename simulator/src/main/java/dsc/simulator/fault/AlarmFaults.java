package dsc.simulator.fault;

import static dsc.simulator.call.Codes.URGENT;
import static dsc.simulator.fault.Fault.fault;
import static dsc.simulator.patch.CallEdits.ANY_CALL;
import static dsc.simulator.patch.CallEdits.having;
import static dsc.simulator.patch.CallEdits.ofKind;
import static dsc.simulator.patch.CallEdits.setting;
import static dsc.simulator.patch.Citations.A1;
import static dsc.simulator.patch.Citations.A4;
import static dsc.simulator.patch.Citations.MFHF_A;
import static dsc.simulator.patch.Citations.MFHF_E;
import static dsc.simulator.patch.Citations.TABLE;
import static dsc.simulator.patch.Citations.VHF_A;
import static dsc.simulator.patch.Citations.VHF_D;
import static dsc.simulator.patch.Citations.VHF_H;
import static dsc.simulator.patch.Patches.reads;
import static dsc.simulator.patch.Patches.sounds;

import dsc.simulator.call.Message;
import dsc.simulator.call.Message.Field;
import dsc.simulator.call.Message.Kind;
import dsc.simulator.position.OwnPosition;
import dsc.simulator.procedure.Alarms;
import dsc.simulator.radio.Patch;
import dsc.simulator.state.CallLog;
import dsc.simulator.state.Loudspeaker;
import dsc.simulator.state.Sound;
import java.util.List;
import java.util.function.Predicate;

/** Faults in what sounds, and when. */
final class AlarmFaults {
    static final List<Fault> ALL = List.of(
            fault("alarm-stops-by-itself", "Stops a distress alarm after 2 min, with nobody there")
                    .breaks(A1 + "12.1.1", VHF_A)
                    .by(Loudspeaker.ALARM_S.setTo(120.0)),
            fault("urgency-sounds-as-distress", "Gives the two-tone alarm for an urgency call")
                    .breaks(A1 + "12.1", VHF_A)
                    .by(sounds(Sound.URGENCY, Sound.TWO_TONE)),
            fault("acknowledgement-sounds-as-alert", "Gives the two-tone alarm for a distress acknowledgement")
                    .breaks(A1 + "12.1", VHF_A)
                    .by(sounds(Sound.DISTRESS_ACK, Sound.TWO_TONE)),
            fault("routine-call-silent", "Makes no sound for routine and safety calls")
                    .breaks(A1 + "13.1", VHF_H)
                    .by(sounds(Sound.INDICATION, Sound.NONE)),
            fault("every-repeat-alarms", "Alarms anew at each repeat of a call")
                    .breaks(A4 + "3.1.1", VHF_A)
                    .by(alarmsFor(ANY_CALL)),
            fault("new-position-alarms", "Alarms anew at each repeat of an alert")
                    .breaks(A1 + "12.1.4", VHF_D)
                    .by(alarmsFor(ofKind(Kind.ALERT))),
            fault("duplicate-relay-alarms", "Forgets a relay after half an hour, and alarms for it again")
                    .breaks(A1 + "12.1.8", VHF_A)
                    .by(CallLog.DUPLICATE_RELAY_S.setTo(1800.0)),
            fault("alarm-range-in-km", "Alarms within 500 km, not 500 NM")
                    .breaks(A1 + "12.1.6", MFHF_A)
                    .by(Alarms.RANGE_NM.setTo(270.0)),
            fault("alarms-at-any-distance", "Alarms for an alert from any ocean")
                    .breaks(A1 + "12.1.6", MFHF_A)
                    .by(Alarms.TOO_FAR.forced(false)),
            fault("no-polar-alarm", "Makes no exception for the polar areas")
                    .breaks(A1 + "12.1.6", MFHF_E)
                    .by(Alarms.POLAR_DEGREES.setTo(90.0)),
            fault("no-position-no-alarm", "Takes every alert for a distant one while it has no position")
                    .breaks(A1 + "12.1.6", MFHF_A)
                    .by(Alarms.TOO_FAR.changed((radio, call, far) ->
                            far || OwnPosition.of(radio).fix().isEmpty())),
            fault("traffic-service-alarms", "Alarms for the calls of a vessel traffic service")
                    .breaks(TABLE + "3", VHF_D)
                    .by(reads(having(Field.CATEGORY, 103), setting(Field.CATEGORY, URGENT))),
            fault("relay-remembered-for-ever", "Never alarms again for a relay that it has once heard")
                    .breaks(A1 + "12.1.8", VHF_D)
                    .by(CallLog.DUPLICATE_RELAY_S.setTo(Double.POSITIVE_INFINITY)),
            fault("indication-never-ends", "Goes on with the short sound after its 5 min")
                    .breaks(A4 + "2.3", VHF_D)
                    .by(Loudspeaker.INDICATION_S.setTo(Double.POSITIVE_INFINITY)),
            fault("urgency-answer-only-indicated", "Gives the short indication for the answer to its urgency call")
                    .breaks(A1 + "12.1", VHF_A)
                    .by(sounds(Sound.URGENCY_ACK, Sound.INDICATION)),
            fault("unknown-position-is-far", "Takes an alert without a position for a distant one")
                    .breaks(A1 + "12.1.6", MFHF_A)
                    .by(Alarms.TOO_FAR.forced(call -> call.position().isEmpty(), true)));

    private AlarmFaults() {}

    private static Patch alarmsFor(Predicate<Message> which) {
        return Alarms.SOUND.wrapped(rule -> (radio, arrival) ->
                rule.decide(radio, new Alarms.Arrival(arrival.heard(), arrival.news() || which.test(arrival.call()))));
    }
}

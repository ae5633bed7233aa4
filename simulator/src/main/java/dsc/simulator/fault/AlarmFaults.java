package dsc.simulator.fault;

import static dsc.simulator.call.Codes.URGENT;
import static dsc.simulator.fault.Calls.A1;
import static dsc.simulator.fault.Calls.A4;
import static dsc.simulator.fault.Calls.ANY_CALL;
import static dsc.simulator.fault.Calls.MFHF_A;
import static dsc.simulator.fault.Calls.MFHF_E;
import static dsc.simulator.fault.Calls.TABLE;
import static dsc.simulator.fault.Calls.VHF_A;
import static dsc.simulator.fault.Calls.VHF_D;
import static dsc.simulator.fault.Calls.VHF_H;
import static dsc.simulator.fault.Calls.having;
import static dsc.simulator.fault.Calls.ofKind;
import static dsc.simulator.fault.Calls.setting;
import static dsc.simulator.fault.Slips.reads;
import static dsc.simulator.fault.Slips.sounds;

import dsc.simulator.call.Field;
import dsc.simulator.call.Kind;
import dsc.simulator.call.Message;
import dsc.simulator.radio.Alarms;
import dsc.simulator.radio.CallLog;
import dsc.simulator.radio.Patch;
import dsc.simulator.radio.Sound;
import dsc.simulator.radio.Sounder;
import java.util.List;
import java.util.function.Predicate;

/** Faults in what sounds, and when. */
final class AlarmFaults {
    static final List<Fault> ALL = List.of(
            new Fault(
                    "alarm-stops-by-itself",
                    "Stops a distress alarm after 2 min, with nobody there",
                    A1 + "12.1.1",
                    VHF_A,
                    Sounder.ALARM_S.setTo(120.0)),
            new Fault(
                    "urgency-sounds-as-distress",
                    "Gives the two-tone alarm for an urgency call",
                    A1 + "12.1",
                    VHF_A,
                    sounds(Sound.URGENCY, Sound.TWO_TONE)),
            new Fault(
                    "acknowledgement-sounds-as-alert",
                    "Gives the two-tone alarm for a distress acknowledgement",
                    A1 + "12.1",
                    VHF_A,
                    sounds(Sound.DISTRESS_ACK, Sound.TWO_TONE)),
            new Fault(
                    "routine-call-silent",
                    "Makes no sound for routine and safety calls",
                    A1 + "13.1",
                    VHF_H,
                    sounds(Sound.INDICATION, Sound.NONE)),
            new Fault(
                    "every-repeat-alarms",
                    "Alarms anew at each repeat of a call",
                    A4 + "3.1.1",
                    VHF_A,
                    alarmsFor(ANY_CALL)),
            new Fault(
                    "new-position-alarms",
                    "Alarms anew at each repeat of an alert",
                    A1 + "12.1.4",
                    VHF_D,
                    alarmsFor(ofKind(Kind.ALERT))),
            new Fault(
                    "duplicate-relay-alarms",
                    "Forgets a relay after half an hour, and alarms for it again",
                    A1 + "12.1.8",
                    VHF_A,
                    CallLog.DUPLICATE_RELAY_S.setTo(1800.0)),
            new Fault(
                    "alarm-range-in-km",
                    "Alarms within 500 km, not 500 NM",
                    A1 + "12.1.6",
                    MFHF_A,
                    Alarms.RANGE_NM.setTo(270.0)),
            new Fault(
                    "alarms-at-any-distance",
                    "Alarms for an alert from any ocean",
                    A1 + "12.1.6",
                    MFHF_A,
                    Alarms.TOO_FAR.forced(false)),
            new Fault(
                    "no-polar-alarm",
                    "Makes no exception for the polar areas",
                    A1 + "12.1.6",
                    MFHF_E,
                    Alarms.POLAR_DEGREES.setTo(90.0)),
            new Fault(
                    "no-position-no-alarm",
                    "Takes every alert for a distant one while it has no position",
                    A1 + "12.1.6",
                    MFHF_A,
                    Alarms.TOO_FAR.spoiled(
                            (radio, call, far) -> far || radio.navigator().fix().isEmpty())),
            new Fault(
                    "traffic-service-alarms",
                    "Alarms for the calls of a vessel traffic service",
                    TABLE + "3",
                    VHF_D,
                    reads(having(Field.CATEGORY, 103), setting(Field.CATEGORY, URGENT))));

    private AlarmFaults() {}

    private static Patch alarmsFor(Predicate<Message> which) {
        return Alarms.SOUND.wrapped(rule -> (radio, arrival) ->
                rule.decide(radio, new Alarms.Arrival(arrival.heard(), arrival.news() || which.test(arrival.call()))));
    }
}

package dsc.simulator.fault;

import static dsc.simulator.call.Codes.ACS;
import static dsc.simulator.call.Codes.EPIRB;
import static dsc.simulator.call.Codes.FEC;
import static dsc.simulator.call.Codes.MEDICAL;
import static dsc.simulator.call.Codes.NEUTRAL;
import static dsc.simulator.call.Codes.SAFETY;
import static dsc.simulator.call.Codes.TO_AREA;
import static dsc.simulator.fault.Fault.fault;
import static dsc.simulator.patch.CallEdits.having;
import static dsc.simulator.patch.CallEdits.ofKind;
import static dsc.simulator.patch.CallEdits.setting;
import static dsc.simulator.patch.Citations.A1_13;
import static dsc.simulator.patch.Citations.A1_14;
import static dsc.simulator.patch.Citations.A4;
import static dsc.simulator.patch.Citations.A4_14;
import static dsc.simulator.patch.Citations.MFHF_A;
import static dsc.simulator.patch.Citations.MFHF_A_13;
import static dsc.simulator.patch.Citations.MFHF_A_14;
import static dsc.simulator.patch.Citations.MFHF_B_13;
import static dsc.simulator.patch.Citations.MFHF_E;
import static dsc.simulator.patch.Citations.MFHF_E_14;
import static dsc.simulator.patch.Citations.TABLE;
import static dsc.simulator.patch.Citations.TABLE_13;
import static dsc.simulator.patch.Citations.TABLE_14;
import static dsc.simulator.patch.Citations.VHF_A;
import static dsc.simulator.patch.Citations.VHF_A_13;
import static dsc.simulator.patch.Citations.VHF_A_14;
import static dsc.simulator.patch.Citations.VHF_D;
import static dsc.simulator.patch.Citations.VHF_D_13;
import static dsc.simulator.patch.Citations.VHF_D_14;
import static dsc.simulator.patch.Citations.VHF_H;
import static dsc.simulator.patch.Citations.VHF_H_13;
import static dsc.simulator.patch.Citations.VHF_M_14;
import static dsc.simulator.patch.Patches.adopts;
import static dsc.simulator.patch.Patches.drops;
import static dsc.simulator.patch.Patches.hides;
import static dsc.simulator.patch.Patches.lacks;
import static dsc.simulator.patch.Patches.neglects;
import static dsc.simulator.patch.Patches.neverShows;
import static dsc.simulator.patch.Patches.permits;
import static dsc.simulator.patch.Patches.sends;
import static dsc.simulator.patch.Patches.shows;
import static dsc.simulator.patch.Patches.sounds;

import dsc.bench.control.Readout;
import dsc.bench.control.Setting;
import dsc.simulator.call.IncomingCall;
import dsc.simulator.call.Message.Field;
import dsc.simulator.call.Message.Kind;
import dsc.simulator.edition.Practice;
import dsc.simulator.position.OwnPosition;
import dsc.simulator.procedure.Alarms;
import dsc.simulator.procedure.ManOverboard;
import dsc.simulator.procedure.Notice;
import dsc.simulator.procedure.Procedures;
import dsc.simulator.procedure.SendingDistress;
import dsc.simulator.state.Loudspeaker;
import dsc.simulator.state.Settings;
import dsc.simulator.state.Sound;
import dsc.simulator.transmit.ChannelAccess;
import dsc.simulator.transmit.Waveform;
import java.util.List;

/** Where editions differ: a radio that does as another edition asks, or breaks what only its own asks. */
final class EditionFaults {
    static final List<Fault> ALL = List.of(
            fault("small-class-never-asks-position", "Has no position request, as in M.493-14")
                    .breaks(TABLE + "4.7", VHF_D)
                    .by(neglects(Practice.SMALL_CLASS_ASKS_POSITION)),
            fault("class-d-never-answers-relay", "Has no relay acknowledgement, as in M.493-14")
                    .breaks(TABLE + "4.4", VHF_D)
                    .by(neglects(Practice.CLASS_D_ANSWERS_RELAY)),
            fault("class-e-never-refuses", "Cannot refuse a routine call, as in M.493-14")
                    .breaks(TABLE + "4.9.1", MFHF_E)
                    .by(neglects(Practice.CLASS_E_REFUSES)),
            fault("handheld-drops-priority-calls", "Throws away an individual urgency or safety call, as in M.493-14")
                    .breaks(TABLE + "4.7", VHF_H)
                    .by(neglects(Practice.HANDHELD_TAKES_PRIORITY_CALL)),
            fault("handheld-drops-relay-answers", "Throws away a relay acknowledgement to itself, as in M.493-14")
                    .breaks(TABLE + "4.4", VHF_H)
                    .by(neglects(Practice.HANDHELD_TAKES_RELAY_ANSWER)),
            fault("ship-calls-area-for-telex", "Lets the operator call an area for telex, as in M.493-14")
                    .breaks(TABLE + "4.6", MFHF_A)
                    .by(adopts(Practice.PRIORITY_TELEX)),
            fault("one-brief-sound", "Does not repeat the indication, as in M.493-14")
                    .breaks(A4 + "2.3", VHF_A)
                    .by(neglects(Practice.REPEATED_INDICATION)),
            fault("m493-14-drops-epirb-calls", "Throws away every call about an EPIRB")
                    .breaks(TABLE_14 + "4.3", VHF_D_14)
                    .by(drops(having(Field.NATURE, EPIRB))),
            fault("m493-14-no-epirb-relay", "Cannot relay an EPIRB's alert, as in M.493-16")
                    .breaks(TABLE_14 + "4.3", VHF_A_14)
                    .by(neglects(Practice.EPIRB_RELAYS)),
            fault("m493-14-sends-epirb-alerts", "Lets the operator send an EPIRB's alert")
                    .breaks(TABLE_14 + "4.1", VHF_A_14)
                    .by(permits(having(Field.NATURE, EPIRB))),
            fault("m493-14-no-fec-alert", "Has no distress call for FEC telex, as in M.493-16")
                    .breaks(TABLE_14 + "4.1", MFHF_A_14)
                    .by(neglects(Practice.DISTRESS_BY_FEC)),
            fault("m493-14-cancel-names-no-mode", "Cancels an alert for FEC telex with 126 for its mode")
                    .breaks(A1_14 + "8.6", MFHF_A_14)
                    .by(sends(ofKind(Kind.CANCEL).and(having(Field.MODE, FEC)), setting(Field.MODE, 126))),
            fault("m493-14-drops-fec-distress", "Throws away distress calls for FEC telex")
                    .breaks(TABLE_14 + "4.4", MFHF_A_14)
                    .by(drops(having(Field.MODE, FEC).and(ofKind(Kind.RELAY_ACK)))),
            fault("m493-14-no-priority-telex", "Has no urgency or safety call for telex, as in M.493-16")
                    .breaks(TABLE_14 + "4.7", MFHF_A_14)
                    .by(neglects(Practice.PRIORITY_TELEX)),
            fault("m493-14-medical-by-telephony-only", "Has no medical or neutral call for telex, as in M.493-16")
                    .breaks(TABLE_14 + "4.6", MFHF_A_14)
                    .by(lacks(having(Field.TC1, FEC).and(having(Field.TC2, MEDICAL, NEUTRAL)))),
            fault("m493-14-sends-acs", "Lets the operator send an ACS call, as in M.493-16")
                    .breaks(TABLE_14 + "3", MFHF_E_14)
                    .by(permits(having(Field.CATEGORY, ACS))),
            fault("m493-14-asks-position", "Lets the operator send a position request, as in M.493-16")
                    .breaks(TABLE_14 + "4.7", VHF_D_14)
                    .by(adopts(Practice.SMALL_CLASS_ASKS_POSITION)),
            fault("m493-14-class-d-answers-relay", "Lets the operator acknowledge a relay, as in M.493-16")
                    .breaks(TABLE_14 + "4.4", VHF_D_14)
                    .by(adopts(Practice.CLASS_D_ANSWERS_RELAY)),
            fault("m493-14-class-e-refuses", "Lets the operator refuse a routine call, as in M.493-16")
                    .breaks(TABLE_14 + "4.9", MFHF_E_14)
                    .by(adopts(Practice.CLASS_E_REFUSES)),
            fault("m493-14-never-accepts-unasked", "Leaves every individual call to the operator, as in M.493-16")
                    .breaks(A4_14 + "3.2.1.2", VHF_D_14)
                    .by(neglects(Practice.AUTOMATIC_ACCEPTANCE)),
            fault("m493-14-accepts-wrong-ecc", "Accepts a routine call by itself though its ECC is wrong")
                    .breaks(A1_14 + "10.3", VHF_D_14)
                    .by(ReadingFaults.takesAsGood(IncomingCall.Ecc.WRONG)),
            fault("m493-14-no-quiet-setting", "Cannot turn off the sound of a routine call")
                    .breaks(A1_14 + "12.1", VHF_D_14)
                    .by(neglects(Practice.QUIET_SETTING)),
            fault("m493-14-quiet-for-distress", "Turns off the distress and urgency alarms with the others")
                    .breaks(A1_14 + "12.1", VHF_D_14)
                    .by(Alarms.SOUND.changed(
                            (radio, arrival, sound) -> Settings.of(radio).isOn(Setting.QUIET) ? Sound.NONE : sound)),
            fault("m493-14-endless-brief-sound", "Sounds for a repeated call until it is silenced")
                    .breaks(A4_14 + "3.1.1", VHF_D_14)
                    .by(Loudspeaker.BRIEF_SOUND_S.setTo(Double.POSITIVE_INFINITY)),
            fault("m493-14-silent-for-safety-area", "Makes no sound for a safety call to its area")
                    .breaks(A1_14 + "12.1", MFHF_E_14)
                    .by(Alarms.SOUND.forced(
                            arrival -> having(Field.FORMAT, TO_AREA)
                                    .and(having(Field.CATEGORY, SAFETY))
                                    .test(arrival.call()),
                            Sound.NONE)),
            fault(
                            "carrier-beyond-us-limit",
                            "Transmits 6 ppm above channel 70, from a coast station in the United States")
                    .breaks("47-CFR/80.209", "m493-14-vhf-coast")
                    .by(Waveform.CARRIER_ERROR_HZ.setTo(940.0)),
            fault("m493-14-device-tests", "Sends a test call, as in M.493-16")
                    .breaks(TABLE_14 + "4.7", VHF_M_14)
                    .by(adopts(Practice.DEVICE_TEST)),
            fault("m493-14-device-starts-late", "Holds back its first call, like every other, for 45 s")
                    .breaks(A1_14 + "16.4", VHF_M_14)
                    .by(ChannelAccess.WAIT_MS.forced(45_000).and(ChannelAccess.PATIENCE_S.forced(45.0))),
            fault("m493-14-device-without-expansion", "Sends its fix without the expansion")
                    .breaks(A1_14 + "16.7", VHF_M_14)
                    .by(neglects(Practice.EXPANSION)),
            fault("m493-14-device-never-slows", "Goes on repeating every 5 min after the first half hour")
                    .breaks(A1_14 + "16.7", VHF_M_14)
                    .by(ManOverboard.PERIOD_S.forced(300.0)),
            fault("m493-14-device-repeats-early", "Repeats every 4 min")
                    .breaks(A1_14 + "16.8", VHF_M_14)
                    .by(ManOverboard.PERIOD_S.forced(240.0)),
            fault("m493-14-device-stops-listening", "Listens for only a minute after each call")
                    .breaks(A1_14 + "16.7", VHF_M_14)
                    .by(SendingDistress.ACKNOWLEDGES.changed((radio, call, taken) -> taken
                            && Procedures.of(radio).ownDistress().stream()
                                    .allMatch(own -> own.countdownS().orElse(0) > 240))),
            fault("m493-14-device-never-cancels-when-off", "Sends no cancel when it is switched off")
                    .breaks(A1_14 + "16.5", VHF_M_14)
                    .by(SendingDistress.CANCELS_AT_SWITCH_OFF.setTo(false)),
            fault("m493-14-device-identity-by-user", "Lets the user change its identity")
                    .breaks(A1_14 + "16.3", VHF_M_14)
                    .by(Settings.USER_MAY_ENTER_MMSI.forced(true)),
            fault("m493-14-device-marked-wrongly", "Bears the identity of another device")
                    .breaks(A1_14 + "16.3", VHF_M_14)
                    .by(shows(Readout.OWN_MMSI, own -> "972099999")),
            fault("carrier-far-beyond-us-limit", "Transmits 13 ppm above channel 70")
                    .breaks("47-CFR/80.209", "m493-14-vhf-coast")
                    .by(Waveform.CARRIER_ERROR_HZ.setTo(2035.0)),
            fault("m493-14-keeps-position", "Takes no position request, as in M.493-13")
                    .breaks(TABLE_14 + "4.7", VHF_D_14)
                    .by(adopts(Practice.SMALL_CLASS_KEEPS_POSITION)),
            fault("m493-14-class-d-never-refuses", "Cannot refuse a routine call, as in M.493-13")
                    .breaks(TABLE_14 + "4.9", VHF_D_14)
                    .by(adopts(Practice.CLASS_D_NEVER_REFUSES)),
            fault("m493-14-drops-device-calls", "Throws away the calls of man-overboard devices, as in M.493-13")
                    .breaks(TABLE_14 + "4.3", VHF_D_14)
                    .by(adopts(Practice.NO_DEVICE_CALLS)),
            fault("m493-14-six-digits-only", "Knows no frequency of seven digits, as in M.493-13")
                    .breaks(A1_14 + "8.3.2", MFHF_A_14)
                    .by(adopts(Practice.SIX_DIGIT_FREQUENCIES)),
            fault("m493-14-switches-unasked", "Moves to a call's channel before it is accepted, as in M.493-13")
                    .breaks(A1_14 + "12.5", VHF_D_14)
                    .by(adopts(Practice.SWITCHES_UNASKED)),
            fault("m493-13-sends-seven-digits", "Sends a frequency of seven digits, as in M.493-14")
                    .breaks(A1_13 + "8.3.2", MFHF_A_13)
                    .by(neglects(Practice.SIX_DIGIT_FREQUENCIES)),
            fault("m493-13-expands-position-answer", "Follows its position answer with an expansion, as in M.493-14")
                    .breaks(TABLE_13 + "4.7", VHF_A_13)
                    .by(neglects(Practice.BARE_POSITION_ANSWER)),
            fault("m493-13-cancels-by-telephony", "Names telephony in the cancel of an alert for FEC telex")
                    .breaks(TABLE_13 + "4.2/note-1", MFHF_A_13)
                    .by(sends(ofKind(Kind.CANCEL), setting(Field.MODE, 109))),
            fault("m493-13-relays-as-device", "Lets the operator send a man-overboard device's relay")
                    .breaks(TABLE_13 + "4.3", VHF_A_13)
                    .by(permits(ofKind(Kind.RELAY).and(having(Field.MODE, 126)))),
            fault("m493-13-class-d-never-answers-relay", "Has no relay acknowledgement, as in M.493-14")
                    .breaks(TABLE_13 + "4.4", VHF_D_13)
                    .by(neglects(Practice.CLASS_D_ANSWERS_RELAY)),
            fault("m493-13-position-not-shown", "Does not show its own position")
                    .breaks(A1_13 + "12.7", VHF_D_13)
                    .by(neverShows(Readout.OWN_POSITION)),
            fault("m493-13-class-b-silent", "Makes no sound for a routine call")
                    .breaks("M.493-13/A2/3.2.2", MFHF_B_13)
                    .by(sounds(Sound.INDICATION, Sound.NONE)),
            fault("m493-13-handheld-drops-priority-calls", "Throws away an individual urgency call, as in M.493-14")
                    .breaks(TABLE_13 + "4.7", VHF_H_13)
                    .by(neglects(Practice.HANDHELD_TAKES_PRIORITY_CALL)),
            fault("m493-13-handheld-alarm-ends", "Ends its alarms after 2 min, as a later handheld may")
                    .breaks(A1_13 + "12.1", VHF_H_13)
                    .by(Loudspeaker.ALARM_S.setTo(120.0)),
            fault("m493-13-handheld-hides-switching", "Does not show that switching is off, as a later handheld may")
                    .breaks(A1_13 + "12.5", VHF_H_13)
                    .by(hides(Notice.SWITCHING_OFF)),
            fault("m493-13-handheld-without-reminder", "Has no position reminder, as a later handheld may")
                    .breaks(A1_13 + "12.7", VHF_H_13)
                    .by(OwnPosition.REMINDER_S.setTo(Double.POSITIVE_INFINITY)));

    private EditionFaults() {}
}

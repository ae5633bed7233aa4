package dsc.simulator.fault;

import static dsc.simulator.fault.Fault.fault;
import static dsc.simulator.patch.Citations.A1;
import static dsc.simulator.patch.Citations.MFHF_A;
import static dsc.simulator.patch.Citations.VHF_A;
import static dsc.simulator.patch.Citations.VHF_D;
import static dsc.simulator.patch.Citations.VHF_H;
import static dsc.simulator.patch.Patches.ignores;
import static dsc.simulator.patch.Patches.neverShows;

import dsc.bench.control.Readout;
import dsc.bench.control.Setting;
import dsc.bench.nmea.Sentence;
import dsc.protocol.Position;
import dsc.simulator.position.OwnFix;
import dsc.simulator.position.OwnPosition;
import dsc.simulator.position.PositionInput;
import dsc.simulator.radio.Patch;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Faults in taking and ageing the radio's own position. */
final class PositionFaults {
    static final List<Fault> ALL = List.of(
            fault("rmc-only", "Takes its position from RMC alone, though it declares others")
                    .breaks(A1 + "12.7", VHF_A)
                    .by(skips(sentence -> !sentence.type().equals("RMC"))),
            fault("gps-talker-only", "Takes its position from talker GP alone")
                    .breaks(A1 + "12.7", VHF_D)
                    .by(skips(sentence -> !sentence.address().startsWith("GP"))),
            fault("four-decimals-only", "Takes only positions with four decimals")
                    .breaks(A1 + "12.7", VHF_A)
                    .by(skips(sentence ->
                            sentence.fields().stream().noneMatch(field -> field.matches("[0-9]{5}\\.[0-9]{4}")))),
            fault("rollover-loses-position", "Takes no position with a date from before a GPS week rollover")
                    .breaks(A1 + "12.7", VHF_A)
                    .by(skips(sentence ->
                            !sentence.type().equals("RMC") || !sentence.field(9).matches("[0-9]{4}[2-7][0-9]"))),
            fault("uses-invalid-fix", "Uses a fix that is marked invalid")
                    .breaks(A1 + "12.7", VHF_D)
                    .by(PositionInput.VALID.forced(true)),
            fault("uses-impossible-fix", "Takes a fix that is out of range for 0° 0°")
                    .breaks(A1 + "8.1.2", VHF_A)
                    .by(PositionInput.FIX.changed((radio, sentence, fix) -> fix.or(
                            () -> Optional.of(new OwnFix(Position.ofDegrees(0, 0), null, OwnFix.Source.EXTERNAL))))),
            fault("no-fallback", "Never turns to its own GNSS receiver")
                    .breaks(A1 + "12.7", VHF_D)
                    .by(ignores(command -> command.sets(Setting.GNSS))),
            fault("no-reminder-at-start", "Starts without a position, and says nothing")
                    .breaks(A1 + "12.7", VHF_A)
                    .by(OwnPosition.START_REMINDER_S.setTo(Double.POSITIVE_INFINITY)),
            fault("late-reminder", "Reminds the operator when the position is 4 h 30 min old")
                    .breaks(A1 + "12.7", VHF_A)
                    .by(OwnPosition.REMINDER_S.setTo(4.5 * 3600)),
            fault("keeps-position-24-h", "Erases its position after 24 h")
                    .breaks(A1 + "12.7", VHF_A)
                    .by(OwnPosition.ERASURE_S.setTo(24.0 * 3600)),
            fault("erases-position-at-4-h", "Erases its position along with the reminder")
                    .breaks(A1 + "12.7", MFHF_A)
                    .by(OwnPosition.ERASURE_S.setTo(4.0 * 3600)),
            fault("time-of-sending", "Sends an old position with the time of the moment")
                    .breaks(A1 + "8.1.3", VHF_A)
                    .by(OwnPosition.IN_USE.changed((radio, aged, fix) -> fix.later(aged.ageS()))),
            fault("source-not-shown", "Does not show where its position comes from")
                    .breaks(A1 + "12.7", VHF_A)
                    .by(neverShows(Readout.SOURCE)),
            fault("handheld-keeps-position", "Sends its last position however old it is")
                    .breaks(A1 + "8.1.2", VHF_H)
                    .by(OwnPosition.ERASURE_S.setTo(Double.POSITIVE_INFINITY)));

    private PositionFaults() {}

    private static Patch skips(Predicate<Sentence> which) {
        return PositionInput.TAKEN.forced(which, false);
    }
}

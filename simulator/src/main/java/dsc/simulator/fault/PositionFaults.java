package dsc.simulator.fault;

import static dsc.simulator.fault.Calls.A1;
import static dsc.simulator.fault.Calls.MFHF_A;
import static dsc.simulator.fault.Calls.VHF_A;
import static dsc.simulator.fault.Calls.VHF_D;
import static dsc.simulator.fault.Slips.ignores;
import static dsc.simulator.fault.Slips.neverShows;

import dsc.bench.control.Readout;
import dsc.bench.control.Setting;
import dsc.bench.nmea.Sentence;
import dsc.protocol.Position;
import dsc.simulator.radio.Fix;
import dsc.simulator.radio.Navigator;
import dsc.simulator.radio.Patch;
import dsc.simulator.radio.PositionInput;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Faults in taking and ageing the radio's own position. */
final class PositionFaults {
    static final List<Fault> ALL = List.of(
            new Fault(
                    "rmc-only",
                    "Takes its position from RMC alone, though it declares others",
                    A1 + "12.7",
                    VHF_A,
                    skips(sentence -> !sentence.type().equals("RMC"))),
            new Fault(
                    "gps-talker-only",
                    "Takes its position from talker GP alone",
                    A1 + "12.7",
                    VHF_D,
                    skips(sentence -> !sentence.address().startsWith("GP"))),
            new Fault(
                    "four-decimals-only",
                    "Takes only positions with four decimals",
                    A1 + "12.7",
                    VHF_A,
                    skips(sentence ->
                            sentence.fields().stream().noneMatch(field -> field.matches("[0-9]{5}\\.[0-9]{4}")))),
            new Fault(
                    "rollover-loses-position",
                    "Takes no position with a date from before a GPS week rollover",
                    A1 + "12.7",
                    VHF_A,
                    skips(sentence ->
                            !sentence.type().equals("RMC") || !sentence.field(9).matches("[0-9]{4}[2-7][0-9]"))),
            new Fault(
                    "uses-invalid-fix",
                    "Uses a fix that is marked invalid",
                    A1 + "12.7",
                    VHF_D,
                    PositionInput.VALID.forced(true)),
            new Fault(
                    "uses-impossible-fix",
                    "Takes a fix that is out of range for 0° 0°",
                    A1 + "8.1.2",
                    VHF_A,
                    PositionInput.FIX.spoiled((radio, sentence, fix) ->
                            fix.or(() -> Optional.of(new Fix(Position.ofDegrees(0, 0), null, Fix.Source.EXTERNAL))))),
            new Fault(
                    "no-fallback",
                    "Never turns to its own GNSS receiver",
                    A1 + "14",
                    VHF_D,
                    ignores(command -> command.sets(Setting.GNSS))),
            new Fault(
                    "no-reminder-at-start",
                    "Starts without a position, and says nothing",
                    A1 + "12.7",
                    VHF_A,
                    Navigator.REMINDS_AT_START.setTo(false)),
            new Fault(
                    "late-reminder",
                    "Reminds the operator when the position is 4 h 30 min old",
                    A1 + "12.7",
                    VHF_A,
                    Navigator.REMINDER_S.setTo(4.5 * 3600)),
            new Fault(
                    "keeps-position-24-h",
                    "Erases its position after 24 h",
                    A1 + "12.7",
                    VHF_A,
                    Navigator.ERASURE_S.setTo(24.0 * 3600)),
            new Fault(
                    "erases-position-at-4-h",
                    "Erases its position along with the reminder",
                    A1 + "12.7",
                    MFHF_A,
                    Navigator.ERASURE_S.setTo(4.0 * 3600)),
            new Fault(
                    "time-of-sending",
                    "Sends an old position with the time of the moment",
                    A1 + "8.1.3",
                    VHF_A,
                    Navigator.IN_USE.spoiled((radio, aged, fix) -> fix.later(aged.ageS()))),
            new Fault(
                    "source-not-shown",
                    "Does not show where its position comes from",
                    A1 + "12.7",
                    VHF_A,
                    neverShows(Readout.SOURCE)));

    private PositionFaults() {}

    private static Patch skips(Predicate<Sentence> which) {
        return PositionInput.TAKEN.forced(which, false);
    }
}

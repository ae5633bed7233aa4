package dsc.simulator.fault;

import static dsc.simulator.fault.Fault.fault;
import static dsc.simulator.patch.Citations.A1;
import static dsc.simulator.patch.Citations.VHF_A;
import static dsc.simulator.patch.Citations.VHF_D;

import dsc.protocol.Position;
import dsc.simulator.position.OwnFix;
import dsc.simulator.position.OwnPosition;
import dsc.simulator.position.PositionInput;
import java.util.List;
import java.util.Optional;

/** Faults in reading the sentences of a navigation receiver. */
final class FeedFaults {
    static final List<Fault> ALL = List.of(
            fault("ignores-checksum", "Takes a position from a sentence with a wrong checksum")
                    .breaks(A1 + "12.7", VHF_D)
                    .by(PositionInput.TAKEN.forced(sentence -> sentence.type().equals("RMC"), true)),
            fault("reads-any-sentence", "Takes whatever is on the line for a fix, and what it cannot read for 0° 0°")
                    .breaks(A1 + "12.7", VHF_A)
                    .by(PositionInput.TAKEN
                            .forced(true)
                            .and(PositionInput.VALID.forced(true))
                            .and(PositionInput.FIX.changed((radio, sentence, fix) -> fix.or(() ->
                                    Optional.of(new OwnFix(Position.ofDegrees(0, 0), null, OwnFix.Source.EXTERNAL)))))),
            fault("hemispheres-ignored", "Takes every fix to be in the north-east")
                    .breaks(A1 + "12.7", VHF_D)
                    .by(PositionInput.FIX.changed((radio, sentence, read) -> read.map(fix -> new OwnFix(
                            new Position(
                                    fix.position().latitude(),
                                    false,
                                    fix.position().longitude(),
                                    false),
                            fix.time(),
                            fix.source())))),
            fault("hundredths-of-a-second-only", "Takes only fixes whose time has two decimals")
                    .breaks(A1 + "12.7", VHF_D)
                    .by(PositionInput.TAKEN.forced(
                            sentence ->
                                    sentence.fields().stream().noneMatch(field -> field.matches("[0-9]{6}\\.[0-9]{2}")),
                            false)),
            fault("short-sentence-buffer", "Loses an RMC sentence of more than 70 characters")
                    .breaks(A1 + "12.7", VHF_D)
                    .by(PositionInput.TAKEN.forced(
                            sentence -> sentence.type().equals("RMC")
                                    && sentence.line().length() > 70,
                            false)),
            fault("keeps-to-own-receiver", "Never goes back to the outside data once it has used its own receiver")
                    .breaks(A1 + "12.7", VHF_D)
                    .by(PositionInput.TAKEN.changed((radio, sentence, taken) -> taken
                            && OwnPosition.of(radio)
                                    .fix()
                                    .filter(fix -> fix.source() == OwnFix.Source.INTERNAL)
                                    .isEmpty())),
            fault(
                            "earlier-time-ignored",
                            "Ignores a fix whose time of day is earlier than that of the last, as after midnight")
                    .breaks(A1 + "12.7", VHF_D)
                    .by(PositionInput.FIX.changed((radio, sentence, read) -> read.filter(fix -> fix.time() == null
                            || OwnPosition.of(radio)
                                    .fix()
                                    .map(OwnFix::time)
                                    .filter(fix.time()::isBefore)
                                    .isEmpty()))));

    private FeedFaults() {}
}

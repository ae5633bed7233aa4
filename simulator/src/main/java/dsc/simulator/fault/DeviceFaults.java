package dsc.simulator.fault;

import static dsc.simulator.call.Codes.F3E;
import static dsc.simulator.call.Codes.TESTING;
import static dsc.simulator.fault.Fault.fault;
import static dsc.simulator.patch.CallEdits.ANY_CALL;
import static dsc.simulator.patch.CallEdits.having;
import static dsc.simulator.patch.CallEdits.moving;
import static dsc.simulator.patch.CallEdits.ofKind;
import static dsc.simulator.patch.CallEdits.setting;
import static dsc.simulator.patch.Citations.A1;
import static dsc.simulator.patch.Citations.TABLE;
import static dsc.simulator.patch.Citations.VHF_M;
import static dsc.simulator.patch.Patches.ignores;
import static dsc.simulator.patch.Patches.lacks;
import static dsc.simulator.patch.Patches.neverOffers;
import static dsc.simulator.patch.Patches.sends;

import dsc.bench.control.Setting;
import dsc.simulator.call.Message.Field;
import dsc.simulator.call.Message.Kind;
import dsc.simulator.procedure.ManOverboard;
import dsc.simulator.procedure.Offer;
import dsc.simulator.procedure.SendingDistress;
import dsc.simulator.receive.SymbolReader;
import java.util.List;
import java.util.Optional;

/** Faults of a man-overboard device. */
final class DeviceFaults {
    static final List<Fault> ALL = List.of(
            fault("device-names-telephony", "Asks for telephony, which a device lacks")
                    .breaks(A1 + "16.4", VHF_M)
                    .by(sends(having(Field.MODE), setting(Field.MODE, F3E))),
            fault("device-ignores-loop", "Alerts all stations though it is set to closed loop")
                    .breaks(A1 + "16.5", VHF_M)
                    .by(ignores(command -> command.sets(Setting.LOOP))),
            fault("device-never-sends-fix", "Repeats its first message, and never sends its fix")
                    .breaks(A1 + "16.4", VHF_M)
                    .by(SendingDistress.FROZEN.wrapped(rule -> (radio, first) -> Optional.of(first))),
            fault("loop-opens-early", "Changes to open loop after 6 min")
                    .breaks(TABLE + "4.3", VHF_M)
                    .by(ManOverboard.OPENS_AFTER_S.setTo(360.0)),
            fault("loop-never-opens", "Stays in closed loop for ever")
                    .breaks(TABLE + "4.3", VHF_M)
                    .by(ManOverboard.OPENS_AFTER_S.setTo(Double.POSITIVE_INFINITY)),
            fault("device-ignores-relay-acknowledgement", "Goes on after its ship has acknowledged")
                    .breaks(A1 + "16.3", VHF_M)
                    .by(SendingDistress.ACKNOWLEDGES.forced(ofKind(Kind.RELAY_ACK), false)),
            fault("device-stops-for-another", "Stops for the acknowledgement of another device")
                    .breaks(A1 + "16.3", VHF_M)
                    .by(SendingDistress.ABOUT_OWN.forced(true)),
            fault("device-cannot-cancel", "Has no self-cancel")
                    .breaks(A1 + "16.2", VHF_M)
                    .by(neverOffers(Offer.CANCEL, procedure -> true)),
            fault("device-without-test", "Has no test call")
                    .breaks(TABLE + "4.7", VHF_M)
                    .by(lacks(having(Field.TC1, TESTING))),
            fault("device-always-north-east", "Sends every fix as if it lay in the north-east")
                    .breaks(A1 + "8.1.2", VHF_M)
                    .by(sends(ANY_CALL, moving(digits -> "0" + digits.substring(1)))),
            fault("device-needs-one-format", "Turns off for an acknowledgement whose format specifier it saw once")
                    .breaks(A1 + "4.2", VHF_M)
                    .by(SymbolReader.DETECTIONS.forced(1)),
            fault("device-ignores-acknowledgement", "Goes on after its alert is acknowledged")
                    .breaks(A1 + "16.3", VHF_M)
                    .by(SendingDistress.ACKNOWLEDGES.forced(ofKind(Kind.DISTRESS_ACK), false)));

    private DeviceFaults() {}
}

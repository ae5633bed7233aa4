package dsc.simulator.fault;

import static dsc.simulator.call.Codes.F3E;
import static dsc.simulator.call.Codes.TESTING;
import static dsc.simulator.fault.Calls.A1;
import static dsc.simulator.fault.Calls.TABLE;
import static dsc.simulator.fault.Calls.VHF_M;
import static dsc.simulator.fault.Calls.having;
import static dsc.simulator.fault.Calls.ofKind;
import static dsc.simulator.fault.Calls.setting;
import static dsc.simulator.fault.Slips.ignores;
import static dsc.simulator.fault.Slips.lacks;
import static dsc.simulator.fault.Slips.neverOffers;
import static dsc.simulator.fault.Slips.sends;

import dsc.bench.control.Setting;
import dsc.simulator.call.Field;
import dsc.simulator.call.Kind;
import dsc.simulator.radio.ManOverboard;
import dsc.simulator.radio.Offer;
import dsc.simulator.radio.SendingDistress;
import java.util.List;
import java.util.Optional;

/** Faults of a man-overboard device. */
final class DeviceFaults {
    static final List<Fault> ALL = List.of(
            new Fault(
                    "device-names-telephony",
                    "Asks for telephony, which a device lacks",
                    A1 + "16.4",
                    VHF_M,
                    sends(having(Field.MODE), setting(Field.MODE, F3E))),
            new Fault(
                    "device-ignores-loop",
                    "Alerts all stations though it is set to closed loop",
                    A1 + "16.5",
                    VHF_M,
                    ignores(command -> command.sets(Setting.LOOP))),
            new Fault(
                    "device-never-sends-fix",
                    "Repeats its first message, and never sends its fix",
                    A1 + "16.4",
                    VHF_M,
                    SendingDistress.FROZEN.wrapped(rule -> (radio, first) -> Optional.of(first))),
            new Fault(
                    "loop-opens-early",
                    "Changes to open loop after 6 min",
                    A1 + "16.5",
                    VHF_M,
                    ManOverboard.OPENS_AFTER_S.setTo(360.0)),
            new Fault(
                    "loop-never-opens",
                    "Stays in closed loop for ever",
                    A1 + "16.5",
                    VHF_M,
                    ManOverboard.OPENS_AFTER_S.setTo(Double.POSITIVE_INFINITY)),
            new Fault(
                    "device-ignores-relay-acknowledgement",
                    "Goes on after its ship has acknowledged",
                    A1 + "16.3",
                    VHF_M,
                    SendingDistress.ACKNOWLEDGES.forced(ofKind(Kind.RELAY_ACK), false)),
            new Fault(
                    "device-stops-for-another",
                    "Stops for the acknowledgement of another device",
                    A1 + "16.3",
                    VHF_M,
                    SendingDistress.ABOUT_OWN.forced(true)),
            new Fault(
                    "device-cannot-cancel",
                    "Has no self-cancel",
                    A1 + "16.2",
                    VHF_M,
                    neverOffers(Offer.CANCEL, procedure -> true)),
            new Fault(
                    "device-without-test",
                    "Has no test call",
                    TABLE + "4.7",
                    VHF_M,
                    lacks(having(Field.TC1, TESTING))));

    private DeviceFaults() {}
}

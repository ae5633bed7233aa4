package dsc.simulator.fault;

import static dsc.simulator.fault.Calls.A1;
import static dsc.simulator.fault.Calls.A3;
import static dsc.simulator.fault.Calls.A4;
import static dsc.simulator.fault.Calls.ANY_CALL;
import static dsc.simulator.fault.Calls.VHF_A;
import static dsc.simulator.fault.Calls.VHF_D;
import static dsc.simulator.fault.Calls.VHF_H;
import static dsc.simulator.fault.Slips.afterReceiving;
import static dsc.simulator.fault.Slips.alwaysOffers;
import static dsc.simulator.fault.Slips.hides;
import static dsc.simulator.fault.Slips.ignores;
import static dsc.simulator.fault.Slips.neverOffers;
import static dsc.simulator.fault.Slips.neverShows;
import static dsc.simulator.fault.Slips.neverWarnsBefore;

import dsc.bench.control.Key;
import dsc.bench.control.Readout;
import dsc.bench.control.Setting;
import dsc.simulator.radio.Controller;
import dsc.simulator.radio.Notice;
import dsc.simulator.radio.Offer;
import dsc.simulator.radio.Procedure;
import dsc.simulator.radio.Procedures;
import dsc.simulator.radio.ReceivingCall;
import dsc.simulator.radio.Settings;
import dsc.simulator.radio.Speech;
import java.util.List;

/** Faults in standby, and in running several procedures at once. */
final class ProcedureFaults {
    static final List<Fault> ALL = List.of(
            new Fault(
                    "no-mmsi-warning", "Does not warn that it has no MMSI", A1 + "13.4", VHF_H, hides(Notice.NO_MMSI)),
            new Fault(
                    "user-changes-mmsi",
                    "Lets the user change the MMSI",
                    A1 + "12.4",
                    VHF_A,
                    Settings.USER_MAY_ENTER_MMSI.forced(true)),
            new Fault("mmsi-not-shown", "Does not show its MMSI", A1 + "12.4", VHF_D, neverShows(Readout.OWN_MMSI)),
            new Fault(
                    "menu-cannot-be-left",
                    "Stays in a menu when the operator goes back",
                    A3 + "3.2",
                    VHF_A,
                    Controller.REPLY.wrapped(rule -> (radio, command) ->
                            command.presses(Key.BACK) && radio.panel().menuOpen()
                                    ? Controller.DONE
                                    : rule.decide(radio, command))),
            new Fault(
                    "new-call-takes-over",
                    "Lets each new call push the active procedure aside",
                    A4 + "3.1.5",
                    VHF_A,
                    Procedures.TAKES_OVER.forced(true)),
            new Fault(
                    "new-call-ends-earlier",
                    "Can no longer acknowledge a call once another has arrived",
                    A4 + "3.3.3",
                    VHF_A,
                    afterReceiving(
                            ANY_CALL,
                            (radio, taker) -> radio.procedures().all().stream()
                                    .filter(other -> other instanceof ReceivingCall && !other.equals(taker))
                                    .forEach(radio.procedures()::end))),
            new Fault(
                    "five-procedures",
                    "Runs five procedures at most",
                    A4 + "3.3.1",
                    VHF_A,
                    Procedures.CAPACITY.setTo(5)),
            new Fault(
                    "reserve-not-shown",
                    "Does not warn that its reserve procedure is in use",
                    A4 + "3.3.1",
                    VHF_D,
                    hides(Notice.FULL)),
            new Fault(
                    "short-timeout-warning",
                    "Warns 5 s before it ends a procedure",
                    A4 + "3.1.9",
                    VHF_A,
                    Procedure.TIMEOUT_WARNING_S.setTo(5.0)),
            new Fault(
                    "timeout-cannot-be-stopped",
                    "Ends a procedure though the operator stopped the timer",
                    A4 + "3.1.9",
                    VHF_D,
                    ignores(command -> command.presses(Key.PAUSE))),
            new Fault(
                    "timeout-cannot-be-disabled",
                    "Ends a procedure after half an hour, whatever is set",
                    A4 + "3.1.9",
                    VHF_A,
                    ignores(command -> command.sets(Setting.TIMEOUT))),
            new Fault(
                    "offers-what-does-not-fit",
                    "Offers to send again before anything was sent",
                    A4 + "3.1.4",
                    VHF_A,
                    alwaysOffers(Offer.RESEND, procedure -> true)),
            new Fault(
                    "stage-not-shown",
                    "Does not show how far a procedure has come",
                    A4 + "3.1.2",
                    VHF_D,
                    neverShows(Readout.STAGE)),
            new Fault(
                    "ends-without-warning",
                    "Ends a procedure short of its goal with no warning",
                    A4 + "3.4",
                    VHF_A,
                    neverWarnsBefore(Key.END)),
            new Fault(
                    "resends-without-warning",
                    "Sends again, once the goal is reached, with no warning",
                    A4 + "3.4",
                    VHF_D,
                    neverWarnsBefore(Key.RESEND)),
            new Fault(
                    "speech-cannot-be-held",
                    "Cannot put plain speech on hold",
                    A4 + "3.2.5",
                    VHF_A,
                    neverOffers(Offer.HOLD, Speech.class::isInstance)));

    private ProcedureFaults() {}
}

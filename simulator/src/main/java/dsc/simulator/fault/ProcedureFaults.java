package dsc.simulator.fault;

import static dsc.simulator.call.Codes.TESTING;
import static dsc.simulator.fault.Fault.fault;
import static dsc.simulator.patch.CallEdits.ANY_CALL;
import static dsc.simulator.patch.CallEdits.ofKind;
import static dsc.simulator.patch.Citations.A1;
import static dsc.simulator.patch.Citations.A3;
import static dsc.simulator.patch.Citations.A4;
import static dsc.simulator.patch.Citations.VHF_A;
import static dsc.simulator.patch.Citations.VHF_D;
import static dsc.simulator.patch.Citations.VHF_H;
import static dsc.simulator.patch.Patches.afterReceiving;
import static dsc.simulator.patch.Patches.alwaysOffers;
import static dsc.simulator.patch.Patches.hides;
import static dsc.simulator.patch.Patches.ignores;
import static dsc.simulator.patch.Patches.neverOffers;
import static dsc.simulator.patch.Patches.neverShows;
import static dsc.simulator.patch.Patches.neverWarnsBefore;

import dsc.bench.control.Key;
import dsc.bench.control.Readout;
import dsc.bench.control.Setting;
import dsc.simulator.call.Message.Field;
import dsc.simulator.call.Message.Kind;
import dsc.simulator.panel.ControlResponder;
import dsc.simulator.procedure.Notice;
import dsc.simulator.procedure.Offer;
import dsc.simulator.procedure.Procedure;
import dsc.simulator.procedure.Procedures;
import dsc.simulator.procedure.ReceivingCall;
import dsc.simulator.procedure.ReceivingDistress;
import dsc.simulator.procedure.SendingCall;
import dsc.simulator.procedure.Speech;
import dsc.simulator.state.Settings;
import dsc.simulator.state.SetupMenu;
import dsc.simulator.state.TrafficTuner;
import java.util.List;

/** Faults in standby, and in running several procedures at once. */
final class ProcedureFaults {
    static final List<Fault> ALL = List.of(
            fault("no-mmsi-warning", "Does not warn that it has no MMSI")
                    .breaks(A1 + "13.4", VHF_H)
                    .by(hides(Notice.NO_MMSI)),
            fault("user-changes-mmsi", "Lets the user change the MMSI")
                    .breaks(A1 + "12.4", VHF_A)
                    .by(Settings.USER_MAY_ENTER_MMSI.forced(true)),
            fault("mmsi-not-shown", "Does not show its MMSI")
                    .breaks(A1 + "12.4", VHF_D)
                    .by(neverShows(Readout.OWN_MMSI)),
            fault("menu-cannot-be-left", "Stays in a menu when the operator goes back")
                    .breaks(A3 + "3.2", VHF_A)
                    .by(ControlResponder.REPLY.wrapped(rule -> (radio, command) ->
                            command.presses(Key.BACK) && SetupMenu.of(radio).isOpen()
                                    ? ControlResponder.DONE
                                    : rule.decide(radio, command))),
            fault("new-call-takes-over", "Lets each new call push the active procedure aside")
                    .breaks(A4 + "3.1.5", VHF_A)
                    .by(Procedures.TAKES_OVER.forced(true)),
            fault("new-call-ends-earlier", "Can no longer acknowledge a call once another has arrived")
                    .breaks(A4 + "3.3.3", VHF_A)
                    .by(afterReceiving(
                            ANY_CALL,
                            (radio, taker) -> Procedures.of(radio).all().stream()
                                    .filter(other -> other instanceof ReceivingCall && !other.equals(taker))
                                    .forEach(Procedures.of(radio)::end))),
            fault("five-procedures", "Runs five procedures at most")
                    .breaks(A4 + "3.3.1", VHF_A)
                    .by(Procedures.CAPACITY.setTo(5)),
            fault("reserve-not-shown", "Does not warn that its reserve procedure is in use")
                    .breaks(A4 + "3.3.1", VHF_D)
                    .by(hides(Notice.FULL)),
            fault("short-timeout-warning", "Warns 5 s before it ends a procedure")
                    .breaks(A4 + "3.1.9", VHF_A)
                    .by(Procedure.TIMEOUT_WARNING_S.setTo(5.0)),
            fault("timeout-cannot-be-stopped", "Ends a procedure though the operator stopped the timer")
                    .breaks(A4 + "3.1.9", VHF_D)
                    .by(ignores(command -> command.presses(Key.PAUSE))),
            fault("timeout-cannot-be-disabled", "Ends a procedure after half an hour, whatever is set")
                    .breaks(A4 + "3.1.9", VHF_A)
                    .by(ignores(command -> command.sets(Setting.TIMEOUT))),
            fault("offers-what-does-not-fit", "Offers to send again before anything was sent")
                    .breaks(A4 + "3.1.4", VHF_A)
                    .by(alwaysOffers(Offer.RESEND, procedure -> true)),
            fault("stage-not-shown", "Does not show how far a procedure has come")
                    .breaks(A4 + "3.1.2", VHF_D)
                    .by(neverShows(Readout.STAGE)),
            fault("ends-without-warning", "Ends a procedure short of its goal with no warning")
                    .breaks(A4 + "3.4", VHF_A)
                    .by(neverWarnsBefore(Key.END)),
            fault("ends-test-without-warning", "Ends a test call that it has not answered with no warning")
                    .breaks(A4 + "3.4", VHF_D)
                    .by(neverWarnsBefore(Key.END)
                            .onlyWhile(radio -> Procedures.of(radio)
                                    .active()
                                    .filter(active -> active instanceof ReceivingCall received
                                            && received.call().is(Field.TC1, TESTING))
                                    .isPresent())),
            fault("warning-outlasts-back", "Keeps a warning waiting when the operator goes back from it")
                    .breaks(A4 + "3.4", VHF_D)
                    .by(ignores(command -> command.presses(Key.BACK))),
            fault("calls-with-reserve-in-use", "Lets the operator send a call though no procedure is free")
                    .breaks(A4 + "3.3.1", VHF_D)
                    .by(alwaysOffers(Offer.CALL, ReceivingCall.class::isInstance)),
            fault("proposes-to-any-call", "Offers another mode or channel for a call that asks for no answer")
                    .breaks(A4 + "3.2.1.2", VHF_A)
                    .by(alwaysOffers(Offer.PROPOSE, ReceivingCall.class::isInstance)),
            fault("stays-on-channel-after-relay", "Does not tune for the distress traffic after its own relay")
                    .breaks(A4 + "3.1.3", VHF_A)
                    .by(TrafficTuner.DISTRESS_TRAFFIC.changed((radio, hertz, traffic) -> Procedures.of(radio)
                                    .active()
                                    .filter(SendingCall.class::isInstance)
                                    .isPresent()
                            ? TrafficTuner.of(radio).tuned()
                            : traffic)),
            fault("resends-without-warning", "Sends again, once the goal is reached, with no warning")
                    .breaks(A4 + "3.4", VHF_D)
                    .by(neverWarnsBefore(Key.RESEND)),
            fault("speech-cannot-be-held", "Cannot put plain speech on hold")
                    .breaks(A4 + "3.2.5", VHF_A)
                    .by(neverOffers(Offer.HOLD, Speech.class::isInstance)),
            fault("routine-calls-oust-distress", "Ends a distress on hold to make room for routine calls")
                    .breaks(A4 + "3.3.1", VHF_A)
                    .by(afterReceiving(
                            ofKind(Kind.CALL),
                            (radio, taker) -> Procedures.of(radio).all().stream()
                                    .filter(ReceivingDistress.class::isInstance)
                                    .forEach(Procedures.of(radio)::end))));

    private ProcedureFaults() {}
}

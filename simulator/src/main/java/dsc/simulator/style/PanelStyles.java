package dsc.simulator.style;

import static dsc.simulator.patch.CallEdits.ANY_CALL;
import static dsc.simulator.patch.Citations.A1;
import static dsc.simulator.patch.Citations.A4;
import static dsc.simulator.patch.Citations.MFHF_E;
import static dsc.simulator.patch.Citations.VHF_D;
import static dsc.simulator.patch.Citations.VHF_H;
import static dsc.simulator.patch.Patches.afterReceiving;
import static dsc.simulator.patch.Patches.refuses;
import static dsc.simulator.patch.Patches.shows;
import static dsc.simulator.style.Fits.EVERY;
import static dsc.simulator.style.Fits.HANDHELDS;
import static dsc.simulator.style.Fits.ON_HF;
import static dsc.simulator.style.Fits.ON_VHF;
import static dsc.simulator.style.Fits.SHIPS;
import static dsc.simulator.style.Fits.TABLED;
import static dsc.simulator.style.Style.omission;
import static dsc.simulator.style.Style.style;

import dsc.bench.control.Readout;
import dsc.bench.control.Setting;
import dsc.simulator.panel.ControlResponder;
import dsc.simulator.procedure.Procedure;
import dsc.simulator.procedure.Procedures;
import dsc.simulator.procedure.ReceivingDistress;
import dsc.simulator.procedure.SendingDistress;
import dsc.simulator.radio.Patch;
import dsc.simulator.state.Loudspeaker;
import java.util.List;
import java.util.function.UnaryOperator;

/** Choices in the display, the sounds, the keys and the procedures behind them. */
final class PanelStyles {

    static final List<Style> ALL = List.of(
            style("timer-in-minutes", "Shows the elapsed time in whole minutes")
                    .under(A4 + "3.2.1.1", VHF_D, EVERY)
                    .by(inMinutes(Readout.ELAPSED, 0)),
            style("countdown-in-minutes", "Shows the time to the next attempt in whole minutes, rounded up")
                    .under(A4 + "3.2.4.1", VHF_D, EVERY)
                    .by(inMinutes(Readout.COUNTDOWN, 59)),
            style("countdown-rounded-down", "Shows the time to the next attempt in whole minutes, rounded down")
                    .under(A4 + "3.2.4.1", VHF_D, EVERY)
                    .by(inMinutes(Readout.COUNTDOWN, 0)),
            style("shows-whole-minutes", "Shows positions in whole minutes")
                    .under(A4 + "3.2.3.10", VHF_D, EVERY)
                    .by(decimals("")),
            style("shows-two-decimals", "Shows positions to 0.01 minute")
                    .under(A4 + "3.2.3.10", VHF_D, EVERY)
                    .by(decimals("$1")),
            style("slow-replies", "Takes 100 ms over the reply to a control sentence")
                    .under(A1 + "12.4", VHF_D, EVERY)
                    .by(ControlResponder.REPLY_S.setTo(0.1)),
            style("announces-channel-change", "Announces for 12 s each change of channel that a call brings")
                    .under(A4 + "3.1.3", VHF_D, SHIPS.and(TABLED))
                    .by(Procedure.ANNOUNCES_CHANNEL_S.setTo(12.0)),
            style("accepts-channel-change", "Changes channel for a call only once the user has accepted")
                    .under(A4 + "3.1.3", VHF_D, ON_VHF.and(SHIPS).and(TABLED))
                    .by(Procedure.ANNOUNCES_CHANNEL_S.setTo(Double.POSITIVE_INFINITY)),
            style("long-tuning-warning", "Warns for 28 s before it leaves a traffic frequency")
                    .under(A4 + "3.1.3", MFHF_E, ON_HF)
                    .by(ReceivingDistress.TUNING_WARNING_S.setTo(28.0)),
            style("long-timeout-warning", "Warns a minute before it ends a procedure")
                    .under(A4 + "3.1.9", VHF_D, EVERY)
                    .by(Procedure.TIMEOUT_WARNING_S.setTo(60.0)),
            omission("timeout-from-10-min", "Cannot set its procedure timer below 10 min")
                    .under(A4 + "3.1.9", VHF_D, EVERY)
                    .by(refuses(command ->
                            command.sets(Setting.TIMEOUT) && command.value().matches("[0-9]"))),
            style("twelve-procedures", "Runs twelve procedures at once")
                    .under(A4 + "3.3.1", VHF_D, EVERY)
                    .by(Procedures.CAPACITY.setTo(12)),
            style("alert-ends-procedures", "Ends every other procedure when it sends an alert")
                    .under(A4 + "3.3.2", VHF_D, EVERY)
                    .by(SendingDistress.ENDS_THE_REST.setTo(true)),
            style("short-alarm-for-errors", "Sounds for 15 s for a call with critical errors")
                    .under(A4 + "3.1.7", VHF_D, EVERY)
                    .by(Loudspeaker.DAMAGED_CALL_S.setTo(15.0)),
            style("long-alarm-for-errors", "Sounds for 9 min for a call with critical errors")
                    .under(A4 + "3.1.7", VHF_D, EVERY)
                    .by(Loudspeaker.DAMAGED_CALL_S.setTo(540.0)),
            style("handheld-sounds-for-every-call", "Sounds also for a call that it answers by itself")
                    .under(A1 + "13.1", VHF_H, HANDHELDS)
                    .by(afterReceiving(
                            ANY_CALL,
                            (radio, procedure) -> Loudspeaker.of(radio).indicate(radio))));

    private PanelStyles() {}

    /** The reply is still in seconds. */
    private static Patch inMinutes(Readout readout, int addedS) {
        return shows(
                readout,
                shown ->
                        shown.equals(Readout.NONE) ? shown : Long.toString((Long.parseLong(shown) + addedS) / 60 * 60));
    }

    private static Patch decimals(String kept) {
        UnaryOperator<String> cut = shown -> shown.replaceAll("(\\.[0-9]{2})[0-9]{2}", kept);
        return shows(Readout.POSITION, cut).and(shows(Readout.OWN_POSITION, cut));
    }
}

package dsc.simulator.fault;

import static dsc.simulator.call.Codes.ROUTINE;
import static dsc.simulator.fault.Fault.fault;
import static dsc.simulator.patch.Citations.A1;
import static dsc.simulator.patch.Citations.A4;
import static dsc.simulator.patch.Citations.MFHF_A;
import static dsc.simulator.patch.Citations.VHF_A;
import static dsc.simulator.patch.Citations.VHF_D;
import static dsc.simulator.patch.Citations.VHF_H;
import static dsc.simulator.patch.Patches.modulates;

import dsc.modem.Modulation;
import dsc.simulator.call.Message.Field;
import dsc.simulator.radio.Patch;
import dsc.simulator.receive.WatchReceiver;
import dsc.simulator.transmit.ChannelAccess;
import dsc.simulator.transmit.Waveform;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Faults of the modulator, the receiver's front end and channel access. */
final class SignalFaults {
    static final List<Fault> ALL = List.of(
            fault("tone-offset", "Sends both tones 25 Hz high")
                    .breaks(A1 + "1.3.2", VHF_A)
                    .by(modulates(right -> right.withOffset(25))),
            fault("b-tone-low", "Sends the B tone at 2085 Hz, the nearest that its divider gives")
                    .breaks(A1 + "1.3.2", VHF_D)
                    .by(modulates(right -> right.withTones(right.yHz(), right.bHz() - 15))),
            fault("rate-error", "Sends 80 ppm too fast")
                    .breaks(A1 + "1.3.2", VHF_A)
                    .by(modulates(right -> right.withRateErrorPpm(80))),
            fault("slow-rate", "Sends 60 ppm too slowly")
                    .breaks(A1 + "1.3.1", MFHF_A)
                    .by(modulates(right -> right.withRateErrorPpm(-60))),
            fault("wide-shift", "Shifts by 30 Hz too much, as a 200 Hz modem does")
                    .breaks(A1 + "1.3.1", MFHF_A)
                    .by(modulates(right -> right.withTones(right.yHz() - 15, right.bHz() + 15))),
            fault("wrong-sideband", "Sends Y as the higher tone")
                    .breaks(A1 + "1.4", MFHF_A)
                    .by(modulates(Modulation::inverted)),
            fault("carrier-error", "Transmits 25 Hz above the assigned frequency")
                    .breaks(A1 + "1.3.3", MFHF_A)
                    .by(Waveform.CARRIER_ERROR_HZ.setTo(25.0)),
            fault("low-modulation-index", "Modulates with an index of 1.6")
                    .breaks(A1 + "1.3.2", VHF_A)
                    .by(Waveform.MODULATION_INDEX.setTo(1.6)),
            fault("high-modulation-index", "Modulates with an index of 2.3")
                    .breaks(A1 + "1.3.2", VHF_H)
                    .by(Waveform.MODULATION_INDEX.setTo(2.3)),
            fault("no-pre-emphasis", "Gives both tones the same deviation")
                    .breaks(A1 + "1.3.2", VHF_A)
                    .by(Waveform.PRE_EMPHASIS.setTo(false)),
            fault("wide-receiver", "Receives through the 2400 Hz speech filter")
                    .breaks(A1 + "1.3.3", MFHF_A)
                    .by(WatchReceiver.BANDWIDTH_HZ.setTo(2400.0)),
            fault("off-tune-receiver", "Is tuned so far off that a call 10 Hz high is lost")
                    .breaks(A1 + "1.3.3", MFHF_A)
                    .by(losesTonesAbove(5)),
            fault("narrow-tone-detector", "Loses a call whose B tone is more than 5 Hz high")
                    .breaks(A1 + "1.3.2", VHF_A)
                    .by(losesTonesAbove(5)),
            fault("counts-dots", "Takes the end of the usual dot pattern for the start of a character")
                    .breaks(A1 + "3.1", VHF_A)
                    .by(WatchReceiver.FOLLOWS.forced(signal -> signal.dotBits() % 10 != 0, false)),
            fault("alert-waits-for-channel", "Holds an alert back for as long as the channel is busy")
                    .breaks(A4 + "3.1.8", VHF_A)
                    .by(ChannelAccess.PATIENCE_S.forced(Double.POSITIVE_INFINITY)),
            fault("no-carrier-sense", "Transmits over other stations")
                    .breaks(A4 + "3.1.8", MFHF_A)
                    .by(ChannelAccess.BUSY.forced(false)),
            fault("call-loses-patience", "Sends any call after 10 s, though the channel is busy")
                    .breaks(A4 + "3.1.8", VHF_A)
                    .by(ChannelAccess.PATIENCE_S.changed((radio, call, seconds) -> Math.min(seconds, 10))),
            fault("no-priority-wait", "Sends the moment that the channel clears")
                    .breaks(A4 + "3.1.8", VHF_A)
                    .by(ChannelAccess.WAIT_MS.forced(0)),
            fault("distress-waits-as-routine", "Gives a self-cancel the wait of a routine call")
                    .breaks(A4 + "3.1.8", VHF_A)
                    .by(ChannelAccess.WAIT_MS.wrapped(
                            rule -> (radio, call) -> rule.decide(radio, call.with(Field.CATEGORY, ROUTINE)))),
            fault("senses-channel-once", "Does not look at the channel again after its wait")
                    .breaks(A4 + "3.1.8", VHF_A)
                    .by(ChannelAccess.LOOKS_AGAIN.setTo(false)),
            fault("any-signal-is-busy", "Takes any signal on MF/HF for a call, and waits")
                    .breaks(A4 + "3.1.8", MFHF_A)
                    .by(ChannelAccess.BUSY.forced(true)),
            fault("needs-equal-tones", "Mutes its receiver when one tone is more than 1 dB louder than the other")
                    .breaks(A1 + "1.3.2", VHF_D)
                    .by(WatchReceiver.SQUELCH_OPEN.changed((radio, audio, open) -> open && isLevel(audio))));

    private SignalFaults() {}

    /** The peak of a level signal has twice its mean power. */
    private static boolean isLevel(short[] audio) {
        DoubleSummaryStatistics power = IntStream.range(0, audio.length)
                .mapToDouble(i -> (double) audio[i] * audio[i])
                .summaryStatistics();
        return power.getMax() <= 2.2 * power.getAverage();
    }

    static Patch losesTonesAbove(double hertz) {
        return WatchReceiver.FOLLOWS.changed((radio, signal, follows) ->
                follows && signal.bHz().value() < radio.band().bHz() + hertz);
    }
}

package dsc.simulator.fault;

import static dsc.simulator.call.Codes.ROUTINE;
import static dsc.simulator.fault.Calls.A1;
import static dsc.simulator.fault.Calls.A4;
import static dsc.simulator.fault.Calls.MFHF_A;
import static dsc.simulator.fault.Calls.VHF_A;
import static dsc.simulator.fault.Calls.VHF_D;
import static dsc.simulator.fault.Calls.VHF_H;

import dsc.modem.Modulation;
import dsc.simulator.call.Field;
import dsc.simulator.radio.ChannelAccess;
import dsc.simulator.radio.Patch;
import dsc.simulator.radio.Receiver;
import dsc.simulator.radio.Waveform;
import java.util.List;
import java.util.function.UnaryOperator;

/** Faults of the modulator, the receiver's front end and channel access. */
final class SignalFaults {
    static final List<Fault> ALL = List.of(
            new Fault(
                    "tone-offset",
                    "Sends both tones 25 Hz high",
                    A1 + "1.3.2",
                    VHF_A,
                    modulates(right -> right.withOffset(25))),
            new Fault(
                    "b-tone-low",
                    "Sends the B tone at 2085 Hz, the nearest that its divider gives",
                    A1 + "1.3.2",
                    VHF_D,
                    modulates(right -> right.withTones(right.yHz(), right.bHz() - 15))),
            new Fault(
                    "rate-error",
                    "Sends 80 ppm too fast",
                    A1 + "1.3.2",
                    VHF_A,
                    modulates(right -> right.withRateErrorPpm(80))),
            new Fault(
                    "slow-rate",
                    "Sends 60 ppm too slowly",
                    A1 + "1.3.1",
                    MFHF_A,
                    modulates(right -> right.withRateErrorPpm(-60))),
            new Fault(
                    "wide-shift",
                    "Shifts by 30 Hz too much, as a 200 Hz modem does",
                    A1 + "1.3.1",
                    MFHF_A,
                    modulates(right -> right.withTones(right.yHz() - 15, right.bHz() + 15))),
            new Fault(
                    "wrong-sideband",
                    "Sends Y as the higher tone",
                    A1 + "1.4",
                    MFHF_A,
                    modulates(Modulation::inverted)),
            new Fault(
                    "carrier-error",
                    "Transmits 25 Hz above the assigned frequency",
                    A1 + "1.3.3",
                    MFHF_A,
                    Waveform.CARRIER_ERROR_HZ.setTo(25.0)),
            new Fault(
                    "low-modulation-index",
                    "Modulates with an index of 1.6",
                    A1 + "1.3.2",
                    VHF_A,
                    Waveform.MODULATION_INDEX.setTo(1.6)),
            new Fault(
                    "high-modulation-index",
                    "Modulates with an index of 2.3",
                    A1 + "1.3.2",
                    VHF_H,
                    Waveform.MODULATION_INDEX.setTo(2.3)),
            new Fault(
                    "no-pre-emphasis",
                    "Gives both tones the same deviation",
                    A1 + "1.3.2",
                    VHF_A,
                    Waveform.PRE_EMPHASIS.setTo(false)),
            new Fault(
                    "wide-receiver",
                    "Receives through the 2400 Hz speech filter",
                    A1 + "1.3.3",
                    MFHF_A,
                    Receiver.BANDWIDTH_HZ.setTo(2400.0)),
            new Fault(
                    "off-tune-receiver",
                    "Is tuned so far off that a call 10 Hz high is lost",
                    A1 + "1.3.3",
                    MFHF_A,
                    losesTonesAbove(5)),
            new Fault(
                    "narrow-tone-detector",
                    "Loses a call whose B tone is more than 5 Hz high",
                    A1 + "1.3.2",
                    VHF_A,
                    losesTonesAbove(5)),
            new Fault(
                    "counts-dots",
                    "Takes the end of the usual dot pattern for the start of a character",
                    A1 + "3.1",
                    VHF_A,
                    Receiver.FOLLOWS.forced(signal -> signal.dotBits() % 10 != 0, false)),
            new Fault(
                    "alert-waits-for-channel",
                    "Holds an alert back for as long as the channel is busy",
                    A4 + "3.1.8",
                    VHF_A,
                    ChannelAccess.PATIENCE_S.forced(Double.POSITIVE_INFINITY)),
            new Fault(
                    "no-carrier-sense",
                    "Transmits over other stations",
                    A4 + "3.1.8",
                    MFHF_A,
                    ChannelAccess.BUSY.forced(false)),
            new Fault(
                    "call-loses-patience",
                    "Sends any call after 10 s, though the channel is busy",
                    A4 + "3.1.8",
                    VHF_A,
                    ChannelAccess.PATIENCE_S.spoiled((radio, call, seconds) -> Math.min(seconds, 10))),
            new Fault(
                    "no-priority-wait",
                    "Sends the moment that the channel clears",
                    A4 + "3.1.8",
                    VHF_A,
                    ChannelAccess.WAIT_MS.forced(0)),
            new Fault(
                    "distress-waits-as-routine",
                    "Gives a self-cancel the wait of a routine call",
                    A4 + "3.1.8",
                    VHF_A,
                    ChannelAccess.WAIT_MS.wrapped(
                            rule -> (radio, call) -> rule.decide(radio, call.with(Field.CATEGORY, ROUTINE)))),
            new Fault(
                    "senses-channel-once",
                    "Does not look at the channel again after its wait",
                    A4 + "3.1.8",
                    VHF_A,
                    ChannelAccess.LOOKS_AGAIN.setTo(false)),
            new Fault(
                    "any-signal-is-busy",
                    "Takes any signal on MF/HF for a call, and waits",
                    A4 + "3.1.8",
                    MFHF_A,
                    ChannelAccess.BUSY.forced(true)));

    private SignalFaults() {}

    static Patch modulates(UnaryOperator<Modulation> change) {
        return Waveform.MODULATION.spoiled((radio, band, right) -> change.apply(right));
    }

    static Patch losesTonesAbove(double hertz) {
        return Receiver.FOLLOWS.spoiled((radio, signal, follows) ->
                follows && signal.bHz().value() < radio.description().band().bHz() + hertz);
    }
}

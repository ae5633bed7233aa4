package dsc.simulator.style;

import static dsc.simulator.call.Codes.TESTING;
import static dsc.simulator.call.Codes.TO_GROUP;
import static dsc.simulator.patch.CallEdits.having;
import static dsc.simulator.patch.CallEdits.ofKind;
import static dsc.simulator.patch.Citations.A1;
import static dsc.simulator.patch.Citations.A4;
import static dsc.simulator.patch.Citations.GENERAL_CALL;
import static dsc.simulator.patch.Citations.LEGACY;
import static dsc.simulator.patch.Citations.LEGACY_MFHF_A;
import static dsc.simulator.patch.Citations.LEGACY_MFHF_COAST;
import static dsc.simulator.patch.Citations.LEGACY_VHF_A;
import static dsc.simulator.patch.Citations.MFHF_A;
import static dsc.simulator.patch.Citations.MFHF_E;
import static dsc.simulator.patch.Citations.VHF_D;
import static dsc.simulator.patch.Patches.dots;
import static dsc.simulator.patch.Patches.modulates;
import static dsc.simulator.style.Fits.COASTS;
import static dsc.simulator.style.Fits.EVERY;
import static dsc.simulator.style.Fits.ON_HF;
import static dsc.simulator.style.Fits.ON_VHF;
import static dsc.simulator.style.Fits.TABLED;
import static dsc.simulator.style.Fits.UNTABLED;
import static dsc.simulator.style.Style.style;

import dsc.simulator.call.Message;
import dsc.simulator.call.Message.Field;
import dsc.simulator.call.Message.Kind;
import dsc.simulator.radio.Patch;
import dsc.simulator.transmit.AntennaTuner;
import dsc.simulator.transmit.FrameEncoder;
import dsc.simulator.transmit.Waveform;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Choices in what goes on the air around a call, and in its tones. */
final class SignalStyles {

    static final List<Style> ALL = List.of(
            style("lead-in", "Keys its carrier 80 ms before the dots")
                    .under(A4 + "3.1.8", VHF_D, EVERY)
                    .by(Waveform.LEAD_IN_S.setTo(0.08)),
            style("long-lead-in", "Keys its carrier 400 ms before the dots")
                    .under(A4 + "3.1.8", VHF_D, EVERY)
                    .by(Waveform.LEAD_IN_S.setTo(0.4)),
            style("tone-lead-in", "Sends 100 ms of steady Y before the dots")
                    .under(A1 + "3.4", VHF_D, EVERY)
                    .by(steadyTone(0.1, 0)),
            style("long-tail", "Holds its carrier for 500 ms after the call")
                    .under(A1 + "11.1", VHF_D, EVERY)
                    .by(Waveform.TAIL_S.setTo(0.5)),
            style("tone-tail", "Sends 100 ms of steady Y after the call")
                    .under(A1 + "9", MFHF_E, EVERY)
                    .by(steadyTone(0, 0.1)),
            style("tuner-tone", "Tunes its antenna with 1.5 s of tone, keyed apart, before each new band")
                    .under(A1 + "11.1", MFHF_A, ON_HF)
                    .by(tuner(1700, 1.5, false)),
            style("tuner-carrier", "Tunes its antenna with 2 s of bare carrier, keyed apart, before each new band")
                    .under(A1 + "11.1", MFHF_A, ON_HF)
                    .by(tuner(0, 2, false)),
            style("tuner-waits", "Waits for a free channel, then tunes its antenna with 0.8 s of tone, and then calls")
                    .under(A4 + "3.1.8", MFHF_E, ON_HF)
                    .by(tuner(1000, 0.8, true)),
            style("dots-end-in-y", "Alternates its dots B-Y, not Y-B")
                    .under(A1 + "3.4", VHF_D, EVERY)
                    .by(FrameEncoder.BITS.changed((radio, frame, bits) -> invertFirst(bits, frame.dotBits()))),
            style("extra-dots", "Sends two dot bits more than it must")
                    .under(A1 + "3.4", MFHF_E, EVERY)
                    .by(FrameEncoder.DOTS.changed((radio, call, bits) -> bits + 2)),
            style("short-dots-to-coast-groups", "Sends 20 dot bits to a group of coast stations")
                    .under(A1 + "3.4", MFHF_A, ON_HF.and(TABLED))
                    .by(dots(having(Field.FORMAT, TO_GROUP).and(having(Field.ADDRESS, 0)), 20)),
            style("short-dots-in-answers", "Sends 20 dot bits in an acknowledgement to a ship")
                    .under(GENERAL_CALL + "1", LEGACY_MFHF_A, ON_HF.and(UNTABLED))
                    .by(dots(ofKind(Kind.ACK).and(having(Field.TC1, TESTING).negate()), 20)),
            style("repeats-without-dots", "Leaves out the dots between the alerts of an attempt")
                    .under(LEGACY + "Table-5", LEGACY_VHF_A, UNTABLED)
                    .by(FrameEncoder.REPEATS_DOTS.setTo(false)),
            style("tones-high", "Sends both tones 7 Hz high")
                    .under(A1 + "1.3.2", VHF_D, ON_VHF)
                    .by(modulates(right -> right.withOffset(7))),
            style("narrow-shift", "Shifts by 162 Hz")
                    .under(A1 + "1.3.1", MFHF_E, ON_HF)
                    .by(modulates(right -> right.withTones(right.yHz() + 4, right.bHz() - 4))),
            style("carrier-low", "Transmits 4 Hz below the assigned frequency")
                    .under(A1 + "1.3.3", MFHF_E, ON_HF)
                    .by(Waveform.CARRIER_ERROR_HZ.setTo(-4.0)),
            style("rate-high", "Sends 20 ppm too fast")
                    .under(A1 + "1.3.2", VHF_D, EVERY)
                    .by(modulates(right -> right.withRateErrorPpm(20))),
            style("index-low", "Modulates with an index of 1.92")
                    .under(A1 + "1.3.2", VHF_D, ON_VHF)
                    .by(Waveform.MODULATION_INDEX.setTo(1.92)),
            style("weak-pre-emphasis", "Has a pre-emphasis of 5.3 dB per octave")
                    .under(A1 + "1.3.2", VHF_D, ON_VHF)
                    .by(modulates(right -> right.withTiltDb(-0.5))),
            style("long-dots-between-coasts", "Sends 200 dot bits from one coast station to another")
                    .under(
                            GENERAL_CALL + "1",
                            LEGACY_MFHF_COAST,
                            ON_HF.and(COASTS).and(UNTABLED))
                    .by(dots(Message::toCoast, 200)));

    private SignalStyles() {}

    private static Patch tuner(double toneHz, double seconds, boolean waits) {
        return AntennaTuner.FITTED.setTo(Optional.of(new AntennaTuner(toneHz, seconds, waits)));
    }

    private static Patch steadyTone(double beforeS, double afterS) {
        return FrameEncoder.BURST.changed((radio, calls, bits) -> {
            int before = (int) (beforeS * radio.band().baud());
            boolean[] longer = new boolean
                    [before + bits.length + (int) (afterS * radio.band().baud())];
            Arrays.fill(longer, true);
            System.arraycopy(bits, 0, longer, before, bits.length);
            return longer;
        });
    }

    private static boolean[] invertFirst(boolean[] bits, int count) {
        for (int i = 0; i < count; i++) {
            bits[i] = !bits[i];
        }
        return bits;
    }
}

package dsc.simulator.fault;

import static dsc.simulator.call.Codes.ACS;
import static dsc.simulator.call.Codes.EOS_PLAIN;
import static dsc.simulator.call.Codes.EOS_RQ;
import static dsc.simulator.call.Codes.FILLER;
import static dsc.simulator.call.Codes.TO_GROUP;
import static dsc.simulator.fault.Fault.fault;
import static dsc.simulator.patch.CallEdits.ANY_CALL;
import static dsc.simulator.patch.CallEdits.having;
import static dsc.simulator.patch.CallEdits.setting;
import static dsc.simulator.patch.Citations.A1;
import static dsc.simulator.patch.Citations.MFHF_A;
import static dsc.simulator.patch.Citations.MFHF_E;
import static dsc.simulator.patch.Citations.VHF_A;
import static dsc.simulator.patch.Patches.dots;
import static dsc.simulator.patch.Patches.sends;

import dsc.protocol.Frame;
import dsc.protocol.Symbols;
import dsc.protocol.TenBitCode;
import dsc.simulator.call.Message;
import dsc.simulator.call.Message.Field;
import dsc.simulator.radio.Patch;
import dsc.simulator.transmit.FrameEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Faults in the frame of a transmitted call. */
final class FramingFaults {
    static final List<Fault> ALL = List.of(
            fault("wrong-ecc", "Counts both format specifiers in the error-check character")
                    .breaks(A1 + "10.2", VHF_A)
                    .by(ecc(Frame::parity)),
            fault("ecc-without-eos", "Leaves the end of sequence out of the error-check character")
                    .breaks(A1 + "10.2", MFHF_A)
                    .by(ecc(symbols -> Frame.ecc(symbols.subList(0, symbols.size() - 1)))),
            fault("ecc-avoids-eos", "Alters an error-check character that looks like an end of sequence")
                    .breaks(A1 + "10.2", VHF_A)
                    .by(ecc(symbols -> Frame.ecc(symbols) ^ (Symbols.isEos(Frame.ecc(symbols)) ? 1 : 0))),
            fault("wrong-eos", "Ends every call in 127")
                    .breaks(A1 + "9", VHF_A)
                    .by(sends(ANY_CALL, setting(Field.EOS, EOS_PLAIN))),
            fault("group-call-asks-for-answer", "Ends a group call in 117")
                    .breaks(A1 + "9", VHF_A)
                    .by(sends(having(Field.FORMAT, TO_GROUP), setting(Field.EOS, EOS_RQ))),
            fault("eos-not-repeated", "Fills the last two DX places with 126 in place of the end of sequence")
                    .breaks(A1 + "9", VHF_A)
                    .by(slot(frame -> frame.words().size() - 2, FILLER)
                            .and(slot(frame -> frame.words().size() - 4, FILLER))),
            fault("wrong-padding", "Fills unused frequency elements with 00 in place of 126")
                    .breaks(A1 + "8.3.2", VHF_A)
                    .by(sends(
                            having(Field.MESSAGE_2),
                            call -> call.with(
                                    Field.MESSAGE_2,
                                    call.get(Field.MESSAGE_2).stream()
                                            .map(symbol -> symbol == FILLER ? 0 : symbol)
                                            .toList()))),
            fault("wrong-phasing", "Ends the RX phasing sequence in 105 105")
                    .breaks(A1 + "3.2", VHF_A)
                    .by(slot(frame -> 15, 105)),
            fault("five-dx-phasing", "Sends 126 for the first DX phasing character")
                    .breaks(A1 + "3.2", MFHF_A)
                    .by(slot(frame -> 0, FILLER)),
            fault("format-copy-missing", "Sends the format specifier once in RX")
                    .breaks(A1 + "4.1", VHF_A)
                    .by(slot(frame -> Frame.rxSlot(1), FILLER)),
            fault("wrong-rx-copy", "Sends one wrong RX copy, of the seventh character")
                    .breaks(A1 + "1.2.1", VHF_A)
                    .by(slot(frame -> Frame.rxSlot(6), 99)),
            fault("wrong-check-bits", "Sends the check bits of one DX character the wrong way round")
                    .breaks(A1 + "1.2.1", MFHF_A)
                    .by(frames(frame ->
                            frame.withWord(Frame.dxSlot(7), frame.words().get(Frame.dxSlot(7)) ^ 0b111))),
            fault("wrong-copy-delay", "Repeats each character after two others, not four")
                    .breaks(A1 + "1.2.1", VHF_A)
                    .by(frames(FramingFaults::earlyCopies)),
            fault("short-dots", "Sends half of the dot pattern")
                    .breaks(A1 + "3.4", VHF_A)
                    .by(FrameEncoder.DOTS.changed((radio, call, bits) -> bits / 2)),
            fault("always-20-dots", "Sends 20 dot bits on MF/HF, too few for a scanning receiver")
                    .breaks(A1 + "3.4", MFHF_A)
                    .by(dots(ANY_CALL, 20)),
            fault("always-200-dots", "Sends 200 dot bits, also to coast stations and in acknowledgements")
                    .breaks(A1 + "3.4", MFHF_A)
                    .by(dots(ANY_CALL, 200)),
            fault("acs-short-dots", "Sends an ACS call to a coast station with 20 dot bits")
                    .breaks(A1 + "3.4", MFHF_E)
                    .by(dots(having(Field.CATEGORY, ACS), 20)),
            fault("wrong-expansion-ecc", "Gives the expansion the error-check character of its call")
                    .breaks(A1 + "11.4", VHF_A)
                    .by(FrameEncoder.EXPANSION.changed((radio, call, words) -> withCallsEcc(call, words))));

    private FramingFaults() {}

    static Patch frames(UnaryOperator<Frame> change) {
        return FrameEncoder.FRAME.changed((radio, call, frame) -> change.apply(frame));
    }

    static Patch ecc(Function<List<Integer>, Integer> sum) {
        return FrameEncoder.FRAME.changed(
                (radio, call, frame) -> Frame.of(call.symbols(), sum.apply(call.symbols()), frame.dotBits()));
    }

    static Patch slot(Function<Frame, Integer> place, int symbol) {
        return frames(frame -> frame.withWord(place.apply(frame), TenBitCode.word(symbol)));
    }

    static Frame earlyCopies(Frame frame) {
        Frame early = frame;
        for (int slot = Frame.rxSlot(0); slot < frame.words().size(); slot += 2) {
            early = early.withWord(slot - 2, frame.words().get(slot));
        }
        return early;
    }

    private static List<Integer> withCallsEcc(Message call, List<Integer> expansion) {
        List<Integer> words = new ArrayList<>(expansion);
        if (!words.isEmpty()) {
            int wrong = TenBitCode.word(Frame.ecc(call.symbols()));
            words.set(words.size() - 1, wrong);
            words.set(words.size() - 6, wrong);
        }
        return words;
    }
}

package dsc.simulator.fault;

import static dsc.simulator.call.Codes.ACS;
import static dsc.simulator.call.Codes.EOS_PLAIN;
import static dsc.simulator.call.Codes.EOS_RQ;
import static dsc.simulator.call.Codes.FILLER;
import static dsc.simulator.call.Codes.TO_GROUP;
import static dsc.simulator.fault.Calls.A1;
import static dsc.simulator.fault.Calls.ANY_CALL;
import static dsc.simulator.fault.Calls.MFHF_A;
import static dsc.simulator.fault.Calls.MFHF_E;
import static dsc.simulator.fault.Calls.VHF_A;
import static dsc.simulator.fault.Calls.having;
import static dsc.simulator.fault.Calls.setting;
import static dsc.simulator.fault.Slips.dots;
import static dsc.simulator.fault.Slips.sends;

import dsc.protocol.Frame;
import dsc.protocol.Symbols;
import dsc.protocol.TenBitCode;
import dsc.simulator.call.Field;
import dsc.simulator.call.Message;
import dsc.simulator.radio.Encoder;
import dsc.simulator.radio.Patch;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Faults in the frame of a transmitted call. */
final class FramingFaults {
    static final List<Fault> ALL = List.of(
            new Fault(
                    "wrong-ecc",
                    "Counts both format specifiers in the error-check character",
                    A1 + "10.2",
                    VHF_A,
                    ecc(Frame::parity)),
            new Fault(
                    "ecc-without-eos",
                    "Leaves the end of sequence out of the error-check character",
                    A1 + "10.2",
                    MFHF_A,
                    ecc(symbols -> Frame.ecc(symbols.subList(0, symbols.size() - 1)))),
            new Fault(
                    "ecc-avoids-eos",
                    "Alters an error-check character that looks like an end of sequence",
                    A1 + "10.2",
                    VHF_A,
                    ecc(symbols -> Frame.ecc(symbols) ^ (Symbols.isEos(Frame.ecc(symbols)) ? 1 : 0))),
            new Fault(
                    "wrong-eos",
                    "Ends every call in 127",
                    A1 + "9",
                    VHF_A,
                    sends(ANY_CALL, setting(Field.EOS, EOS_PLAIN))),
            new Fault(
                    "group-call-asks-for-answer",
                    "Ends a group call in 117",
                    A1 + "9",
                    VHF_A,
                    sends(having(Field.FORMAT, TO_GROUP), setting(Field.EOS, EOS_RQ))),
            new Fault(
                    "eos-not-repeated",
                    "Fills the last two DX places with 126 in place of the end of sequence",
                    A1 + "9",
                    VHF_A,
                    slot(frame -> frame.words().size() - 2, FILLER)
                            .and(slot(frame -> frame.words().size() - 4, FILLER))),
            new Fault(
                    "wrong-padding",
                    "Fills unused frequency elements with 00 in place of 126",
                    A1 + "8.3.2",
                    VHF_A,
                    sends(
                            having(Field.MESSAGE_2),
                            call -> call.with(
                                    Field.MESSAGE_2,
                                    call.get(Field.MESSAGE_2).stream()
                                            .map(symbol -> symbol == FILLER ? 0 : symbol)
                                            .toList()))),
            new Fault(
                    "wrong-phasing",
                    "Ends the RX phasing sequence in 105 105",
                    A1 + "3.2",
                    VHF_A,
                    slot(frame -> 15, 105)),
            new Fault(
                    "five-dx-phasing",
                    "Sends 126 for the first DX phasing character",
                    A1 + "3.2",
                    MFHF_A,
                    slot(frame -> 0, FILLER)),
            new Fault(
                    "format-copy-missing",
                    "Sends the format specifier once in RX",
                    A1 + "4.1",
                    VHF_A,
                    slot(frame -> Frame.rxSlot(1), FILLER)),
            new Fault(
                    "wrong-rx-copy",
                    "Sends one wrong RX copy, of the seventh character",
                    A1 + "1.2.1",
                    VHF_A,
                    slot(frame -> Frame.rxSlot(6), 99)),
            new Fault(
                    "wrong-check-bits",
                    "Sends the check bits of one DX character the wrong way round",
                    A1 + "1.2.1",
                    MFHF_A,
                    frames(frame ->
                            frame.withWord(Frame.dxSlot(7), frame.words().get(Frame.dxSlot(7)) ^ 0b111))),
            new Fault(
                    "wrong-copy-delay",
                    "Repeats each character after two others, not four",
                    A1 + "1.2.1",
                    VHF_A,
                    frames(FramingFaults::earlyCopies)),
            new Fault(
                    "short-dots",
                    "Sends half of the dot pattern",
                    A1 + "3.4",
                    VHF_A,
                    Encoder.DOTS.spoiled((radio, call, bits) -> bits / 2)),
            new Fault(
                    "always-20-dots",
                    "Sends 20 dot bits on MF/HF, too few for a scanning receiver",
                    A1 + "3.4",
                    MFHF_A,
                    dots(ANY_CALL, 20)),
            new Fault(
                    "always-200-dots",
                    "Sends 200 dot bits, also to coast stations and in acknowledgements",
                    A1 + "3.4",
                    MFHF_A,
                    dots(ANY_CALL, 200)),
            new Fault(
                    "acs-short-dots",
                    "Sends an ACS call to a coast station with 20 dot bits",
                    A1 + "3.4",
                    MFHF_E,
                    dots(having(Field.CATEGORY, ACS), 20)),
            new Fault(
                    "wrong-expansion-ecc",
                    "Gives the expansion the error-check character of its call",
                    A1 + "11.4",
                    VHF_A,
                    Encoder.EXPANSION.spoiled((radio, call, words) -> withCallsEcc(call, words))));

    private FramingFaults() {}

    static Patch frames(UnaryOperator<Frame> change) {
        return Encoder.FRAME.spoiled((radio, call, frame) -> change.apply(frame));
    }

    static Patch ecc(Function<List<Integer>, Integer> sum) {
        return Encoder.FRAME.spoiled(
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

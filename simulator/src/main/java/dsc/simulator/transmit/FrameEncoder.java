package dsc.simulator.transmit;

import static dsc.simulator.call.Codes.FINER_POSITION;

import dsc.protocol.Frame;
import dsc.simulator.call.Message;
import dsc.simulator.call.Message.Field;
import dsc.simulator.radio.Decision;
import dsc.simulator.radio.DesignValue;
import dsc.simulator.radio.Radio;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** From a composed call to its bits (M.493-16 A1 §1 to §3, §10). */
public final class FrameEncoder {
    /** The call as it leaves the composer. */
    public static final Decision<Message, Message> CALL = new Decision<>((radio, call) -> call);

    public static final Decision<Message, Integer> DOTS =
            new Decision<>((radio, call) -> radio.vhf() || radio.edition().shortDots(call) ? 20 : 200);

    /** The characters of a call, without its expansion. */
    public static final Decision<Message, Frame> FRAME =
            new Decision<>((radio, call) -> Frame.of(call.symbols(), DOTS.decide(radio, call)));

    /** The characters of a call's expansion; none if it has none. */
    public static final Decision<Message, List<Integer>> EXPANSION = new Decision<>((radio, call) -> expansion(call));

    /** Whether each of the calls that go out back to back has a dot pattern, and not just the first. */
    public static final DesignValue<Boolean> REPEATS_DOTS = new DesignValue<>(true);

    public static final Decision<Frame, boolean[]> BITS = new Decision<>((radio, frame) -> frame.bits());

    /** All that modulates the carrier of calls that go out back to back. */
    public static final Decision<List<Message>, boolean[]> BURST = new Decision<>(FrameEncoder::bits);

    private FrameEncoder() {}

    private static boolean[] bits(Radio radio, List<Message> calls) {
        boolean[] bits = new boolean[0];
        for (Message composed : calls) {
            Message call = CALL.decide(radio, composed);
            Frame frame = FRAME.decide(radio, call);
            List<Integer> words = new ArrayList<>(frame.words());
            words.addAll(EXPANSION.decide(radio, call));
            boolean[] more = BITS.decide(
                    radio, new Frame(bits.length == 0 || REPEATS_DOTS.of(radio) ? frame.dotBits() : 0, words));
            bits = Arrays.copyOf(bits, bits.length + more.length);
            System.arraycopy(more, 0, bits, bits.length - more.length, more.length);
        }
        return bits;
    }

    private static List<Integer> expansion(Message call) {
        if (!call.has(Field.FRACTION)) {
            return List.of();
        }
        List<Integer> symbols = new ArrayList<>(List.of(FINER_POSITION));
        symbols.addAll(call.get(Field.FRACTION));
        symbols.add(call.code(Field.EOS));
        return new Frame(0, List.of()).withExpansion(symbols).words();
    }
}

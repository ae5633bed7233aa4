package dsc.simulator.radio;

import static dsc.simulator.call.Codes.ACS;
import static dsc.simulator.call.Codes.EOS_BQ;
import static dsc.simulator.call.Codes.FINER_POSITION;
import static dsc.simulator.call.Codes.TESTING;

import dsc.protocol.Frame;
import dsc.simulator.call.Field;
import dsc.simulator.call.Message;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** From a composed call to its bits (M.493-16 A1 §1 to §3, §10). */
public final class Encoder {
    /** The call as it leaves the composer. */
    public static final Seam<Message, Message> CALL = new Seam<>((radio, call) -> call);

    public static final Seam<Message, Integer> DOTS = new Seam<>(Encoder::dots);

    /** The characters of a call, without its expansion. */
    public static final Seam<Message, Frame> FRAME =
            new Seam<>((radio, call) -> Frame.of(call.symbols(), DOTS.decide(radio, call)));

    /** The characters of a call's expansion; none if it has none. */
    public static final Seam<Message, List<Integer>> EXPANSION = new Seam<>((radio, call) -> expansion(call));

    private static final int SHORT_DOTS = 20;
    private static final int LONG_DOTS = 200;

    private Encoder() {}

    static boolean[] bits(Radio radio, List<Message> calls) {
        boolean[] bits = new boolean[0];
        for (Message composed : calls) {
            Message call = CALL.decide(radio, composed);
            Frame frame = FRAME.decide(radio, call);
            List<Integer> words = new ArrayList<>(frame.words());
            words.addAll(EXPANSION.decide(radio, call));
            boolean[] more = new Frame(frame.dotBits(), words).bits();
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

    // The long pattern lets a scanning receiver stop. A coast station, or a ship that awaits an answer, is not
    // scanning.
    private static int dots(Radio radio, Message call) {
        boolean toCoast = call.individual() && call.address().startsWith("00");
        boolean answer = call.individual() && call.is(Field.EOS, EOS_BQ);
        boolean brief = radio.legacy()
                ? toCoast && !call.kind().carriesDistress() && !call.is(Field.TC1, TESTING)
                : (toCoast || answer) && !call.is(Field.CATEGORY, ACS);
        return radio.vhf() || brief ? SHORT_DOTS : LONG_DOTS;
    }
}

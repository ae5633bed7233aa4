package dsc.simulator.patch;

import dsc.protocol.Symbols;
import dsc.simulator.call.Message;
import dsc.simulator.call.Message.Field;
import dsc.simulator.call.Message.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Sets of calls, and changes to a call, from which patches are made. */
public final class CallEdits {
    public static final Predicate<Message> ANY_CALL = call -> true;

    /** Exchanges the height and the width of an area. */
    public static final UnaryOperator<Message> SIDES_SWAPPED =
            rewriting(Field.ADDRESS, digits -> digits.replaceFirst("(..)(..)$", "$2$1"));

    private CallEdits() {}

    public static Predicate<Message> having(Field field, int... codes) {
        return call -> codes.length == 0 ? call.has(field) : call.is(field, codes);
    }

    public static Predicate<Message> ofKind(Kind... kinds) {
        return call -> List.of(kinds).contains(call.kind());
    }

    /** A change of one field to fixed symbols. */
    public static UnaryOperator<Message> setting(Field field, Integer... symbols) {
        return call -> call.with(field, List.of(symbols));
    }

    /** A change of a field's digits, in a call that has the field and only digits in it. */
    public static UnaryOperator<Message> rewriting(Field field, UnaryOperator<String> change) {
        return call -> {
            String digits = call.digits(field);
            return digits.isEmpty() || digits.contains("?") ? call : call.with(field, packed(change.apply(digits)));
        };
    }

    /** A change of the ten digits of a known position, wherever the call carries them. */
    public static UnaryOperator<Message> moving(UnaryOperator<String> change) {
        return call -> {
            if (call.position().isEmpty()) {
                return call;
            }
            Field field = call.has(Field.POSITION) ? Field.POSITION : Field.MESSAGE_2;
            List<Integer> symbols = new ArrayList<>(call.get(field));
            Collections.copy(
                    symbols.subList(Collections.indexOfSubList(symbols, call.positionSymbols()), symbols.size()),
                    packed(change.apply(Message.digits(call.positionSymbols()))));
            return call.with(field, symbols);
        };
    }

    public static Message swapElements(Message call) {
        List<Integer> symbols = new ArrayList<>(call.get(Field.MESSAGE_2));
        Collections.rotate(symbols, symbols.size() % 2 == 0 ? symbols.size() / 2 : 0);
        return call.with(Field.MESSAGE_2, symbols);
    }

    private static List<Integer> packed(String digits) {
        return Symbols.parse(digits.replaceAll("..", "$0 "));
    }
}

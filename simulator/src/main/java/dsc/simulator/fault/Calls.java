package dsc.simulator.fault;

import dsc.protocol.Symbols;
import dsc.simulator.call.Field;
import dsc.simulator.call.Kind;
import dsc.simulator.call.Message;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Short names for the clauses, the built-in radios and the sets of calls that faults speak of. */
final class Calls {
    static final String A1 = "M.493-16/A1/";
    static final String A3 = "M.493-16/A3/";
    static final String A4 = "M.493-16/A4/";
    static final String TABLE = "M.493-16/Table-A1-";
    static final String LEGACY = "legacy/";
    static final String GENERAL_CALL = "legacy/Table-4/note-";

    static final String VHF_A = "vhf-class-a";
    static final String VHF_D = "vhf-class-d";
    static final String VHF_H = "vhf-class-h";
    static final String VHF_M = "vhf-class-m";
    static final String VHF_COAST = "vhf-coast";
    static final String MFHF_A = "mfhf-class-a";
    static final String MFHF_E = "mfhf-class-e";
    static final String MFHF_COAST = "mfhf-coast";
    static final String LEGACY_VHF_A = "legacy-vhf-class-a";
    static final String LEGACY_VHF_B = "legacy-vhf-class-b";
    static final String LEGACY_MFHF_A = "legacy-mfhf-class-a";
    static final String LEGACY_MFHF_B = "legacy-mfhf-class-b";
    static final String LEGACY_MFHF_COAST = "legacy-mfhf-coast";

    static final Predicate<Message> ANY_CALL = call -> true;

    /** Exchanges the height and the width of an area. */
    static final UnaryOperator<Message> SIDES_SWAPPED =
            rewriting(Field.ADDRESS, digits -> digits.replaceFirst("(..)(..)$", "$2$1"));

    private Calls() {}

    static Predicate<Message> having(Field field, int... codes) {
        return call -> codes.length == 0 ? call.has(field) : call.is(field, codes);
    }

    static Predicate<Message> ofKind(Kind... kinds) {
        return call -> List.of(kinds).contains(call.kind());
    }

    /** A change of one field to fixed symbols. */
    static UnaryOperator<Message> setting(Field field, Integer... symbols) {
        return call -> call.with(field, List.of(symbols));
    }

    /** A change of a field's digits, in a call that has the field and only digits in it. */
    static UnaryOperator<Message> rewriting(Field field, UnaryOperator<String> change) {
        return call -> {
            String digits = call.digits(field);
            return digits.isEmpty() || digits.contains("?") ? call : call.with(field, packed(change.apply(digits)));
        };
    }

    /** A change of the ten digits of a known position, wherever the call carries them. */
    static UnaryOperator<Message> moving(UnaryOperator<String> change) {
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

    private static List<Integer> packed(String digits) {
        return Symbols.parse(digits.replaceAll("..", "$0 "));
    }
}

package dsc.protocol;

import java.util.Locale;
import java.util.stream.Stream;

/** The {@code when} cell of a table, such as {@code band hf; format 120|123; address coast}. */
final class CallCondition {
    private CallCondition() {}

    static boolean holds(String cell, Call call) {
        return cell.isEmpty()
                || Stream.of(cell.toUpperCase(Locale.ROOT).split("; ", -1))
                        .map(term -> term.split(" ", 2))
                        .allMatch(words ->
                                Tables.alternatives(words[1]).stream().anyMatch(value -> holds(words[0], value, call)));
    }

    private static boolean holds(String name, String value, Call call) {
        return switch (name) {
            case "BAND" -> call.band() == Band.valueOf(value);
            case "KIND" -> LegacyKind.of(call) == LegacyKind.valueOf(value);
            default -> holds(Field.valueOf(name), value, call);
        };
    }

    private static boolean holds(Field field, String value, Call call) {
        return switch (value) {
            case "COAST" -> call.isCoast(field);
            case "NONE" -> call.field(field).filter(Symbols.none(6)::equals).isPresent();
            default -> call.has(field, Integer.parseInt(value));
        };
    }
}

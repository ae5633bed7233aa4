package dsc.protocol.check;

import dsc.protocol.Call;
import dsc.protocol.Edition;
import dsc.protocol.Field;
import dsc.protocol.Frame;
import dsc.protocol.Symbols;
import dsc.protocol.Words;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Findings on one field of a call. */
final class FieldFindings {
    private FieldFindings() {}

    static Finding judge(
            String id, String clause, Call call, Edition edition, Field field, boolean held, String expected) {
        return new Rule(id, clause, field.title())
                .judge(held, expected, text(call, field, edition))
                .at(slot(call, field));
    }

    /** That the field holds one of a few command symbols. The finding's id is the group, a dot and the field's id. */
    static Finding command(
            String group, String clause, Call call, Edition edition, Field field, List<Integer> allowed) {
        String expected = allowed.size() == 1
                ? Words.symbol(field, allowed.get(0), edition)
                : allowed.stream().map(String::valueOf).collect(Collectors.joining(", ", "one of ", ""));
        boolean held = allowed.contains(call.symbol(field).orElse(-1));
        return judge(group + "." + field.id(), clause, call, edition, field, held, expected);
    }

    /** The symbols, with their meaning where they have one. */
    static String text(Call call, Field field, Edition edition) {
        OptionalInt command = call.symbol(field);
        if (command.isPresent() && !Words.commands(field, edition).isEmpty()) {
            return Words.symbol(field, command.getAsInt(), edition);
        }
        String words = Words.field(call, field, edition);
        return call.field(field)
                .map(Symbols::text)
                .map(symbols -> words.contains("(" + symbols + ")") ? symbols : symbols + " (" + words + ")")
                .orElse(words);
    }

    /** The slot of the field's first DX copy. */
    static @Nullable Integer slot(Call call, Field field) {
        OptionalInt index = call.indexOf(field);
        return index.isPresent() ? Frame.dxSlot(index.getAsInt()) : null;
    }
}

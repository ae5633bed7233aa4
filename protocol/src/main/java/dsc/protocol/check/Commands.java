package dsc.protocol.check;

import dsc.protocol.Call;
import dsc.protocol.Edition;
import dsc.protocol.Field;
import dsc.protocol.Words;
import java.util.Arrays;
import java.util.stream.Collectors;

/** The rule that a field holds one of a few command symbols. */
final class Commands {
    private Commands() {}

    /** The finding's id is the group, a dot and the field's id. */
    static Finding expect(String group, String clause, Call call, Edition edition, Field field, int... allowed) {
        String expected = allowed.length == 1
                ? Words.symbol(field, allowed[0], edition)
                : Arrays.stream(allowed).mapToObj(String::valueOf).collect(Collectors.joining(", ", "one of ", ""));
        return new Rule(group + "." + field.id(), clause, field.title())
                .judge(call.has(field, allowed), expected, Observed.text(call, field, edition))
                .at(Observed.slot(call, field));
    }

    /** Every symbol that the edition assigns in a field. */
    static int[] assigned(Field field, Edition edition) {
        return Words.commands(field, edition).keySet().stream()
                .mapToInt(Integer::intValue)
                .toArray();
    }
}

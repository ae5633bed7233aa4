package dsc.protocol.check;

import dsc.protocol.Call;
import dsc.protocol.Edition;
import dsc.protocol.Field;
import dsc.protocol.Frame;
import dsc.protocol.Symbols;
import dsc.protocol.Words;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A field of a call as a finding shows it. */
final class Observed {
    private Observed() {}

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

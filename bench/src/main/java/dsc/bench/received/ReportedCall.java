package dsc.bench.received;

import dsc.bench.radio.CallKind;
import dsc.protocol.Call;
import dsc.protocol.Expansion;
import dsc.protocol.Field;
import dsc.protocol.Mmsi;
import dsc.protocol.Symbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * What a radio says that it received.
 *
 * @param fields the symbols as they are on the air, null where one cannot be read; no entry for a field left out
 * @param number the digits given for a network number, which may include its marker and padding; else empty
 * @param intact whether it passed its interface's own check; if not, the fault may be the line's
 * @param source the report as it came, to be quoted
 */
public record ReportedCall(
        Map<Field, List<@Nullable Integer>> fields, String number, Expanded expanded, boolean intact, String source) {
    /**
     * The report of a call's M.821 expansion.
     *
     * @param owners whose expansion each of its pieces is said to be
     * @param complete false while a piece that was announced has not come
     */
    public record Expanded(Expansion expansion, List<Mmsi> owners, boolean complete) {}

    /** A field in which a report and a call disagree, all in plain words. */
    public record Difference(String field, String expected, String observed) {}

    /** No symbols for a field that is left out. */
    public List<@Nullable Integer> field(Field field) {
        return fields.getOrDefault(field, List.of());
    }

    public OptionalInt symbol(Field field) {
        Integer first = field(field).isEmpty() ? null : field(field).get(0);
        return first == null ? OptionalInt.empty() : OptionalInt.of(first);
    }

    /** Empty when the format is not given. */
    public Optional<CallKind> kind() {
        boolean answer = symbol(Field.EOS).equals(OptionalInt.of(Symbols.EOS_ACK));
        return symbol(Field.FORMAT).stream()
                .mapToObj(format -> CallKind.of(format, symbol(Field.TC1).orElse(Symbols.NO_INFORMATION), answer))
                .findFirst();
    }

    /**
     * Where this differs from a call. A radio need not report the expansion, but what it reports must have been sent.
     *
     * @param expansion the specifiers and data sent after the call; empty if there were none
     */
    public List<Difference> differences(Call sent, List<Integer> expansion) {
        return new ReportComparison(this, sent).differences(Expansion.read(new ArrayList<>(expansion)));
    }
}

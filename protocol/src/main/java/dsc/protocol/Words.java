package dsc.protocol;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Plain words for symbols and fields. What has no meaning is shown as its symbols. */
public final class Words {
    private record Role(String field, Edition edition) {}

    private static final Map<Role, Map<Integer, String>> MEANINGS = new ConcurrentHashMap<>();

    private Words() {}

    /** The command symbols that an edition assigns in a field, in rising order; none for a field of digits. */
    public static Map<Integer, String> commands(Field field, Edition edition) {
        return new TreeMap<>(meanings(field, edition));
    }

    /** What a command symbol means in a field; empty if the edition does not assign it there. */
    public static Optional<String> meaning(Field field, int symbol, Edition edition) {
        return Optional.ofNullable(meanings(field, edition).get(symbol));
    }

    /** A command symbol with its meaning, such as {@code 117 (acknowledgement requested)}. */
    public static String symbol(Field field, int symbol, Edition edition) {
        return symbol + " (" + meaning(field, symbol, edition).orElse("unassigned") + ")";
    }

    /** What a field of a call says, such as {@code flooding} or {@code 14:30 UTC}; {@code absent} if it has none. */
    public static String field(Call call, Field field, Edition edition) {
        return call.field(field)
                .map(symbols -> read(call, field, symbols, edition).orElseGet(() -> meaningless(symbols)))
                .orElse("absent");
    }

    /** What an M.821 expansion says: its specifiers and data, with or without the end of sequence. */
    public static String expansion(List<@Nullable Integer> symbols) {
        return Expansion.read(symbols).toString();
    }

    static String meaningless(List<@Nullable Integer> symbols) {
        boolean unread = symbols.stream().anyMatch(symbol -> symbol == null);
        return (unread ? "unreadable (" : "invalid (") + Symbols.text(symbols) + ")";
    }

    private static Optional<String> read(Call call, Field field, List<@Nullable Integer> symbols, Edition edition) {
        return switch (field) {
            case ADDRESS ->
                call.has(Field.FORMAT, Symbols.FORMAT_AREA)
                        ? Area.of(symbols).map(Area::toString)
                        : Mmsi.of(symbols).map(Mmsi::toString);
            case SELF_ID -> Mmsi.of(symbols).map(Mmsi::toString);
            case DISTRESS_ID ->
                symbols.equals(Mmsi.UNKNOWN)
                        ? Optional.of("unknown")
                        : Mmsi.of(symbols).map(Mmsi::toString);
            case MESSAGE2 -> message(call, symbols);
            case TIME -> time(symbols);
            case NUMBER -> NetworkNumber.of(symbols).map(NetworkNumber::toString);
            default ->
                Optional.ofNullable(symbols.get(0))
                        .map(symbol -> meaning(field, symbol, edition).orElse("unassigned (" + symbol + ")"));
        };
    }

    private static Optional<String> time(List<@Nullable Integer> symbols) {
        if (symbols.equals(UtcTime.UNKNOWN)) {
            return Optional.of("unknown");
        }
        return symbols.equals(Symbols.none(UtcTime.SIZE))
                ? Optional.of("no information")
                : UtcTime.of(symbols).map(UtcTime::toString);
    }

    private static Optional<String> message(Call call, List<@Nullable Integer> symbols) {
        if (symbols.equals(Symbols.none(symbols.size()))) {
            return Optional.of("no information");
        }
        Optional<List<@Nullable Integer>> position = call.positionSymbols();
        if (position.isPresent()) {
            return position.get().equals(Position.UNKNOWN)
                    ? Optional.of("position unknown")
                    : call.position().map(Position::toString);
        }
        if (call.has(Field.TC1, Symbols.TC1_END_OF_CALL) && !call.has(Field.EOS, Symbols.EOS_REQUEST)) {
            return Symbols.digits(symbols.subList(0, Math.min(3, symbols.size())), 3)
                    .map(digits -> "duration " + digits.replaceAll("(..)(..)(..)", "$1:$2:$3"));
        }
        return FrequencyElement.ofMessage(symbols).map(elements -> {
            boolean single = elements.size() == 1 || elements.get(1).equals(FrequencyElement.ABSENT);
            return elements.stream()
                    .limit(single ? 1 : 2)
                    .distinct()
                    .map(FrequencyElement::toString)
                    .collect(Collectors.joining(" / "));
        });
    }

    private static Map<Integer, String> meanings(Field field, Edition edition) {
        Role role = new Role((field == Field.SUBSEQUENT ? Field.TC1 : field).id(), edition);
        return MEANINGS.computeIfAbsent(
                role,
                key -> Tables.read("symbols.csv", edition)
                        .filter(row -> row.get("role").equals(role.field()))
                        .collect(Collectors.toMap(
                                row -> Integer.valueOf(row.get("symbol")), row -> row.get("meaning"))));
    }
}

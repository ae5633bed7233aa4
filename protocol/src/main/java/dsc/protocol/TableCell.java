package dsc.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One cell of the call table: the command symbols, or the kinds of content, that a field may have. */
final class TableCell {
    /** The kinds of content, named as in the table. */
    private enum Kind {
        MMSI("an identity"),
        GROUP("a group identity"),
        AREA("an area"),
        SELF("the sender's identity"),
        UNKNOWN("five 126"),
        POS1("a position"),
        POS2("55 and a position"),
        POS4("a position and 126, or six 126"),
        NONE("six 126"),
        CHANNEL("two channel elements"),
        CHANNEL1("one channel element"),
        FREQ("two frequency elements"),
        DURATION("a duration"),
        UTC("a time"),
        NUMBER("a network number");

        private final String words;

        Kind(String words) {
            this.words = words;
        }
    }

    private record Range(int from, int to) {}

    private final Field field;
    private final Edition edition;
    private final List<Range> commands = new ArrayList<>();
    private final List<Kind> kinds = new ArrayList<>();

    TableCell(Field field, List<String> alternatives, Edition edition) {
        this.edition = edition;
        this.field = field;
        for (String alternative : alternatives) {
            if (Character.isDigit(alternative.charAt(0))) {
                String[] ends = alternative.split("-", -1);
                commands.add(new Range(Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1])));
            } else {
                kinds.add(Kind.valueOf(alternative));
            }
        }
    }

    boolean accepts(Call call) {
        List<@Nullable Integer> symbols = call.field(field).orElse(null);
        if (symbols == null) {
            return commands.isEmpty() && kinds.isEmpty();
        }
        int first = call.symbol(field).orElse(-1);
        return commands.stream().anyMatch(range -> first >= range.from() && first <= range.to())
                || kinds.stream().anyMatch(kind -> isKind(kind, call, symbols));
    }

    @Override
    public String toString() {
        List<String> words = commands.stream().map(this::words).collect(Collectors.toCollection(ArrayList::new));
        kinds.forEach(kind -> words.add(kind.words));
        return words.isEmpty() ? "absent" : String.join(" or ", words);
    }

    private String words(Range range) {
        return range.from() == range.to()
                ? Words.symbol(field, range.from(), edition)
                : range.from() + " to " + range.to();
    }

    private boolean isKind(Kind kind, Call call, List<@Nullable Integer> symbols) {
        int size = symbols.size();
        boolean own = symbols.equals(call.field(Field.SELF_ID).orElse(null));
        boolean position = call.has(field, Symbols.POSITION_FOLLOWS);
        return switch (kind) {
            case MMSI -> {
                // To acknowledge one's own alert is to cancel it (A1 §8.6), which has a row of its own.
                boolean cancel = own && call.has(Field.TC1, Symbols.TC1_DISTRESS_ACK);
                yield size == Mmsi.SIZE && !symbols.equals(Mmsi.UNKNOWN) && !cancel;
            }
            case GROUP, AREA, POS1 -> size == Mmsi.SIZE;
            case SELF -> size == Mmsi.SIZE && own;
            case UNKNOWN -> symbols.equals(Mmsi.UNKNOWN);
            case POS2 -> size == 6 && position;
            case POS4 -> size == 6 && symbols.subList(Position.SIZE, size).equals(Symbols.none(1));
            case NONE -> symbols.equals(Symbols.none(6));
            case CHANNEL -> size == 6 && !position;
            case CHANNEL1 -> size == 3;
            case FREQ -> (size == 6 || size == 8) && !position;
            case DURATION -> size == (call.band() == Band.VHF ? 3 : 6);
            case UTC -> size == UtcTime.SIZE;
            case NUMBER -> true;
        };
    }
}

package dsc.protocol;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds where each field of a call lies. Where the symbols that decide it are unread, the length decides. */
final class CallLayout {
    private static final int FORMAT_COPIES = 2;
    private static final int ALERT_BODY = 14;
    /** From the identity in distress to the subsequent communications. */
    private static final int DISTRESS_INFORMATION = 14;

    private static final int ONE_ELEMENT = 3;
    private static final int TWO_ELEMENTS = 6;
    private static final int TWO_WIDE_ELEMENTS = 8;

    record Span(int from, int to) {}

    private final List<@Nullable Integer> symbols;
    private final Map<Field, Span> spans = new EnumMap<>(Field.class);
    private int next;
    private int end;
    private boolean distress;

    CallLayout(Band band, List<@Nullable Integer> symbols) {
        this.symbols = symbols;
        int size = symbols.size();
        next = Math.min(FORMAT_COPIES, size);
        boolean closed = size > FORMAT_COPIES && Symbols.isEos(symbols.get(size - 1));
        end = closed ? size - 1 : size;
        if (size > 0) {
            takeBody(band, takeFormat());
        }
        if (!closed && left() > 0) {
            end--;
        }
        if (end < size) {
            spans.put(Field.EOS, new Span(end, size));
        }
    }

    Map<Field, Span> spans() {
        return spans;
    }

    List<@Nullable Integer> surplus() {
        return symbols.subList(next, end);
    }

    boolean distress() {
        return distress;
    }

    private int takeFormat() {
        boolean second = symbols.size() > 1 && !isFormat(at(0)) && (isFormat(at(1)) || at(0) < 0);
        int index = second ? 1 : 0;
        spans.put(Field.FORMAT, new Span(index, index + 1));
        if (isFormat(at(index))) {
            return at(index);
        }
        if (at(next) >= 100) {
            return Symbols.FORMAT_ALL_SHIPS;
        }
        return left() == ALERT_BODY ? Symbols.FORMAT_DISTRESS : Symbols.FORMAT_INDIVIDUAL;
    }

    private void takeBody(Band band, int format) {
        if (format == Symbols.FORMAT_DISTRESS) {
            take(Field.SELF_ID, Mmsi.SIZE);
            takeDistress();
            return;
        }
        if (format != Symbols.FORMAT_ALL_SHIPS) {
            take(Field.ADDRESS, Mmsi.SIZE);
        }
        int category = take(Field.CATEGORY, 1);
        take(Field.SELF_ID, Mmsi.SIZE);
        int tc1 = take(Field.TC1, 1);
        boolean named = tc1 == Symbols.TC1_DISTRESS_ACK || tc1 == Symbols.TC1_RELAY;
        boolean inCategory = category == Symbols.CATEGORY_DISTRESS;
        boolean fits = left() == DISTRESS_INFORMATION && format != Symbols.FORMAT_AUTOMATIC;
        if (named ? inCategory || left() >= DISTRESS_INFORMATION : inCategory && fits) {
            take(Field.DISTRESS_ID, Mmsi.SIZE);
            takeDistress();
            return;
        }
        take(Field.TC2, 1);
        if (format == Symbols.FORMAT_AUTOMATIC) {
            take(Field.MESSAGE2, sizeBeforeNumber(band));
            take(Field.NUMBER, left());
        } else if (tc1 != Symbols.TC1_POSITION && opensWideElement()) {
            take(Field.MESSAGE2, TWO_WIDE_ELEMENTS);
        } else {
            take(Field.MESSAGE2, TWO_ELEMENTS);
            boolean timed = tc1 == Symbols.TC1_POSITION || tc1 == Symbols.TC1_UNABLE || tc1 < 0;
            if (timed && left() >= UtcTime.SIZE) {
                take(Field.TIME, UtcTime.SIZE);
            }
        }
    }

    private void takeDistress() {
        distress = true;
        take(Field.NATURE, 1);
        take(Field.MESSAGE2, Position.SIZE);
        take(Field.TIME, UtcTime.SIZE);
        take(Field.SUBSEQUENT, 1);
    }

    private int sizeBeforeNumber(Band band) {
        for (int size = 0; size <= TWO_WIDE_ELEMENTS; size++) {
            if (at(next + size) == NetworkNumber.ODD || at(next + size) == NetworkNumber.EVEN) {
                return size;
            }
        }
        if (band == Band.VHF) {
            return ONE_ELEMENT;
        }
        return opensWideElement() ? TWO_WIDE_ELEMENTS : TWO_ELEMENTS;
    }

    private boolean opensWideElement() {
        boolean secondOnly = at(next + 3) == Symbols.NO_INFORMATION && at(next + 4) / 10 == 4;
        return left() >= TWO_WIDE_ELEMENTS && (at(next) / 10 == 4 || secondOnly);
    }

    /** Gives a field its symbols, as far as they go, and returns the first. */
    private int take(Field field, int size) {
        int to = Math.min(next + size, end);
        if (to == next) {
            return -1;
        }
        int first = at(next);
        spans.put(field, new Span(next, to));
        next = to;
        return first;
    }

    private int left() {
        return end - next;
    }

    /** The symbol at an index, or -1 where there is none to read. */
    private int at(int index) {
        Integer symbol = index < symbols.size() ? symbols.get(index) : null;
        return symbol == null ? -1 : symbol;
    }

    private static boolean isFormat(int symbol) {
        return switch (symbol) {
            case Symbols.FORMAT_AREA,
                    Symbols.FORMAT_DISTRESS,
                    Symbols.FORMAT_GROUP,
                    Symbols.FORMAT_ALL_SHIPS,
                    Symbols.FORMAT_INDIVIDUAL,
                    Symbols.FORMAT_AUTOMATIC -> true;
            default -> false;
        };
    }
}

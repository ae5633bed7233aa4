package dsc.protocol;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Symbols split into fields. Reading judges nothing: any symbols, however wrong, make a call. */
public final class Call {
    private final Band band;
    private final List<@Nullable Integer> symbols;
    private final CallLayout layout;

    private Call(Band band, List<@Nullable Integer> symbols) {
        this.band = band;
        this.symbols = Collections.unmodifiableList(new ArrayList<>(symbols));
        this.layout = new CallLayout(band, this.symbols);
    }

    /**
     * Splits a call, and never throws.
     *
     * @param symbols the format specifier twice, the fields, one end of sequence; null for an unread symbol
     */
    public static Call read(Band band, List<@Nullable Integer> symbols) {
        return new Call(band, symbols);
    }

    /** Puts fields in the order sent, with the format specifier twice. */
    public static List<Integer> join(Map<Field, List<Integer>> fields) {
        List<Integer> symbols = new ArrayList<>(fields.getOrDefault(Field.FORMAT, List.of()));
        for (Field field : Field.values()) {
            symbols.addAll(fields.getOrDefault(field, List.of()));
        }
        return List.copyOf(symbols);
    }

    public Band band() {
        return band;
    }

    public List<@Nullable Integer> symbols() {
        return symbols;
    }

    /** The fields that the call has, in the order sent. */
    public List<Field> fields() {
        return List.copyOf(layout.spans().keySet());
    }

    /** A field's symbols, too few of them if the call stops in it; empty if the call has no such field. */
    public Optional<List<@Nullable Integer>> field(Field field) {
        return Optional.ofNullable(layout.spans().get(field)).map(span -> symbols.subList(span.from(), span.to()));
    }

    /** The first symbol of a field; empty if the call has no such field or it could not be read. */
    public OptionalInt symbol(Field field) {
        Integer first = field(field).map(values -> values.get(0)).orElse(null);
        return first == null ? OptionalInt.empty() : OptionalInt.of(first);
    }

    /** Whether a field opens with one of the given symbols. */
    public boolean has(Field field, int... anyOf) {
        OptionalInt first = symbol(field);
        for (int candidate : anyOf) {
            if (first.equals(OptionalInt.of(candidate))) {
                return true;
            }
        }
        return false;
    }

    /** Where a field starts in {@link #symbols()}; see {@link Frame#dxSlot}. */
    public OptionalInt indexOf(Field field) {
        CallLayout.Span span = layout.spans().get(field);
        return span == null ? OptionalInt.empty() : OptionalInt.of(span.from());
    }

    /** The symbols after the last field and before the end of sequence, which a good call does not have. */
    public List<@Nullable Integer> surplus() {
        return layout.surplus();
    }

    /** The identity in the self-identity, the identity in distress, or an address that is not an area. */
    public Optional<Mmsi> identity(Field field) {
        boolean area = field == Field.ADDRESS && has(Field.FORMAT, Symbols.FORMAT_AREA);
        return area ? Optional.empty() : field(field).flatMap(Mmsi::of);
    }

    /** Whether a field holds the identity of a coast station. */
    public boolean isCoast(Field field) {
        return identity(field).filter(Mmsi::isCoast).isPresent();
    }

    /**
     * Whether this is no call, but the burst with which a radio on inland waterways names itself (ATIS):
     * the format specifier for national use, and ten digits.
     */
    public boolean isAtis() {
        return fields().equals(List.of(Field.FORMAT, Field.ADDRESS, Field.EOS))
                && symbols.size() == 2 + Mmsi.SIZE + 1
                && symbols.subList(0, 2).contains(Symbols.FORMAT_NATIONAL)
                && !has(Field.FORMAT, Symbols.FORMAT_INDIVIDUAL);
    }

    /** Whether the call is an alert, or an acknowledgement or relay that repeats an alert's fields. */
    public boolean carriesDistress() {
        return layout.distress();
    }

    /** The five symbols of the position in message 2, valid or not; empty if it holds something else. */
    public Optional<List<@Nullable Integer>> positionSymbols() {
        return field(Field.MESSAGE2).flatMap(message -> {
            if (carriesDistress()) {
                return Optional.of(message);
            }
            boolean answer = has(Field.TC1, Symbols.TC1_POSITION) && has(Field.EOS, Symbols.EOS_ACK);
            if (message.size() > Position.SIZE && (answer || field(Field.TIME).isPresent())) {
                boolean refusal = message.equals(Symbols.none(message.size()));
                return refusal ? Optional.empty() : Optional.of(message.subList(0, Position.SIZE));
            }
            return has(Field.MESSAGE2, Symbols.POSITION_FOLLOWS)
                    ? Optional.of(message.subList(1, message.size()))
                    : Optional.empty();
        });
    }

    /** The position in message 2, in any of its forms; empty if there is none or it is unknown or invalid. */
    public Optional<Position> position() {
        return positionSymbols().flatMap(Position::of);
    }

    /** One line of plain words, by M.493-16. */
    public String summary() {
        return summary(Edition.DEFAULT);
    }

    /** One line of plain words. */
    public String summary(Edition edition) {
        return CallSummary.of(this, edition);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Call call && band == call.band && symbols.equals(call.symbols);
    }

    @Override
    public int hashCode() {
        return Objects.hash(band, symbols);
    }

    @Override
    public String toString() {
        return Symbols.text(symbols);
    }
}

package dsc.protocol.notation;

import dsc.protocol.text.Plain;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A call, or part of one, as somebody describes it. It is not judged, since test signals are often wrong on purpose.
 *
 * @param entries in the order stated, which is the order in which an operator enters them
 */
public record CallSpec(List<Entry> entries) {
    public static final CallSpec EMPTY = new CallSpec(List.of());

    public record Entry(CallField field, CallValue value) {}

    public CallSpec {
        entries = List.copyOf(entries);
    }

    /**
     * Reads {@code name value, name value}.
     *
     * @param reader {@link CallNotation#read}, or one that knows more words
     */
    public static CallSpec parse(String text, BiFunction<CallField, String, CallValue> reader) {
        CallSpec spec = EMPTY;
        for (Term<CallField> term : CallNotation.terms(text)) {
            spec = spec.with(term.name(), reader.apply(term.name(), term.value()));
        }
        return spec;
    }

    /** With this as its last entry, in place of any earlier one for the field. */
    public CallSpec with(CallField field, CallValue value) {
        return new CallSpec(Stream.concat(without(field).entries.stream(), Stream.of(new Entry(field, value)))
                .toList());
    }

    public CallSpec with(CallField field, int symbol) {
        return with(field, new CallValue.Symbol(symbol));
    }

    public CallSpec with(CallSpec later) {
        CallSpec spec = this;
        for (Entry entry : later.entries) {
            spec = spec.with(entry.field, entry.value);
        }
        return spec;
    }

    public CallSpec without(CallField field) {
        return new CallSpec(
                entries.stream().filter(entry -> entry.field != field).toList());
    }

    public boolean has(CallField field) {
        return get(field).isPresent();
    }

    public Optional<CallValue> get(CallField field) {
        return entries.stream()
                .filter(entry -> entry.field == field)
                .map(Entry::value)
                .findFirst();
    }

    /** Empty also if the value is of another type, such as a keyword. */
    public <V extends CallValue> Optional<V> get(CallField field, Class<V> type) {
        return get(field).filter(type::isInstance).map(type::cast);
    }

    /** Whether a field is one of these command symbols. */
    public boolean is(CallField field, int... anyOf) {
        return Arrays.stream(anyOf)
                .anyMatch(symbol -> entries.contains(new Entry(field, new CallValue.Symbol(symbol))));
    }

    public int count(CallField field, int usual) {
        return get(field, CallValue.Count.class).map(CallValue.Count::count).orElse(usual);
    }

    /** The DSC frequencies in hertz; none if they are not stated. */
    public List<Long> frequencies() {
        return get(CallField.ON, CallValue.Frequencies.class)
                .map(CallValue.Frequencies::hertz)
                .orElse(List.of());
    }

    @Override
    public String toString() {
        return entries.stream()
                .map(entry -> Plain.word(entry.field) + " " + entry.value.text())
                .collect(Collectors.joining(", "));
    }
}

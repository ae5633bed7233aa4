package dsc.cli.encode;

import dsc.cli.input.FileNames;
import dsc.protocol.InputException;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** What a user wrote about one call, still as text. It notes which parts were used, so that none is lost. */
final class CallTexts {
    private final Map<Part, String> texts;
    private final Function<Part, String> place;
    private final Set<Part> used = EnumSet.noneOf(Part.class);

    /** @param place where a part stands, for messages: its option, or its file, line and column */
    CallTexts(Map<Part, String> texts, Function<Part, String> place) {
        this.texts = new EnumMap<>(Part.class);
        this.texts.putAll(texts);
        this.place = place;
    }

    boolean has(Part part) {
        return texts.containsKey(part);
    }

    /** Reads a part, and puts its place before whatever the reader objects to. */
    <T> Optional<T> read(Part part, Function<String, T> reader) {
        used.add(part);
        try {
            return Optional.ofNullable(texts.get(part)).map(String::strip).map(reader);
        } catch (InputException e) {
            throw error(part, String.valueOf(e.getMessage()));
        }
    }

    InputException error(Part part, String cause) {
        return new InputException(FileNames.printable(place.apply(part) + ": " + cause));
    }

    InputException missing(Part part) {
        return error(part, "this call needs it, but it is missing");
    }

    void requireAllUsed() {
        for (Part part : texts.keySet()) {
            if (!used.contains(part)) {
                throw error(
                        part,
                        has(Part.SYMBOLS)
                                ? "give either the symbols or named fields, not both"
                                : "this kind of call has no place for it");
            }
        }
    }
}

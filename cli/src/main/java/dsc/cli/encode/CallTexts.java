package dsc.cli.encode;

import dsc.cli.input.FileNames;
import dsc.protocol.Band;
import dsc.protocol.InputException;
import dsc.protocol.Position;
import dsc.protocol.notation.CallField;
import dsc.protocol.notation.CallNotation;
import dsc.protocol.notation.CallSpec;
import dsc.protocol.notation.CallValue;
import dsc.protocol.notation.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What a user wrote about one call, still as text.
 *
 * @param place where a field stands, for messages: its option, or its file, line and column
 */
record CallTexts(Map<CallField, String> texts, Function<CallField, String> place) {
    private static final List<CallField> DEGREES = List.of(CallField.LATITUDE, CallField.LONGITUDE);

    Band band() {
        return read(CallField.BAND, text -> {
            if (Stream.of("vhf", "hf", "mf", "mfhf").noneMatch(name -> Spelling.same(text, name))) {
                throw new InputException(Spelling.quoted(text) + " is not vhf or hf");
            }
            return Spelling.same(text, "vhf") ? Band.VHF : Band.HF;
        });
    }

    CallSpec spec() {
        CallNotation notation = new CallNotation(band());
        CallSpec spec = CallSpec.EMPTY;
        for (CallField field : texts.keySet()) {
            if (field != CallField.BAND && !DEGREES.contains(field)) {
                spec = spec.with(field, read(field, text -> notation.read(field, text)));
            }
        }
        if (DEGREES.stream().noneMatch(texts::containsKey)) {
            return spec;
        }
        if (spec.has(CallField.POSITION)) {
            throw error(CallField.POSITION, "give either the position or its latitude and longitude, not both");
        }
        Position position = Position.ofDegrees(degrees(CallField.LATITUDE, 90), degrees(CallField.LONGITUDE, 180));
        return spec.with(CallField.POSITION, new CallValue.Place(position));
    }

    InputException error(CallField field, String cause) {
        return new InputException(FileNames.printable(place.apply(field) + ": " + cause));
    }

    InputException missing(CallField field) {
        return error(field, field == CallField.BAND ? "say vhf or hf" : "this call needs it, but it is missing");
    }

    /** Puts a field's place before whatever the reader objects to. */
    private <T> T read(CallField field, Function<String, T> reader) {
        String text = Optional.ofNullable(texts.get(field)).orElseThrow(() -> missing(field));
        try {
            return reader.apply(text.strip());
        } catch (InputException e) {
            throw error(field, String.valueOf(e.getMessage()));
        }
    }

    private double degrees(CallField field, int limit) {
        return read(field, text -> {
            String number = text.replace(',', '.').replace('\u2212', '-');
            if (!number.matches("[-+]?[0-9]{0,3}\\.?[0-9]{1,20}([eE][-+]?[0-9]{1,2})?")
                    || Math.abs(Double.parseDouble(number)) > limit) {
                throw new InputException(Spelling.quoted(text) + " is not decimal degrees up to ±" + limit);
            }
            return Double.parseDouble(number);
        });
    }
}

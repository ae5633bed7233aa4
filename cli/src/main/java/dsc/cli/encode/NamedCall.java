package dsc.cli.encode;

import dsc.protocol.Area;
import dsc.protocol.Band;
import dsc.protocol.Call;
import dsc.protocol.Field;
import dsc.protocol.FrequencyElement;
import dsc.protocol.InputException;
import dsc.protocol.Mmsi;
import dsc.protocol.NetworkNumber;
import dsc.protocol.Position;
import dsc.protocol.Symbols;
import dsc.protocol.UtcTime;
import dsc.protocol.notation.Spelling;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Lays out a call from named fields. It judges nothing, since test signals are often wrong on purpose. */
final class NamedCall {
    private static final int ROUTINE = 100;
    private static final int SAFETY = 108;
    private static final int UNDESIGNATED = 107;
    private static final int F3E_TELEPHONY = 100;
    private static final int J3E_TELEPHONY = 109;
    private static final int TWO_ELEMENTS = 6;

    /** Below any DSC frequency: 12,290 with a thousands mark would otherwise pass as 12.29 kHz. */
    private static final int LOWEST_HZ = 100_000;

    private final CallTexts request;
    private final Band band;
    private final Map<Field, List<Integer>> fields = new EnumMap<>(Field.class);
    private Optional<Position> position = Optional.empty();

    NamedCall(CallTexts request, Band band) {
        this.request = request;
        this.band = band;
        int format = command(Field.FORMAT, Part.FORMAT, request.has(Part.FORMAT) ? 0 : impliedFormat());
        fields.put(
                Field.SELF_ID,
                request.read(Part.SELF_ID, Mmsi::parse)
                        .orElseThrow(() -> request.missing(Part.SELF_ID))
                        .symbols());
        if (format == Symbols.FORMAT_DISTRESS) {
            distress();
        } else {
            addressed(format);
        }
        boolean individual = format == Symbols.FORMAT_INDIVIDUAL || format == Symbols.FORMAT_AUTOMATIC;
        command(Field.EOS, Part.EOS, individual ? Symbols.EOS_REQUEST : Symbols.EOS_OTHER);
    }

    List<Integer> symbols() {
        return Call.join(fields);
    }

    /** The position, if it has parts of a minute that only an expansion can carry. */
    Optional<Position> finePosition() {
        return position.filter(place -> !place.equals(place.rounded()));
    }

    private int impliedFormat() {
        Optional<String> address = request.read(Part.ADDRESS, text -> text);
        if (address.isPresent()) {
            return !address.get().matches("[0-9]+")
                    ? Symbols.FORMAT_AREA
                    : request.has(Part.NUMBER)
                            ? Symbols.FORMAT_AUTOMATIC
                            : address.get().matches("0[1-9].*") ? Symbols.FORMAT_GROUP : Symbols.FORMAT_INDIVIDUAL;
        }
        if (request.has(Part.NATURE) && !request.has(Part.TC1)) {
            return Symbols.FORMAT_DISTRESS;
        }
        throw request.error(Part.FORMAT, "it is missing; give the format, an address, or the call's symbols");
    }

    private void addressed(int format) {
        if (format != Symbols.FORMAT_ALL_SHIPS) {
            Function<String, List<Integer>> address = text -> format == Symbols.FORMAT_AREA
                    ? Area.parse(text).symbols()
                    : Mmsi.parse(text).symbols();
            fields.put(
                    Field.ADDRESS,
                    request.read(Part.ADDRESS, address).orElseThrow(() -> request.missing(Part.ADDRESS)));
        }
        int tc1 = command(Field.TC1, Part.TC1, telephony());
        if (tc1 == Symbols.TC1_DISTRESS_ACK || tc1 == Symbols.TC1_RELAY) {
            command(Field.CATEGORY, Part.CATEGORY, Symbols.CATEGORY_DISTRESS);
            fields.put(
                    Field.DISTRESS_ID,
                    known(Part.DISTRESS_ID, Mmsi::parse).map(Mmsi::symbols).orElse(Mmsi.UNKNOWN));
            distress();
            return;
        }
        boolean safety = tc1 == Symbols.TC1_TEST
                || tc1 == Symbols.TC1_POSITION
                || format == Symbols.FORMAT_ALL_SHIPS
                || format == Symbols.FORMAT_AREA;
        command(Field.CATEGORY, Part.CATEGORY, safety ? SAFETY : ROUTINE);
        command(Field.TC2, Part.TC2, Symbols.NO_INFORMATION);
        fields.put(Field.MESSAGE2, request.read(Part.MESSAGE2, Symbols::parse).orElseGet(() -> message(format, tc1)));
        if (tc1 == Symbols.TC1_POSITION && (namesPosition() || request.has(Part.TIME))) {
            time();
        }
        if (format == Symbols.FORMAT_AUTOMATIC) {
            request.read(Part.NUMBER, NetworkNumber::parse)
                    .ifPresent(number -> fields.put(Field.NUMBER, number.symbols()));
        }
    }

    private void distress() {
        command(Field.NATURE, Part.NATURE, UNDESIGNATED);
        fields.put(Field.MESSAGE2, request.read(Part.MESSAGE2, Symbols::parse).orElseGet(this::position));
        time();
        command(Field.SUBSEQUENT, Part.SUBSEQUENT, telephony());
    }

    /** Message 2 of a call that carries no distress (M.493-16 Table A1-7). */
    private List<Integer> message(int format, int tc1) {
        if (namesPosition()) {
            List<Integer> symbols = new ArrayList<>(position());
            if (tc1 == Symbols.TC1_POSITION) {
                symbols.add(Symbols.NO_INFORMATION);
            } else {
                symbols.add(0, Symbols.POSITION_FOLLOWS);
            }
            return symbols;
        }
        if (tc1 == Symbols.TC1_POSITION) {
            return Symbols.none(TWO_ELEMENTS);
        }
        FrequencyElement receive = element(Part.FREQUENCY);
        return format == Symbols.FORMAT_AUTOMATIC && band == Band.VHF
                ? receive.symbols()
                : FrequencyElement.message(receive, element(Part.TX_FREQUENCY));
    }

    private FrequencyElement element(Part part) {
        FrequencyElement element =
                request.read(part, text -> FrequencyElement.parse(band, text)).orElse(FrequencyElement.ABSENT);
        boolean hertz = element.form() == FrequencyElement.Form.FREQUENCY
                || element.form() == FrequencyElement.Form.FINE_FREQUENCY;
        if (hertz && element.value() < LOWEST_HZ) {
            throw request.error(part, element + " is too low; write kilohertz with no thousands mark, as in 12290");
        }
        return element;
    }

    private boolean namesPosition() {
        return request.has(Part.POSITION) || request.has(Part.LATITUDE) || request.has(Part.LONGITUDE);
    }

    private List<Integer> position() {
        if (request.has(Part.POSITION) || !namesPosition()) {
            position = known(Part.POSITION, Position::parse);
        } else {
            position = Optional.of(Position.ofDegrees(degrees(Part.LATITUDE, 90), degrees(Part.LONGITUDE, 180)));
        }
        return position.map(Position::symbols).orElse(Position.UNKNOWN);
    }

    private double degrees(Part part, int limit) {
        return request.read(part, text -> {
                    String number = text.replace(',', '.').replace('\u2212', '-');
                    if (!number.matches("[-+]?[0-9]{0,3}\\.?[0-9]{1,20}([eE][-+]?[0-9]{1,2})?")
                            || Math.abs(Double.parseDouble(number)) > limit) {
                        throw new InputException(Spelling.quoted(text) + " is not decimal degrees up to ±" + limit);
                    }
                    return Double.parseDouble(number);
                })
                .orElseThrow(() -> request.missing(part));
    }

    private void time() {
        fields.put(
                Field.TIME,
                known(Part.TIME, UtcTime::parse).map(UtcTime::symbols).orElse(UtcTime.UNKNOWN));
    }

    private <T> Optional<T> known(Part part, Function<String, T> reader) {
        return request.read(
                        part,
                        text -> Spelling.same(text, "unknown") ? Optional.<T>empty() : Optional.of(reader.apply(text)))
                .flatMap(value -> value);
    }

    private int command(Field field, Part part, int usual) {
        int symbol = request.read(part, text -> Commands.symbol(field, text)).orElse(usual);
        fields.put(field, List.of(symbol));
        return symbol;
    }

    private int telephony() {
        return band == Band.VHF ? F3E_TELEPHONY : J3E_TELEPHONY;
    }
}

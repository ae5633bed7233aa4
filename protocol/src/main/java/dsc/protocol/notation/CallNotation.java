package dsc.protocol.notation;

import dsc.protocol.Area;
import dsc.protocol.Band;
import dsc.protocol.FrequencyElement;
import dsc.protocol.InputException;
import dsc.protocol.Mmsi;
import dsc.protocol.NetworkNumber;
import dsc.protocol.Position;
import dsc.protocol.Symbols;
import dsc.protocol.UtcTime;
import dsc.protocol.notation.CallValue.Keyword;
import dsc.protocol.text.Plain;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the values of a call's fields from text. */
public record CallNotation(Band band) {
    private static final int LOWEST_KHZ = 400;
    private static final int HIGHEST_KHZ = 174_000;
    private static final Pattern AREA = Pattern.compile("(?i)[0-9].*[NS].*[EW].*");
    private static final Pattern SYMBOL_LIST = Pattern.compile("[0-9\\s,;]+");

    /** A radiotelephone channel's number is its band in MHz and two digits, or on MF lies from 240 to 299. */
    private static final Pattern HF_CHANNEL = Pattern.compile("(4|6|8|12|16|18|22|25)[0-5][0-9]|2[4-9][0-9]");

    /** Splits {@code name value, name value}, and refuses a gloss that contradicts its symbol. */
    public static List<Term<CallField>> terms(String text) {
        List<Term<CallField>> terms = Term.parse(CallField::parse, text);
        terms.forEach(term -> term.name().onAir().ifPresent(f -> SymbolNames.requireTrueGlosses(f, term.written())));
        return terms;
    }

    /** Hertz, from a list such as {@code 2187.5 8414.5} or {@code 2187.5 kHz 8.4145 MHz}. */
    public static List<Long> frequencies(String text) {
        return Arrays.stream(text.strip().split(" +(?=[-+0-9])"))
                .map(one -> Quantity.read(one, Unit.KILOHERTZ))
                .map(khz -> Math.round(Numbers.within(khz, LOWEST_KHZ, HIGHEST_KHZ, "a frequency in kHz") * 1000))
                .toList();
    }

    public CallValue read(CallField field, String text) {
        boolean sent = field.onAir().isPresent() || field == CallField.EXPANSION;
        if (sent && text.startsWith("[") && text.endsWith("]")) {
            return new CallValue.Literal(Symbols.parse(text));
        }
        return keyword(field, text).<CallValue>map(keyword -> keyword).orElseGet(() -> value(field, text));
    }

    /** The keyword that a text is, if the field takes it. */
    public static Optional<Keyword> keyword(CallField field, String text) {
        return Stream.concat(field.onAir().stream().map(sent -> Keyword.ABSENT), keywords(field).stream())
                .filter(keyword -> Spelling.same(text, keyword.name()))
                .findFirst();
    }

    private static List<Keyword> keywords(CallField field) {
        return switch (field) {
            case ADDRESS, SELF_ID, DISTRESS_ID, POSITION, TIME -> List.of(Keyword.UNKNOWN);
            case WORKING -> List.of(Keyword.POSITION);
            case ECC -> List.of(Keyword.WRONG);
            case EXPANSION -> List.of(Keyword.NONE);
            case EXPANDED -> List.of(Keyword.LAST, Keyword.ALL);
            case ON, RANGE -> List.of(Keyword.DEFAULT);
            case METHOD -> List.of(Keyword.SINGLE, Keyword.MULTI, Keyword.DEFAULT);
            case STEP -> List.of(Keyword.REQUEST, Keyword.START, Keyword.TEST, Keyword.END);
            default -> List.of();
        };
    }

    private CallValue value(CallField field, String text) {
        return switch (field) {
            case FORMAT, CATEGORY, TC1, TC2, NATURE, SUBSEQUENT, EOS ->
                new CallValue.Symbol(SymbolNames.parse(field.onAir().orElseThrow(), band, text));
            case ECC -> new CallValue.Symbol(SymbolNames.number(text));
            case ADDRESS -> value(AREA.matcher(text).matches() ? CallField.AREA : CallField.SELF_ID, text);
            case SELF_ID, DISTRESS_ID -> new CallValue.Identity(Mmsi.parse(text));
            case AREA -> new CallValue.Region(Area.parse(text));
            case POSITION, CENTRE -> new CallValue.Place(Position.parse(text));
            case EXPANSION -> value(SYMBOL_LIST.matcher(text).matches() ? CallField.SYMBOLS : CallField.POSITION, text);
            case TIME -> new CallValue.Time(UtcTime.parse(text));
            case WORKING -> new CallValue.Working(WorkingChannel.parse(band, text));
            case FREQUENCY, TX_FREQUENCY -> element(text);
            case CHANNEL -> element(HF_CHANNEL.matcher(text).matches() ? "ch" + text : text);
            case MESSAGE2, SYMBOLS -> new CallValue.Literal(Symbols.parse(text));
            case NUMBER -> new CallValue.Telephone(NetworkNumber.parse(text));
            case ON -> new CallValue.Frequencies(frequencies(text));
            case DOTS, TIMES -> new CallValue.Count(Numbers.whole(text));
            case RANGE -> new CallValue.Count(Numbers.whole(Plain.number(Quantity.read(text, Unit.NAUTICAL_MILE))));
            case EXPANDED ->
                new CallValue.Ordinals(
                        Arrays.stream(text.split(" ")).map(Numbers::whole).toList());
            case METHOD, STEP ->
                throw Spelling.noneOf(
                        text, keywords(field).stream().map(Keyword::text).toList());
            case BAND, LATITUDE, LONGITUDE ->
                throw new InputException("\"" + Plain.word(field) + "\" is only for dsc encode");
        };
    }

    private CallValue element(String text) {
        FrequencyElement element = WorkingChannel.element(band, text);
        return new CallValue.Working(new WorkingChannel(List.of(element)));
    }
}

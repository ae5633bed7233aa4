package dsc.bench.nmea;

import dsc.bench.files.Spelling;
import dsc.bench.nmea.CallReport.Difference;
import dsc.bench.radio.CallKind;
import dsc.protocol.Call;
import dsc.protocol.Edition;
import dsc.protocol.Expansion;
import dsc.protocol.Field;
import dsc.protocol.FrequencyElement;
import dsc.protocol.NetworkNumber;
import dsc.protocol.Position;
import dsc.protocol.Symbols;
import dsc.protocol.UtcTime;
import dsc.protocol.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds a report against the call that was sent. Each field has the set of spellings that say the same thing. */
final class Comparison {
    private static final String NOTHING = "nothing";
    private static final String EXPANSION = "expansion";
    private static final int COARSE_STEP_HZ = 100;

    private final CallReport report;
    private final DscSentence dsc;
    private final Call sent;
    private final CallKind kind;
    private final List<Difference> found = new ArrayList<>();

    Comparison(CallReport report, Call sent) {
        this.report = report;
        this.dsc = report.dsc();
        this.sent = sent;
        this.kind = CallKind.of(sent);
    }

    List<Difference> differences(Expansion expansion) {
        kind();
        address();
        category();
        if (!dsc.inAlertFormat()) {
            command(Field.TC1, DscSentence.NATURE_OR_TC1);
        }
        if (sent.carriesDistress()) {
            casualty();
            command(Field.NATURE, dsc.natureField());
            command(Field.SUBSEQUENT, DscSentence.MODE_OR_TC2);
        } else {
            command(Field.TC2, DscSentence.MODE_OR_TC2);
        }
        sent.positionSymbols().ifPresentOrElse(this::position, this::working);
        timeOrNumber();
        eos();
        expansion(expansion);
        return List.copyOf(found);
    }

    private void kind() {
        boolean cancel =
                kind == CallKind.DISTRESS_ACK && sent.identity(Field.SELF_ID).equals(sent.identity(Field.DISTRESS_ID));
        if (!dsc.kind().equals(Optional.of(kind))) {
            String observed =
                    dsc.kind().map(read -> title(read, dsc.isCancel())).orElse(NOTHING);
            found.add(new Difference("kind of call", title(kind, cancel), observed));
        } else if (!(cancel && dsc.inAlertFormat())) {
            command(Field.FORMAT, DscSentence.FORMAT);
        }
    }

    private void address() {
        Set<String> spellings = identity(Field.SELF_ID);
        if (sent.has(Field.FORMAT, Symbols.FORMAT_AREA)) {
            spellings.add(digits(Field.ADDRESS));
            expect("area", words(Field.ADDRESS), DscSentence.ADDRESS, spellings);
        } else {
            expect("caller", words(Field.SELF_ID), DscSentence.ADDRESS, spellings);
        }
    }

    private void category() {
        String written = dsc.sentence().field(DscSentence.CATEGORY);
        // Position replies were routine calls in earlier editions, and radios still report them so.
        boolean asBefore = kind == CallKind.POSITION_REPLY && written.equals("00");
        if (!written.isEmpty() && !asBefore) {
            expectSymbol(
                    Field.CATEGORY,
                    sent.symbol(Field.CATEGORY).orElse(Symbols.CATEGORY_DISTRESS),
                    DscSentence.CATEGORY);
        }
    }

    private void casualty() {
        Field field = kind == CallKind.DISTRESS_ALERT ? Field.SELF_ID : Field.DISTRESS_ID;
        Set<String> spellings = identity(field);
        if (kind == CallKind.DISTRESS_ALERT || sent.identity(field).isEmpty()) {
            spellings.add("");
        }
        if (sent.identity(field).isEmpty()) {
            spellings.add("9999999999");
        }
        expect(Field.DISTRESS_ID.title(), words(field), DscSentence.DISTRESS_ID, spellings);
    }

    private void position(List<@Nullable Integer> symbols) {
        Set<String> spellings = new HashSet<>(List.of(Digits.of(symbols), digits(Field.MESSAGE2)));
        if (Position.of(symbols).isEmpty()) {
            spellings.addAll(List.of("", Digits.of(Position.UNKNOWN)));
        }
        expect("position", words(Field.MESSAGE2), DscSentence.POSITION_OR_WORKING, spellings);
    }

    private void working() {
        List<@Nullable Integer> message = sent.field(Field.MESSAGE2).orElse(List.of());
        Set<String> spellings = new HashSet<>(List.of(Digits.of(message)));
        if (message.equals(Symbols.none(message.size()))) {
            spellings.add("");
        } else {
            FrequencyElement.ofMessage(message).ifPresent(elements -> addSpellings(elements, spellings));
        }
        expect("channel or frequency", words(Field.MESSAGE2), DscSentence.POSITION_OR_WORKING, spellings);
    }

    private static void addSpellings(List<FrequencyElement> elements, Set<String> spellings) {
        FrequencyElement first = elements.get(0);
        FrequencyElement last = elements.get(elements.size() - 1);
        boolean single = last.equals(first) || last.equals(FrequencyElement.ABSENT);
        for (String one : spellings(first)) {
            if (single) {
                spellings.addAll(List.of(one, one + one));
            }
            spellings(last).forEach(two -> spellings.add(one + two));
        }
    }

    /** The sentence is laid out for six digits, so a frequency in steps of 10 Hz may be cut or rounded. */
    private static List<String> spellings(FrequencyElement element) {
        if (element.form() != FrequencyElement.Form.FINE_FREQUENCY) {
            return List.of(Digits.of(element.symbols()));
        }
        Stream<String> coarse = Stream.of(element.value(), element.value() + COARSE_STEP_HZ / 2)
                .map(hertz ->
                        Integer.toString(1_000_000 + hertz / COARSE_STEP_HZ).substring(1));
        return Stream.concat(Stream.of(Digits.of(element.symbols())), coarse).toList();
    }

    private void timeOrNumber() {
        if (sent.field(Field.NUMBER).isPresent()) {
            Set<String> spellings = new HashSet<>(
                    List.of(digits(Field.NUMBER), digits(Field.NUMBER).substring(2)));
            sent.field(Field.NUMBER).flatMap(NetworkNumber::of).ifPresent(number -> spellings.add(number.digits()));
            expect(Field.NUMBER.title(), words(Field.NUMBER), DscSentence.TIME_OR_NUMBER, spellings);
            return;
        }
        Set<String> spellings = new HashSet<>(List.of(digits(Field.TIME)));
        if (sent.field(Field.TIME).flatMap(UtcTime::of).isEmpty()) {
            spellings.addAll(List.of("", Digits.of(UtcTime.UNKNOWN)));
        }
        expect(Field.TIME.title(), words(Field.TIME), DscSentence.TIME_OR_NUMBER, spellings);
    }

    private void eos() {
        OptionalInt observed = dsc.eos();
        // Without the letter, an acknowledgement would read as a new call. An alert is one whatever its letter.
        boolean needless =
                kind == CallKind.DISTRESS_ALERT || (observed.isEmpty() && !sent.has(Field.EOS, Symbols.EOS_ACK));
        if (!needless && !observed.equals(sent.symbol(Field.EOS))) {
            found.add(new Difference(
                    Field.EOS.title(), named(Field.EOS, sent.symbol(Field.EOS)), named(Field.EOS, observed)));
        }
    }

    private void expansion(Expansion expansion) {
        if (!report.complete()) {
            found.add(new Difference(EXPANSION, "the DSE sentence that the report announces", NOTHING));
        }
        Set<String> owners = identity(Field.SELF_ID);
        owners.addAll(identity(Field.DISTRESS_ID));
        boolean nameless = sent.carriesDistress()
                && kind != CallKind.DISTRESS_ALERT
                && sent.identity(Field.DISTRESS_ID).isEmpty();
        report.dse().stream()
                .flatMap(dse -> dse.identity().stream())
                .filter(owner -> !nameless && !owners.contains(owner.digits()))
                .forEach(owner ->
                        found.add(new Difference("identity of the expansion", words(Field.SELF_ID), owner.digits())));
        for (Expansion.Part part : report.expansion().parts()) {
            boolean blank =
                    expansion.parts().isEmpty() && Digits.of(part.data()).matches("0*");
            if (!blank && !expansion.parts().contains(part)) {
                found.add(new Difference(
                        EXPANSION, expansion.parts().isEmpty() ? NOTHING : expansion.toString(), part.toString()));
            }
        }
    }

    private void command(Field field, int number) {
        sent.symbol(field).ifPresent(symbol -> {
            if (symbol != Symbols.NO_INFORMATION
                    || !dsc.sentence().field(number).isEmpty()) {
                expectSymbol(field, symbol, number);
            }
        });
    }

    private void expectSymbol(Field field, int symbol, int number) {
        String written = dsc.sentence().field(number);
        OptionalInt observed = Digits.command(written);
        if (!observed.equals(OptionalInt.of(symbol))) {
            String shown = observed.isPresent() ? named(field, observed) : shown(written);
            found.add(new Difference(field.title(), named(field, OptionalInt.of(symbol)), shown));
        }
    }

    private void expect(String field, String expected, int number, Set<String> spellings) {
        String written = dsc.sentence().field(number);
        if (!spellings.contains(written)) {
            found.add(new Difference(field, expected, shown(written) + meaning(number)));
        }
    }

    private String meaning(int number) {
        Optional<String> meaning =
                number == DscSentence.POSITION_OR_WORKING ? dsc.position().map(Position::toString) : Optional.empty();
        return meaning.map(words -> " (" + words + ")").orElse("");
    }

    /** With and without the tenth digit. */
    private Set<String> identity(Field field) {
        Set<String> spellings = new HashSet<>(List.of(digits(field)));
        sent.identity(field).ifPresent(mmsi -> spellings.addAll(List.of(mmsi.digits(), mmsi.digits() + "0")));
        return spellings;
    }

    private String digits(Field field) {
        return Digits.of(sent.field(field).orElse(List.of()));
    }

    private String words(Field field) {
        return sent.field(field).isPresent() ? Words.field(sent, field, Edition.M493_16) : NOTHING;
    }

    private static String named(Field field, OptionalInt symbol) {
        if (symbol.isEmpty()) {
            return NOTHING;
        }
        boolean current =
                Words.meaning(field, symbol.getAsInt(), Edition.M493_16).isPresent();
        return Words.symbol(field, symbol.getAsInt(), current ? Edition.M493_16 : Edition.LEGACY);
    }

    private static String shown(String written) {
        return written.isEmpty() ? NOTHING : Spelling.quoted(written);
    }

    private static String title(CallKind kind, boolean cancel) {
        return cancel ? "self-cancel" : Spelling.id(kind);
    }
}

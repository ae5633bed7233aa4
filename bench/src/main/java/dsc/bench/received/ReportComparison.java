package dsc.bench.received;

import dsc.bench.radio.CallKind;
import dsc.bench.received.ReportedCall.Difference;
import dsc.protocol.Call;
import dsc.protocol.Edition;
import dsc.protocol.Expansion;
import dsc.protocol.Field;
import dsc.protocol.FrequencyElement;
import dsc.protocol.Mmsi;
import dsc.protocol.NetworkNumber;
import dsc.protocol.Position;
import dsc.protocol.Symbols;
import dsc.protocol.UtcTime;
import dsc.protocol.Words;
import dsc.protocol.notation.Spelling;
import dsc.protocol.text.Plain;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds a report against the call that was sent. A field may be left out where nothing is lost by it. */
final class ReportComparison {
    private static final String NOTHING = "nothing";
    private static final int COARSE_STEP_HZ = 100;

    private final ReportedCall report;
    private final Call sent;
    private final CallKind kind;
    private final List<Difference> found = new ArrayList<>();

    ReportComparison(ReportedCall report, Call sent) {
        this.report = report;
        this.sent = sent;
        this.kind = CallKind.of(sent);
    }

    List<Difference> differences(Expansion expansion) {
        kind();
        if (sent.has(Field.FORMAT, Symbols.FORMAT_AREA)) {
            // An interface with one place for both may give the sender instead of the area.
            expect("area", Field.ADDRESS, same(Field.ADDRESS) || names(Field.ADDRESS, Field.SELF_ID));
        } else {
            expect("caller", Field.SELF_ID, names(Field.SELF_ID, Field.SELF_ID));
        }
        // Position replies were routine calls in earlier editions, and radios still report them so.
        boolean asBefore = kind == CallKind.POSITION_REPLY && is(Field.CATEGORY, List.of(Symbols.CATEGORY_ROUTINE));
        if (!leftOut(Field.CATEGORY) && !asBefore) {
            command(Field.CATEGORY, sent.symbol(Field.CATEGORY).orElse(Symbols.CATEGORY_DISTRESS));
        }
        Stream.of(Field.TC1, Field.TC2, Field.NATURE, Field.SUBSEQUENT).forEach(this::command);
        if (sent.carriesDistress()) {
            expect(Field.DISTRESS_ID.title(), Field.DISTRESS_ID, casualty());
        }
        sent.positionSymbols()
                .ifPresentOrElse(
                        position -> expect("position", Field.MESSAGE2, position(position)),
                        () -> expect("channel or frequency", Field.MESSAGE2, working()));
        sent.field(Field.NUMBER).ifPresentOrElse(this::number, this::time);
        // Without its end, an acknowledgement would read as a new call. An alert is one whatever its end.
        if (kind != CallKind.DISTRESS_ALERT && (!leftOut(Field.EOS) || sent.has(Field.EOS, Symbols.EOS_ACK))) {
            command(Field.EOS);
        }
        expansion(expansion);
        return List.copyOf(found);
    }

    private void kind() {
        if (report.kind().equals(Optional.of(kind))) {
            command(Field.FORMAT);
            return;
        }
        boolean ownSent = sent.identity(Field.SELF_ID).equals(sent.identity(Field.DISTRESS_ID));
        boolean ownReported = report.field(Field.SELF_ID).equals(report.field(Field.DISTRESS_ID));
        String observed = report.kind().map(read -> title(read, ownReported)).orElse(NOTHING);
        found.add(new Difference("kind of call", title(kind, ownSent), observed));
    }

    private boolean casualty() {
        if (kind == CallKind.DISTRESS_ALERT) {
            return leftOut(Field.DISTRESS_ID);
        }
        return names(Field.DISTRESS_ID, Field.DISTRESS_ID) || (nameless() && unknown(Field.DISTRESS_ID, Mmsi.UNKNOWN));
    }

    private boolean position(List<@Nullable Integer> symbols) {
        return same(Field.MESSAGE2)
                || is(Field.MESSAGE2, symbols)
                || (Position.of(symbols).isEmpty() && unknown(Field.MESSAGE2, Position.UNKNOWN));
    }

    /** One element stands for two where the second is absent or the same (M.493-16 A1 §8.3.2). */
    private boolean working() {
        List<@Nullable Integer> message = sent.field(Field.MESSAGE2).orElse(List.of());
        if (same(Field.MESSAGE2) || (leftOut(Field.MESSAGE2) && message.equals(Symbols.none(message.size())))) {
            return true;
        }
        List<FrequencyElement> due = FrequencyElement.ofMessage(message).orElse(List.of());
        List<FrequencyElement> given = FrequencyElement.of(report.field(Field.MESSAGE2))
                .map(List::of)
                .or(() -> FrequencyElement.ofMessage(report.field(Field.MESSAGE2)))
                .orElse(List.of());
        if (due.isEmpty() || given.isEmpty() || !agree(given.get(0), due.get(0))) {
            return false;
        }
        FrequencyElement second = due.get(due.size() - 1);
        FrequencyElement last = given.get(given.size() - 1);
        boolean single = second.equals(due.get(0)) || second.equals(FrequencyElement.ABSENT);
        return (single && agree(last, due.get(0))) || (given.size() > 1 && agree(last, second));
    }

    /** An interface laid out for six digits may cut or round a frequency in steps of 10 Hz. */
    private static boolean agree(FrequencyElement given, FrequencyElement due) {
        int above = given.value() - due.value();
        boolean coarse =
                due.form() == FrequencyElement.Form.FINE_FREQUENCY && given.form() == FrequencyElement.Form.FREQUENCY;
        return given.equals(due) || (coarse && above > -COARSE_STEP_HZ && above <= COARSE_STEP_HZ / 2);
    }

    private void number(List<@Nullable Integer> symbols) {
        String marked = Symbols.text(symbols).replace(" ", "").replaceFirst("^1(?=0[56])", "");
        String plain = NetworkNumber.of(symbols).map(NetworkNumber::digits).orElse(marked);
        if (!List.of(plain, marked, marked.substring(2)).contains(report.number())) {
            String observed = report.number().isEmpty() ? NOTHING : Spelling.quoted(report.number());
            found.add(new Difference(Field.NUMBER.title(), words(Field.NUMBER), observed));
        }
    }

    private void time() {
        boolean timeless = sent.field(Field.TIME).flatMap(UtcTime::of).isEmpty();
        expect(Field.TIME.title(), Field.TIME, same(Field.TIME) || (timeless && unknown(Field.TIME, UtcTime.UNKNOWN)));
    }

    private void expansion(Expansion expansion) {
        if (!report.expanded().complete()) {
            found.add(new Difference("expansion", "the one that the report announces", NOTHING));
        }
        // After a relay, equipment differs on whether it is the caller's or the casualty's.
        List<Optional<Mmsi>> owners = List.of(sent.identity(Field.SELF_ID), sent.identity(Field.DISTRESS_ID));
        report.expanded().owners().stream()
                .filter(owner -> !nameless() && !owners.contains(Optional.of(owner)))
                .forEach(owner ->
                        found.add(new Difference("identity of the expansion", words(Field.SELF_ID), owner.digits())));
        boolean none = expansion.parts().isEmpty();
        for (Expansion.Part part : report.expanded().expansion().parts()) {
            boolean blank = none && part.data().stream().allMatch(Integer.valueOf(0)::equals);
            if (!blank && !expansion.parts().contains(part)) {
                found.add(new Difference("expansion", none ? NOTHING : expansion.toString(), part.toString()));
            }
        }
    }

    private void command(Field field) {
        sent.symbol(field).ifPresent(symbol -> command(field, symbol));
    }

    private void command(Field field, int symbol) {
        if (!is(field, List.of(symbol)) && !(symbol == Symbols.NO_INFORMATION && leftOut(field))) {
            OptionalInt given = report.symbol(field);
            String observed = given.isPresent() ? named(field, given.getAsInt()) : shown(field);
            found.add(new Difference(field.title(), named(field, symbol), observed));
        }
    }

    private void expect(String what, Field field, boolean held) {
        if (!held) {
            found.add(new Difference(what, words(field), shown(field)));
        }
    }

    private boolean nameless() {
        return sent.field(Field.DISTRESS_ID).isPresent()
                && sent.identity(Field.DISTRESS_ID).isEmpty();
    }

    /** The tenth digit may be lost. */
    private boolean names(Field reported, Field identity) {
        return is(reported, sent.field(identity).orElse(List.of()))
                || sent.identity(identity)
                        .filter(id -> is(reported, id.symbols()))
                        .isPresent();
    }

    private boolean unknown(Field field, List<Integer> mark) {
        return leftOut(field) || is(field, mark);
    }

    private boolean same(Field field) {
        return is(field, sent.field(field).orElse(List.of()));
    }

    private boolean leftOut(Field field) {
        return report.field(field).isEmpty();
    }

    private boolean is(Field field, List<? extends @Nullable Integer> symbols) {
        return report.field(field).equals(symbols);
    }

    private String words(Field field) {
        return sent.field(field).isPresent() ? Words.field(sent, field, Edition.DEFAULT) : NOTHING;
    }

    private String shown(Field field) {
        List<@Nullable Integer> symbols = report.field(field);
        Optional<Position> position = field == Field.MESSAGE2 ? Position.of(symbols) : Optional.empty();
        return symbols.isEmpty() ? NOTHING : position.map(Position::toString).orElse(Symbols.text(symbols));
    }

    /** By the first edition that gives it a meaning. */
    private static String named(Field field, int symbol) {
        return Words.symbol(
                field,
                symbol,
                Stream.of(Edition.values())
                        .filter(edition -> Words.meaning(field, symbol, edition).isPresent())
                        .findFirst()
                        .orElse(Edition.DEFAULT));
    }

    private static String title(CallKind kind, boolean own) {
        return own && kind == CallKind.DISTRESS_ACK ? "self-cancel" : Plain.word(kind);
    }
}

package dsc.bench.nmea;

import dsc.bench.received.ReportedCall;
import dsc.protocol.Expansion;
import dsc.protocol.Field;
import dsc.protocol.Mmsi;
import dsc.protocol.Symbols;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one DSC sentence with the DSE sentences that follow it. They write a symbol as its last two digits. */
public final class ReportSentences {
    private static final int FORMAT = 1;
    private static final int SENDER_OR_AREA = 2;
    private static final int CATEGORY = 3;
    private static final int NATURE_OR_TC1 = 4;
    private static final int MODE_OR_TC2 = 5;
    private static final int POSITION_OR_WORKING = 6;
    private static final int TIME_OR_NUMBER = 7;
    private static final int DISTRESS_ID = 8;
    private static final int RELAYED_NATURE = 9;
    private static final int EOS = 10;

    private static final int DSE_TOTAL = 1;
    private static final int DSE_NUMBER = 2;
    private static final int DSE_IDENTITY = 4;
    private static final int DSE_FIRST_CODE = 5;

    private static final List<@Nullable Integer> UNREADABLE = Collections.singletonList(null);

    private final Sentence dsc;
    private final List<Sentence> dse = new ArrayList<>();

    private ReportSentences(Sentence dsc) {
        this.dsc = dsc;
    }

    /** The calls among a radio's lines, in order. A DSE goes with the last DSC, whatever other types lie between. */
    public static List<ReportedCall> calls(List<String> lines) {
        List<ReportSentences> reports = new ArrayList<>();
        Sentence.all(lines).forEach(sentence -> {
            if (sentence.type().equals("DSC")) {
                reports.add(new ReportSentences(sentence));
            } else if (sentence.type().equals("DSE") && !reports.isEmpty()) {
                reports.get(reports.size() - 1).offer(sentence);
            }
        });
        return reports.stream().map(ReportSentences::call).toList();
    }

    /** Whether an ALF, or the older ALR, announces an alarm or indication whose cause is present. */
    public static boolean alarm(List<String> lines) {
        return Sentence.all(lines).filter(Sentence::intact).anyMatch(sentence -> switch (sentence.type()) {
            case "ALR" -> sentence.field(3).equals("A");
            // The second sentence of an ALF holds only more text.
            case "ALF" -> !sentence.field(2).equals("2") && sentence.field(7).matches("[VSAO]");
            default -> false;
        });
    }

    /** An expansion that was not announced counts if it names a station of the call. */
    private void offer(Sentence next) {
        Optional<Mmsi> owner = mmsi(next, DSE_IDENTITY);
        boolean named =
                owner.isPresent() && (owner.equals(mmsi(dsc, SENDER_OR_AREA)) || owner.equals(mmsi(dsc, DISTRESS_ID)));
        if (!complete() || (dse.isEmpty() && named)) {
            dse.add(next);
        }
    }

    private boolean complete() {
        if (dse.isEmpty()) {
            return !dsc.field(EOS + 1).equals("E") && !dsc.field(EOS + 2).equals("E");
        }
        Sentence last = dse.get(dse.size() - 1);
        return count(last.field(DSE_NUMBER)) >= count(last.field(DSE_TOTAL));
    }

    private ReportedCall call() {
        Map<Field, List<@Nullable Integer>> fields = new EnumMap<>(Field.class);
        boolean alert = is(FORMAT, Symbols.FORMAT_DISTRESS);
        boolean automatic = is(FORMAT, Symbols.FORMAT_AUTOMATIC);
        boolean distress = alert || is(NATURE_OR_TC1, Symbols.TC1_DISTRESS_ACK) || is(NATURE_OR_TC1, Symbols.TC1_RELAY);
        fields.put(Field.FORMAT, command(dsc.field(FORMAT)));
        fields.put(is(FORMAT, Symbols.FORMAT_AREA) ? Field.ADDRESS : Field.SELF_ID, identity(SENDER_OR_AREA));
        fields.put(Field.CATEGORY, command(dsc.field(CATEGORY)));
        fields.put(Field.TC1, alert ? List.of() : command(dsc.field(NATURE_OR_TC1)));
        fields.put(distress ? Field.SUBSEQUENT : Field.TC2, command(dsc.field(MODE_OR_TC2)));
        fields.put(Field.MESSAGE2, message());
        fields.put(Field.TIME, automatic ? List.of() : data(dsc.field(TIME_OR_NUMBER)));
        fields.put(Field.DISTRESS_ID, identity(DISTRESS_ID));
        fields.put(Field.NATURE, command(dsc.field(alert ? NATURE_OR_TC1 : RELAYED_NATURE)));
        fields.put(Field.EOS, eos());
        // Some radios write a self-cancel in the alert's format, with the sender named again.
        if (alert
                && mmsi(dsc, DISTRESS_ID).isPresent()
                && mmsi(dsc, DISTRESS_ID).equals(mmsi(dsc, SENDER_OR_AREA))) {
            fields.put(Field.FORMAT, List.of(Symbols.FORMAT_ALL_SHIPS));
            fields.put(Field.TC1, List.of(Symbols.TC1_DISTRESS_ACK));
        }
        fields.values().removeIf(List::isEmpty);
        ReportedCall.Expanded expanded = new ReportedCall.Expanded(
                new Expansion(dse.stream().flatMap(ReportSentences::parts).toList()),
                dse.stream().flatMap(one -> mmsi(one, DSE_IDENTITY).stream()).toList(),
                complete());
        boolean intact = dsc.intact() && dse.stream().allMatch(Sentence::intact);
        return new ReportedCall(fields, automatic ? dsc.field(TIME_OR_NUMBER) : "", expanded, intact, dsc.line());
    }

    /** Symbol 126 fills an element that is absent, and follows the position in a reply. */
    private List<@Nullable Integer> message() {
        String digits = dsc.field(POSITION_OR_WORKING);
        if (is(NATURE_OR_TC1, Symbols.TC1_POSITION) && digits.matches("[0-39][0-9]{9}26") && !digits.matches("(26)+")) {
            return joined(pairs(digits.substring(0, 10)), data("26"));
        }
        int half = digits.length() / 2;
        return half == 6 || half == 8
                ? joined(data(digits.substring(0, half)), data(digits.substring(half)))
                : data(digits);
    }

    /** The letter may stand one field late. */
    private List<@Nullable Integer> eos() {
        return switch (dsc.field(dsc.field(EOS).isEmpty() ? EOS + 1 : EOS)) {
            case "R" -> List.of(Symbols.EOS_REQUEST);
            case "B" -> List.of(Symbols.EOS_ACK);
            case "S" -> List.of(Symbols.EOS_OTHER);
            default -> List.of();
        };
    }

    /** Nine digits stand for ten, and ten nines for a ship that is not known. */
    private List<@Nullable Integer> identity(int number) {
        String digits = dsc.field(number);
        return digits.equals("9999999999")
                ? new ArrayList<>(Mmsi.UNKNOWN)
                : data(digits.length() == 9 ? digits + "0" : digits);
    }

    private boolean is(int number, int symbol) {
        return command(dsc.field(number)).equals(List.of(symbol));
    }

    /** A command in place of data asks for it, or says that there is none. */
    private static Stream<Expansion.Part> parts(Sentence sentence) {
        return Stream.iterate(DSE_FIRST_CODE, code -> code < sentence.fields().size(), code -> code + 2)
                .filter(code -> sentence.field(code).matches("1?[0-9]{2}")
                        && sentence.field(code + 1).matches("[^C].*"))
                .map(code -> new Expansion.Part(command(sentence.field(code)).get(0), pairs(sentence.field(code + 1))));
    }

    private static Optional<Mmsi> mmsi(Sentence sentence, int number) {
        return Optional.of(sentence.field(number))
                .filter(digits -> digits.matches("[0-9]{9,10}"))
                .map(digits -> new Mmsi(digits.substring(0, 9)));
    }

    /** Some write all three of its digits. */
    private static List<@Nullable Integer> command(String field) {
        if (!field.matches("1?[0-9]{2}")) {
            return field.isEmpty() ? List.of() : UNREADABLE;
        }
        return List.of(Symbols.FIRST_COMMAND + Integer.parseInt(field) % Symbols.FIRST_COMMAND);
    }

    private static List<@Nullable Integer> data(String field) {
        List<@Nullable Integer> symbols = pairs(field);
        if (symbols.isEmpty()) {
            return field.isEmpty() ? symbols : UNREADABLE;
        }
        return field.replace("26", "").isEmpty() ? new ArrayList<>(Symbols.none(symbols.size())) : symbols;
    }

    /** No symbols, unless the field is all digit pairs. */
    private static List<@Nullable Integer> pairs(String field) {
        List<@Nullable Integer> symbols = new ArrayList<>();
        boolean whole = field.length() % 2 == 0 && field.matches("[0-9]*");
        for (int i = 0; whole && i < field.length(); i += 2) {
            symbols.add(Integer.parseInt(field, i, i + 2, 10));
        }
        return symbols;
    }

    private static List<@Nullable Integer> joined(List<@Nullable Integer> first, List<@Nullable Integer> second) {
        List<@Nullable Integer> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }

    private static int count(String field) {
        return field.matches("[0-9]{1,9}") ? Integer.parseInt(field) : 1;
    }
}

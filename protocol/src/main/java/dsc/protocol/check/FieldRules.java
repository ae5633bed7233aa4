package dsc.protocol.check;

import dsc.protocol.Area;
import dsc.protocol.Call;
import dsc.protocol.Edition;
import dsc.protocol.Field;
import dsc.protocol.Mmsi;
import dsc.protocol.NetworkNumber;
import dsc.protocol.Position;
import dsc.protocol.Provision;
import dsc.protocol.Symbols;
import dsc.protocol.UtcTime;
import dsc.protocol.Words;
import dsc.protocol.check.Finding.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The values in each field: assigned command symbols, and digits within their ranges. */
record FieldRules(Call call, Edition edition) {
    static List<Finding> check(Call call, Edition edition) {
        FieldRules rules = new FieldRules(call, edition);
        List<Finding> findings = new ArrayList<>(List.of(rules.commands()));
        for (Field field : call.fields()) {
            rules.digits(field, call.field(field).orElseThrow())
                    .ifPresent(finding -> findings.add(finding.at(FieldFindings.slot(call, field))));
        }
        return findings;
    }

    private Finding commands() {
        Rule rule = new Rule("field.commands", edition.clause("symbols"), "command symbols");
        String expected = "only symbols that the table assigns";
        for (Field field : call.fields()) {
            Set<Integer> assigned = Words.commands(field, edition).keySet();
            if (field != Field.EOS
                    && !assigned.isEmpty()
                    && !assigned.contains(call.symbol(field).orElse(-1))) {
                return rule.judge(false, expected, field.title() + " " + observed(field))
                        .at(FieldFindings.slot(call, field));
            }
        }
        return rule.judge(true, expected, "all assigned");
    }

    private Optional<Finding> digits(Field field, List<@Nullable Integer> symbols) {
        return switch (field) {
            case ADDRESS ->
                Optional.of(call.has(Field.FORMAT, Symbols.FORMAT_AREA) ? area(symbols) : identity(field, symbols));
            case SELF_ID, DISTRESS_ID -> Optional.of(identity(field, symbols));
            case MESSAGE2 -> call.positionSymbols().map(this::position).or(() -> FrequencyRule.check(call, edition));
            case TIME -> Optional.of(time(symbols));
            case NUMBER ->
                Optional.of(rule("number", "number", field.title())
                        .judge(
                                NetworkNumber.of(symbols).isPresent(),
                                "106 and 2 to 16 digits, or 105, a 0 and 1 to 15 digits",
                                observed(field)));
            default -> Optional.empty();
        };
    }

    private Finding identity(Field field, List<@Nullable Integer> symbols) {
        Rule rule = rule(field.id(), field.id(), field.title());
        String expected = "nine digits and a 0";
        if (edition.has(Provision.UNKNOWN_CASUALTY) && field == Field.DISTRESS_ID && symbols.equals(Mmsi.UNKNOWN)) {
            return rule.judge(true, expected + ", or five 126", observed(field));
        }
        Mmsi identity = Mmsi.of(symbols).orElse(null);
        if (identity == null
                || (!edition.has(Provision.TENTH_DIGIT) && !identity.symbols().equals(symbols))) {
            return rule.judge(false, expected, observed(field));
        }
        return oddity(field, identity, symbols)
                .map(why -> rule.because(Outcome.NOTE, expected, observed(field), why))
                .orElseGet(() -> rule.judge(true, expected, observed(field)));
    }

    /** The forms of identity are laid down in M.585, which was not read, so none of this can FAIL. */
    private Optional<String> oddity(Field field, Mmsi identity, List<@Nullable Integer> symbols) {
        if (!identity.symbols().equals(symbols)) {
            return Optional.of("only equipment built to M.1080 has a tenth digit other than 0");
        }
        boolean toGroup = field == Field.ADDRESS && call.has(Field.FORMAT, Symbols.FORMAT_GROUP);
        if (toGroup ? !identity.digits().startsWith("0") : identity.isGroup()) {
            return Optional.of(toGroup ? "a group's identity starts with 0" : "this is the form of a group's identity");
        }
        if (field == Field.ADDRESS && call.identity(Field.SELF_ID).equals(Optional.of(identity))) {
            return Optional.of("the station is calling itself");
        }
        return identity.digits().startsWith("000")
                ? Optional.of("no station's identity starts with 000")
                : Optional.empty();
    }

    private Finding area(List<@Nullable Integer> symbols) {
        return rule("area", "area", "area")
                .judge(
                        Area.of(symbols).isPresent(),
                        "ten digits: quadrant 0 to 3, and a corner within 90° and 180°",
                        observed(Field.ADDRESS));
    }

    private Finding position(List<@Nullable Integer> symbols) {
        return rule("position", call.carriesDistress() ? "distress position" : "position", "position")
                .judge(
                        symbols.equals(Position.UNKNOWN) || Position.of(symbols).isPresent(),
                        "quadrant 0 to 3, at most 90° and 180°, minutes below 60; or five 99",
                        observed(Field.MESSAGE2));
    }

    private Finding time(List<@Nullable Integer> symbols) {
        Rule rule = rule("time", call.carriesDistress() ? "distress time" : "time", Field.TIME.title());
        boolean unknown = symbols.equals(UtcTime.UNKNOWN);
        if (call.positionSymbols().isEmpty()) {
            return rule.judge(
                    unknown || symbols.equals(Symbols.none(2)),
                    "126 126 or 88 88, as no position is given",
                    observed(Field.TIME));
        }
        return rule.judge(unknown || UtcTime.of(symbols).isPresent(), "00:00 to 23:59, or 88 88", observed(Field.TIME));
    }

    private Rule rule(String id, String clause, String subject) {
        return new Rule("field." + id, edition.clause(clause), subject);
    }

    private String observed(Field field) {
        return FieldFindings.text(call, field, edition);
    }
}

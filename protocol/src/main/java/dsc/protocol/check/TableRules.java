package dsc.protocol.check;

import dsc.protocol.Band;
import dsc.protocol.Call;
import dsc.protocol.CallRow;
import dsc.protocol.CallTable;
import dsc.protocol.Edition;
import dsc.protocol.Field;
import dsc.protocol.StationClass;
import dsc.protocol.Symbols;
import dsc.protocol.check.Finding.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A call fits a row of the edition's call tables, and its sender's class may send that row. */
record TableRules(Call call, Edition edition, @Nullable StationClass sender) {
    static List<Finding> check(Call call, CheckOptions options) {
        return new TableRules(call, options.edition(), options.sender()).findings();
    }

    private List<Finding> findings() {
        List<CallRow> rows = rows();
        if (rows.isEmpty()) {
            CallRow nearest = CallTable.nearest(call, edition);
            return List.of(
                    misfit(nearest),
                    new Rule("class", nearest.clause(), "sender")
                            .notAssessed("a class that may send the call", "not judged", "the call fits no row"));
        }
        CallRow row = rows.stream().filter(this::senderMay).findFirst().orElse(rows.get(0));
        List<Finding> findings = new ArrayList<>();
        findings.add(fit(row));
        if (call.band() == Band.VHF
                && call.has(Field.SUBSEQUENT, Symbols.NO_INFORMATION)
                && !call.has(Field.NATURE, Symbols.NATURE_MAN_OVERBOARD, Symbols.NATURE_EPIRB)) {
            // The footnote keeps 126 for class M, whose nature is always 110.
            findings.add(expect("call", row.clause(), Field.SUBSEQUENT, Symbols.TC1_F3E_TELEPHONY));
        }
        findings.add(maySend(rows, row));
        if (sender != null && row.sends(sender).allowed() && ownVhfDistress()) {
            findings.addAll(classM(row));
        }
        return findings;
    }

    /** A ship's copy of a device's alert may look like the row that only a device sends. Its own distress is no copy. */
    private List<CallRow> rows() {
        List<CallRow> matched = CallTable.match(call, edition);
        if (sender == null || ownDistress() || matched.stream().anyMatch(this::senderMay)) {
            return matched;
        }
        List<CallRow> read = CallTable.byReading(call, edition);
        return read.stream().anyMatch(this::senderMay) ? read : matched;
    }

    private boolean senderMay(CallRow row) {
        return sender == null || row.sends(sender).allowed();
    }

    private boolean ownDistress() {
        return call.field(Field.DISTRESS_ID).equals(call.field(Field.SELF_ID));
    }

    private Finding fit(CallRow row) {
        Rule rule = new Rule("call", row.clause(), "call");
        String expected = "a row of the call tables";
        String observed = row.name() + " (" + row.id() + ")";
        return row.differences(call).isEmpty()
                ? rule.judge(true, expected, observed)
                : rule.because(
                        Outcome.NOTE, expected, observed, row.reading(call).orElseThrow());
    }

    private Finding misfit(CallRow nearest) {
        List<Field> fields = nearest.differences(call);
        String expected = list(fields, nearest::describe);
        String observed = list(fields, field -> FieldFindings.text(call, field, edition));
        return new Rule("call", nearest.clause(), "the call fits no row")
                .because(Outcome.FAIL, expected, observed, "the nearest, \"" + nearest.name() + "\", has " + expected)
                .at(FieldFindings.slot(call, fields.get(0)));
    }

    private Finding maySend(List<CallRow> rows, CallRow row) {
        List<StationClass> allowed = edition.classes().stream()
                .filter(station -> rows.stream()
                        .anyMatch(candidate -> candidate.sends(station).allowed()))
                .toList();
        boolean held = sender == null ? !allowed.isEmpty() : allowed.contains(sender);
        String senders = allowed.isEmpty()
                ? "no class"
                : allowed.stream().map(edition::nameOf).collect(Collectors.joining(", "));
        String who = sender == null ? "any class" : edition.titleOf(sender);
        Finding finding = new Rule("class", row.clause(), "\"" + row.name() + "\"")
                .judge(held, "a call that " + who + " may send", "may be sent by " + senders);
        return held || row.sends(sender == null ? StationClass.A : sender) != CallRow.Mark.BLANK
                ? finding
                : finding.as(Outcome.NOTE, "\"" + row.name() + "\" is blank for " + who + ", which need not forbid it");
    }

    /** An alert or a self-cancel, in which the subsequent communications tell class M from the others. */
    private boolean ownVhfDistress() {
        boolean cancel = call.has(Field.TC1, Symbols.TC1_DISTRESS_ACK) && ownDistress();
        return call.band() == Band.VHF && (cancel || call.has(Field.FORMAT, Symbols.FORMAT_DISTRESS));
    }

    private List<Finding> classM(CallRow row) {
        if (sender != StationClass.M) {
            return List.of(expect("class", row.clause(), Field.SUBSEQUENT, Symbols.TC1_F3E_TELEPHONY));
        }
        Finding nature = expect("class", edition.clause("class M alert"), Field.NATURE, Symbols.NATURE_MAN_OVERBOARD);
        return row.disputed()
                ? List.of(nature)
                : List.of(nature, expect("class", row.clause(), Field.SUBSEQUENT, Symbols.NO_INFORMATION));
    }

    private Finding expect(String group, String clause, Field field, int symbol) {
        return FieldFindings.command(group, clause, call, edition, field, List.of(symbol));
    }

    private static String list(List<Field> fields, Function<Field, String> value) {
        return fields.stream()
                .map(field -> field.title() + " " + value.apply(field))
                .collect(Collectors.joining(", "));
    }
}

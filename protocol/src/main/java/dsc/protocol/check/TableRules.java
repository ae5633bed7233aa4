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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** M.493-16: a call fits a row of the call tables, and its sender's class may send that row. */
final class TableRules {
    private static final Edition EDITION = Edition.M493_16;
    private static final int TELEPHONY = 100;
    private static final int MAN_OVERBOARD = 110;

    private TableRules() {}

    static List<Finding> check(Call call, @Nullable StationClass sender) {
        List<CallRow> rows = CallTable.match(call);
        if (rows.isEmpty()) {
            CallRow nearest = CallTable.nearest(call);
            return List.of(
                    misfit(call, nearest),
                    new Rule("class", nearest.clause(), "sender")
                            .notAssessed("a class that may send the call", "not judged", "the call fits no row"));
        }
        CallRow row = rows.stream()
                .filter(candidate -> sender == null || candidate.sends(sender).allowed())
                .findFirst()
                .orElse(rows.get(0));
        List<Finding> findings = new ArrayList<>();
        findings.add(new Rule("call", row.clause(), "call")
                .judge(true, "a row of the call tables", row.name() + " (" + row.id() + ")"));
        findings.add(sender(rows, row, sender));
        if (sender != null && row.sends(sender).allowed() && ownVhfDistress(call)) {
            findings.addAll(classM(call, row, sender == StationClass.M));
        }
        return findings;
    }

    private static Finding misfit(Call call, CallRow nearest) {
        List<Field> fields = nearest.differences(call);
        String expected = list(fields, nearest::describe);
        String observed = list(fields, field -> Observed.text(call, field, EDITION));
        return new Rule("call", nearest.clause(), "the call fits no row")
                .because(Outcome.FAIL, expected, observed, "the nearest, \"" + nearest.name() + "\", has " + expected)
                .at(Observed.slot(call, fields.get(0)));
    }

    private static Finding sender(List<CallRow> rows, CallRow row, @Nullable StationClass sender) {
        List<StationClass> allowed = Stream.of(StationClass.values())
                .filter(station -> rows.stream()
                        .anyMatch(candidate -> candidate.sends(station).allowed()))
                .toList();
        boolean held = sender == null ? !allowed.isEmpty() : allowed.contains(sender);
        String senders = allowed.isEmpty()
                ? "no class"
                : allowed.stream().map(StationClass::id).collect(Collectors.joining(", "));
        String who =
                sender == null ? "any class" : sender == StationClass.COAST ? "a coast station" : "class " + sender;
        return new Rule("class", row.clause(), "\"" + row.name() + "\"")
                .judge(held, "a call that " + who + " may send", "may be sent by " + senders);
    }

    /** An alert or a self-cancel, in which the subsequent communications tell class M from the others. */
    private static boolean ownVhfDistress(Call call) {
        boolean cancel = call.has(Field.TC1, Symbols.TC1_DISTRESS_ACK)
                && call.field(Field.DISTRESS_ID).equals(call.field(Field.SELF_ID));
        return call.band() == Band.VHF && (cancel || call.has(Field.FORMAT, Symbols.FORMAT_DISTRESS));
    }

    private static List<Finding> classM(Call call, CallRow row, boolean isClassM) {
        Finding mode = Commands.expect(
                "class", row.clause(), call, EDITION, Field.SUBSEQUENT, isClassM ? Symbols.NO_INFORMATION : TELEPHONY);
        return isClassM
                ? List.of(
                        Commands.expect("class", "M.493-16 A1 §16.4", call, EDITION, Field.NATURE, MAN_OVERBOARD), mode)
                : List.of(mode);
    }

    private static String list(List<Field> fields, Function<Field, String> value) {
        return fields.stream()
                .map(field -> field.title() + " " + value.apply(field))
                .collect(Collectors.joining(", "));
    }
}

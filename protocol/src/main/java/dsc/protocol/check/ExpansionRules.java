package dsc.protocol.check;

import dsc.protocol.Call;
import dsc.protocol.CallRow;
import dsc.protocol.CallTable;
import dsc.protocol.Edition;
import dsc.protocol.Expansion;
import dsc.protocol.Field;
import dsc.protocol.Position;
import dsc.protocol.Provision;
import dsc.protocol.Symbols;
import dsc.protocol.check.Finding.Outcome;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Whether an expansion may follow a call, and what it holds. */
final class ExpansionRules {
    private static final List<List<Integer>> NO_DATA = List.of(List.of(110), Symbols.none(1));

    private ExpansionRules() {}

    /** Only the last alert of an attempt has the expansion, so one call cannot show that it is missing. */
    static List<Finding> checkAbsent(Call call, Edition edition) {
        if (!edition.has(Provision.EXPANSION) || !call.has(Field.FORMAT, Symbols.FORMAT_DISTRESS)) {
            return List.of();
        }
        return List.of(new Rule("expansion", edition.clause("alert expansion"), "expansion")
                .because(
                        Outcome.NOTE,
                        "an expansion after the last alert of an attempt",
                        "none follows this alert",
                        "only the last alert on a frequency needs one"));
    }

    static List<Finding> check(Call call, List<@Nullable Integer> symbols, Edition edition) {
        String clause = edition.clause("expansion");
        Rule rule = new Rule("expansion", clause, "expansion");
        Expansion expansion = Expansion.read(symbols);
        String observed = Symbols.text(symbols) + " (" + expansion + ")";
        if (!edition.has(Provision.EXPANSION)) {
            return List.of(rule.judge(false, "none in this edition", observed));
        }
        List<CallRow> rows = CallTable.match(call, edition);
        if (!rows.isEmpty() && rows.stream().noneMatch(CallRow::takesExpansion)) {
            return List.of(new Rule("expansion", rows.get(0).clause(), "expansion")
                    .judge(false, "none after \"" + rows.get(0).name() + "\"", observed));
        }
        Integer eos = symbols.isEmpty() ? null : symbols.get(symbols.size() - 1);
        return List.of(
                content(rule, call, expansion, observed),
                new Rule("expansion.eos.symbol", clause, "expansion's end of sequence")
                        .judge(
                                eos != null && call.has(Field.EOS, eos),
                                "the call's, " + FieldFindings.text(call, Field.EOS, edition),
                                Symbols.text(eos)));
    }

    private static Finding content(Rule rule, Call call, Expansion expansion, String observed) {
        String expected = "specifier 100 and the four symbols that refine the position";
        Optional<Position> position = call.position();
        boolean beyondTable = false;
        for (Expansion.Part part : expansion.parts()) {
            if (!part.specified()) {
                return rule.judge(false, expected, observed);
            }
            if (!Integer.valueOf(Expansion.FINER_POSITION).equals(part.specifier()) || NO_DATA.contains(part.data())) {
                beyondTable = true;
            } else if (position.isPresent()
                    && position.get().withFraction(part.data()).isEmpty()) {
                // With no position to refine, the text does not say what the data should be.
                return rule.judge(false, expected, observed);
            }
        }
        return beyondTable
                ? rule.because(Outcome.NOTE, expected, observed, "M.821 has this, but the table does not list it")
                : rule.judge(!expansion.parts().isEmpty(), expected, observed);
    }
}

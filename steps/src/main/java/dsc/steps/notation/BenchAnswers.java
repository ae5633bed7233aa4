package dsc.steps.notation;

import dsc.protocol.Call;
import dsc.protocol.Field;
import dsc.protocol.Symbols;
import dsc.protocol.notation.Term;
import java.util.ArrayList;
import java.util.List;

/** The acknowledgement that the other station gives to a call from the radio (M.493-16 Figs A1-2, A1-3). */
public final class BenchAnswers {
    private BenchAnswers() {}

    public static List<Term<Part>> to(Call call) {
        List<Term<Part>> terms = new ArrayList<>();
        for (Part part : List.of(
                Part.FORMAT,
                Part.TO,
                Part.CATEGORY,
                Part.TC1,
                Part.TC2,
                Part.CASUALTY,
                Part.NATURE,
                Part.MESSAGE,
                Part.TIME,
                Part.MODE,
                Part.NUMBER)) {
            Field field = part.field();
            if (field != null) {
                copy(call, field, part, terms);
            }
        }
        if (call.has(Field.FORMAT, Symbols.FORMAT_DISTRESS)) {
            terms.addAll(Term.parse(Part.class, "format 116, category 112, from coast, tc1 110, eos 127"));
            copy(call, Field.SELF_ID, Part.CASUALTY, terms);
        } else if (call.has(Field.FORMAT, Symbols.FORMAT_INDIVIDUAL, Symbols.FORMAT_AUTOMATIC)) {
            copy(call, Field.SELF_ID, Part.TO, terms);
            copy(call, Field.ADDRESS, Part.FROM, terms);
            terms.addAll(Term.parse(Part.class, "eos 122"));
        } else if (call.has(Field.FORMAT, Symbols.FORMAT_GROUP)) {
            terms.addAll(Term.parse(Part.class, "from ship, eos 122"));
        } else {
            terms.addAll(Term.parse(Part.class, "format 116, to absent, from coast, eos 122"));
        }
        return terms;
    }

    private static void copy(Call call, Field field, Part as, List<Term<Part>> terms) {
        call.field(field).ifPresent(symbols -> terms.add(new Term<>(as, "[" + Symbols.text(symbols) + "]")));
    }
}

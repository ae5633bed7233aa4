package dsc.protocol;

import java.util.List;
import java.util.Optional;

/** Calls that differ from a row as printed, but that another passage of M.493-16 allows or demands. */
final class OpenReadings {
    private OpenReadings() {}

    static boolean fit(CallRow row, Call call) {
        List<Field> differences = row.differences(call);
        return copiesClassM(row, call, differences)
                || refusesPosition(row, call, differences)
                || refusalRepeatsPosition(call, differences);
    }

    /** A relay must copy its alert, and a class M alert has 126 where the relay rows print 100. */
    private static boolean copiesClassM(CallRow row, Call call, List<Field> differences) {
        return row.hasFootnote("COPY")
                && row.band() == Band.VHF
                && differences.equals(List.of(Field.SUBSEQUENT))
                && call.has(Field.NATURE, Symbols.NATURE_MAN_OVERBOARD)
                && call.has(Field.SUBSEQUENT, Symbols.NO_INFORMATION);
    }

    /** A4 §3.2.1.2 calls the refusal of a position request "unable to comply"; Table A1-7 does not. */
    private static boolean refusesPosition(CallRow row, Call call, List<Field> differences) {
        int tc2 = call.symbol(Field.TC2).orElse(-1);
        return row.hasFootnote("REFUSE")
                && List.of(Field.TC1, Field.TC2).containsAll(differences)
                && call.has(Field.TC1, Symbols.TC1_UNABLE)
                && (tc2 == Symbols.NO_INFORMATION || (tc2 >= 100 && tc2 <= 109))
                && call.field(Field.MESSAGE2).equals(Optional.of(Symbols.none(6)));
    }

    /** A refusal may repeat its request's message 2, which on MF/HF can be a position. */
    private static boolean refusalRepeatsPosition(Call call, List<Field> differences) {
        return call.band() == Band.HF
                && differences.equals(List.of(Field.MESSAGE2))
                && call.has(Field.TC1, Symbols.TC1_UNABLE)
                && call.has(Field.MESSAGE2, Symbols.POSITION_FOLLOWS)
                && call.field(Field.MESSAGE2).orElseThrow().size() == 6;
    }
}

package dsc.simulator.call;

import static dsc.simulator.call.Codes.EOS_BQ;
import static dsc.simulator.call.Codes.EOS_PLAIN;
import static dsc.simulator.call.Codes.EOS_RQ;
import static dsc.simulator.call.Codes.EPIRB;

import dsc.protocol.Edition;
import java.util.Set;

/** Which command symbols an edition assigns (M.493-16 Table A1-3; legacy Table 11). */
public final class Vocabulary {
    private static final Set<Integer> FORMATS = Set.of(102, 112, 114, 116, 120, 123);
    private static final Set<Integer> CATEGORIES = Set.of(100, 106, 108, 110, 112);
    private static final Set<Integer> FIRST =
            Set.of(100, 101, 103, 104, 105, 106, 109, 110, 112, 113, 115, 118, 121, 126);
    private static final Set<Integer> LEGACY_ONLY_FIRST = Set.of(111, 116, 119, 120, 123, 124);
    private static final Set<Integer> LEGACY_SECOND = Set.of(115, 116, 118, 119, 120, 121, 123, 124, 126);

    private Vocabulary() {}

    /** Whether every command in a call has a meaning. An error is no unassigned symbol. */
    public static boolean understands(Edition edition, Message call) {
        return call.fields().keySet().stream()
                .allMatch(field -> call.damaged(field) || assigned(edition, field, call.code(field)));
    }

    public static boolean assigned(Edition edition, Field field, int code) {
        boolean legacy = edition == Edition.LEGACY;
        return switch (field) {
            case FORMAT -> FORMATS.contains(code);
            case CATEGORY -> CATEGORIES.contains(code);
            case NATURE -> code == EPIRB || (code >= 100 && code <= (legacy ? 108 : 110));
            case TC1, MODE -> FIRST.contains(code) || (legacy && LEGACY_ONLY_FIRST.contains(code));
            case TC2 ->
                (code >= 100 && code <= (legacy ? 112 : 113))
                        || (legacy ? LEGACY_SECOND.contains(code) : code >= 120 && code <= 126);
            case EOS -> code == EOS_RQ || code == EOS_BQ || code == EOS_PLAIN;
            default -> true;
        };
    }
}

package dsc.protocol.check;

import dsc.protocol.Band;
import dsc.protocol.Call;
import dsc.protocol.Edition;
import dsc.protocol.Field;
import dsc.protocol.LegacyKind;
import dsc.protocol.StationClass;
import dsc.protocol.Symbols;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The legacy edition: what only ships or only coast stations send, and the limits of class B. */
final class LegacyClassRules {
    private static final int UNDESIGNATED = 107;

    private LegacyClassRules() {}

    static List<Finding> check(Call call, @Nullable StationClass sender) {
        LegacyKind kind = LegacyKind.of(call);
        List<Finding> findings = new ArrayList<>(List.of(sender(kind, sender)));
        if (sender == StationClass.B) {
            findings.addAll(
                    switch (kind) {
                        case GENERAL -> general(call);
                        case ALERT -> alert(call);
                        case RELAY -> formatAndCategory(call, kind);
                        case ACKNOWLEDGEMENT, TEST -> List.of();
                    });
        }
        return findings;
    }

    private static Finding sender(LegacyKind kind, @Nullable StationClass sender) {
        String observed =
                sender == null ? "not stated" : sender == StationClass.COAST ? "a coast station" : "class " + sender;
        String subject = "sender of a " + kind.title();
        return switch (kind) {
            case ALERT ->
                new Rule("class", kind.note(4), subject).judge(sender != StationClass.COAST, "a ship", observed);
            case ACKNOWLEDGEMENT ->
                new Rule("class", kind.note(5), subject)
                        .judge(sender == null || sender == StationClass.COAST, "a coast station", observed);
            default -> new Rule("class", kind.clause(), subject).judge(true, "any station", observed);
        };
    }

    private static List<Finding> general(Call call) {
        List<Finding> findings = new ArrayList<>(formatAndCategory(call, LegacyKind.GENERAL));
        String note = LegacyKind.GENERAL.note(9);
        boolean vhf = call.band() == Band.VHF;
        if (call.has(Field.FORMAT, Symbols.FORMAT_INDIVIDUAL)) {
            findings.add(expect(note, call, Field.TC1, vhf ? new int[] {100, 101} : new int[] {109, 111, 118}));
        } else if (call.has(Field.FORMAT, Symbols.FORMAT_AUTOMATIC)) {
            findings.add(expect(note, call, Field.TC1, vhf ? new int[] {100, 101, 105} : new int[] {105, 109, 111}));
        }
        findings.add(expect(note, call, Field.TC2, Symbols.NO_INFORMATION));
        findings.add(new Rule("class.time", LegacyKind.GENERAL.note(11), Field.TIME.title())
                .judge(call.field(Field.TIME).isEmpty(), "absent", Observed.text(call, Field.TIME, Edition.LEGACY)));
        return findings;
    }

    private static List<Finding> alert(Call call) {
        int[] modes = call.band() == Band.VHF ? new int[] {100} : new int[] {109, 111};
        return List.of(
                expect(LegacyKind.ALERT.note(5), call, Field.NATURE, UNDESIGNATED),
                expect(LegacyKind.ALERT.note(8), call, Field.SUBSEQUENT, modes));
    }

    private static List<Finding> formatAndCategory(Call call, LegacyKind kind) {
        return List.of(
                expect(kind.note(6), call, Field.FORMAT, 114, 116, 120, 123),
                expect(kind.note(7), call, Field.CATEGORY, 100, 108, 110, 112));
    }

    private static Finding expect(String clause, Call call, Field field, int... allowed) {
        Finding finding = Commands.expect("class", clause, call, Edition.LEGACY, field, allowed);
        return finding.as(finding.outcome(), "class B, " + finding.message());
    }
}

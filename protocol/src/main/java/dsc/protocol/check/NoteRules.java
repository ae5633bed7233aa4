package dsc.protocol.check;

import dsc.protocol.Band;
import dsc.protocol.Call;
import dsc.protocol.Edition;
import dsc.protocol.Field;
import dsc.protocol.LegacyKind;
import dsc.protocol.StationClass;
import dsc.protocol.Symbols;
import dsc.protocol.TableNote;
import dsc.protocol.check.Finding.Outcome;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** For an edition without call tables: its numbered notes, which allow any mix of values that they do not forbid. */
final class NoteRules {
    private final Call call;
    private final Edition edition;
    private final @Nullable StationClass sender;
    private final LegacyKind kind;
    private final List<Finding> findings = new ArrayList<>();

    private NoteRules(Call call, CheckOptions options) {
        this.call = call;
        this.edition = options.edition();
        this.sender = options.sender();
        this.kind = LegacyKind.of(call);
    }

    static List<Finding> check(Call call, CheckOptions options) {
        NoteRules rules = new NoteRules(call, options);
        TableNote.of(call, options.edition(), options.sender())
                .forEach(note -> rules.findings.add(rules.command(note)));
        rules.digits();
        rules.findings.add(rules.sender());
        return rules.findings;
    }

    private Finding command(TableNote note) {
        StationClass only = note.only();
        Finding finding = FieldFindings.command(
                only == null ? "call" : "class", kind.note(note.number()), call, edition, note.field(), note.allowed());
        if (only != null) {
            return finding.as(finding.outcome(), "class " + only + ", " + finding.message());
        }
        boolean unusual = note.field() == Field.CATEGORY
                && (kind == LegacyKind.ACKNOWLEDGEMENT || kind == LegacyKind.RELAY)
                && !call.has(Field.CATEGORY, Symbols.CATEGORY_DISTRESS);
        if (unusual && finding.outcome() == Outcome.PASS) {
            return finding.as(Outcome.NOTE, finding.message() + "; 112 (distress) is asked for wherever possible");
        }
        boolean beacon = note.field() == Field.SUBSEQUENT
                && call.band() == Band.VHF
                && call.has(Field.NATURE, Symbols.NATURE_EPIRB)
                && call.has(Field.SUBSEQUENT, Symbols.NO_INFORMATION);
        return beacon
                ? finding.as(Outcome.NOTE, "subsequent communications: 126, as a VHF EPIRB sends; the note omits it")
                : finding;
    }

    private void digits() {
        List<@Nullable Integer> message = call.field(Field.MESSAGE2).orElse(List.of());
        boolean identified = call.identity(Field.DISTRESS_ID).isPresent();
        switch (kind) {
            case GENERAL -> general(message);
            case ALERT -> judge(4, Field.SELF_ID, !call.isCoast(Field.SELF_ID), "a ship's identity");
            case ACKNOWLEDGEMENT -> {
                judge(5, Field.SELF_ID, call.isCoast(Field.SELF_ID), "a coast station's identity");
                judge(7, Field.DISTRESS_ID, identified, "the identity from the alert");
            }
            case RELAY -> judge(10, Field.DISTRESS_ID, identified, "the identity from the alert");
            case TEST -> {
                findings.add(new Rule("call.band", kind.clause(), "band of a test call")
                        .judge(
                                call.band() == Band.HF,
                                Band.HF.title(),
                                call.band().title()));
                judge(8, Field.MESSAGE2, message.equals(Symbols.none(6)), "six 126");
            }
        }
    }

    private void general(List<@Nullable Integer> message) {
        boolean answer = call.has(Field.TC1, Symbols.TC1_POSITION) && call.has(Field.EOS, Symbols.EOS_ACK);
        if (answer) {
            boolean position = message.size() == 6
                    && !call.has(Field.MESSAGE2, Symbols.NO_INFORMATION)
                    && message.subList(5, 6).equals(Symbols.none(1));
            judge(10, Field.MESSAGE2, position, "a position and 126");
        } else if (call.has(Field.TC1, Symbols.TC1_POLL, Symbols.TC1_POSITION)
                && call.positionSymbols().isEmpty()) {
            judge(10, Field.MESSAGE2, message.equals(Symbols.none(6)), "six 126, as no traffic follows");
        } else {
            boolean single =
                    message.size() == 3 && call.band() == Band.VHF && call.has(Field.FORMAT, Symbols.FORMAT_AUTOMATIC);
            judge(10, Field.MESSAGE2, message.size() == 6 || single, "two elements, 55 and a position, or six 126");
        }
        boolean timed = call.field(Field.TIME).isPresent();
        judge(11, Field.TIME, timed == answer, answer ? "a time" : "absent");
        if (sender == StationClass.B) {
            findings.add(FieldFindings.judge("class.time", kind.note(11), call, edition, Field.TIME, !timed, "absent"));
        }
    }

    private Finding sender() {
        String observed = sender == null ? "not stated" : sender.title();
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

    private void judge(int note, Field field, boolean held, String expected) {
        findings.add(FieldFindings.judge("call." + field.id(), kind.note(note), call, edition, field, held, expected));
    }
}

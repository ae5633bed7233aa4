package dsc.protocol.check;

import static dsc.protocol.Symbols.CATEGORY_DISTRESS;
import static dsc.protocol.Symbols.EOS_ACK;
import static dsc.protocol.Symbols.EOS_OTHER;
import static dsc.protocol.Symbols.EOS_REQUEST;
import static dsc.protocol.Symbols.FORMAT_ALL_SHIPS;
import static dsc.protocol.Symbols.FORMAT_AREA;
import static dsc.protocol.Symbols.FORMAT_AUTOMATIC;
import static dsc.protocol.Symbols.FORMAT_GROUP;
import static dsc.protocol.Symbols.FORMAT_INDIVIDUAL;
import static dsc.protocol.Symbols.NO_INFORMATION;

import dsc.protocol.Band;
import dsc.protocol.Call;
import dsc.protocol.Edition;
import dsc.protocol.Field;
import dsc.protocol.LegacyKind;
import dsc.protocol.Mmsi;
import dsc.protocol.StationClass;
import dsc.protocol.Symbols;
import dsc.protocol.check.Finding.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The legacy edition: the numbered notes of Tables 4 to 8, which allow any mix of values that they do not forbid. */
final class LegacyRules {
    private static final Edition EDITION = Edition.LEGACY;
    private static final int NATURE_EPIRB = 112;

    private final Call call;
    private final LegacyKind kind;
    private final List<Finding> findings = new ArrayList<>();

    private LegacyRules(Call call) {
        this.call = call;
        this.kind = LegacyKind.of(call);
    }

    static List<Finding> check(Call call, @Nullable StationClass sender) {
        LegacyRules rules = new LegacyRules(call);
        switch (rules.kind) {
            case GENERAL -> rules.general();
            case ALERT -> rules.alert();
            case ACKNOWLEDGEMENT -> rules.acknowledgement();
            case RELAY -> rules.relay();
            case TEST -> rules.test();
        }
        rules.findings.addAll(LegacyClassRules.check(call, sender));
        return rules.findings;
    }

    private void general() {
        anyFormatButDistress();
        category(7);
        expect(9, Field.TC1, Commands.assigned(Field.TC1, EDITION));
        expect(9, Field.TC2, Commands.assigned(Field.TC2, EDITION));
        List<@Nullable Integer> message = call.field(Field.MESSAGE2).orElse(List.of());
        boolean answer = call.has(Field.TC1, Symbols.TC1_POSITION) && call.has(Field.EOS, EOS_ACK);
        if (answer) {
            boolean position = message.size() == 6
                    && !call.has(Field.MESSAGE2, NO_INFORMATION)
                    && message.subList(5, 6).equals(Symbols.none(1));
            judge(10, Field.MESSAGE2, position, "a position and 126");
        } else {
            boolean single = message.size() == 3 && call.band() == Band.VHF && call.has(Field.FORMAT, FORMAT_AUTOMATIC);
            judge(10, Field.MESSAGE2, message.size() == 6 || single, "two elements, 55 and a position, or six 126");
        }
        judge(11, Field.TIME, call.field(Field.TIME).isPresent() == answer, answer ? "a time" : "absent");
        if (call.has(Field.FORMAT, FORMAT_ALL_SHIPS)) {
            expect(12, Field.EOS, EOS_OTHER);
        } else {
            expect(12, Field.EOS, EOS_REQUEST, EOS_ACK, EOS_OTHER);
        }
    }

    private void alert() {
        judge(4, Field.SELF_ID, !isCoast(Field.SELF_ID), "a ship's identity");
        distressInformation(5, 8);
        expect(9, Field.EOS, EOS_OTHER);
    }

    private void acknowledgement() {
        expect(3, Field.FORMAT, FORMAT_ALL_SHIPS);
        category(4);
        judge(5, Field.SELF_ID, isCoast(Field.SELF_ID), "a coast station's identity");
        identityInDistress(7);
        distressInformation(8, 11);
        expect(12, Field.EOS, EOS_OTHER);
    }

    private void relay() {
        anyFormatButDistress();
        category(7);
        identityInDistress(10);
        distressInformation(11, 14);
        if (!call.has(Field.FORMAT, FORMAT_INDIVIDUAL, FORMAT_AUTOMATIC)) {
            expect(15, Field.EOS, EOS_OTHER);
        } else if (isCoast(Field.ADDRESS)) {
            expect(15, Field.EOS, EOS_REQUEST, EOS_ACK);
        } else {
            expect(15, Field.EOS, EOS_REQUEST, EOS_ACK, EOS_OTHER);
        }
    }

    private void test() {
        findings.add(new Rule("call.band", kind.clause(), "band of a test call")
                .judge(call.band() == Band.HF, Band.HF.title(), call.band().title()));
        expect(3, Field.FORMAT, FORMAT_INDIVIDUAL);
        expect(5, Field.CATEGORY, 108);
        expect(7, Field.TC2, NO_INFORMATION);
        judge(8, Field.MESSAGE2, call.field(Field.MESSAGE2).equals(Optional.of(Symbols.none(6))), "six 126");
        expect(9, Field.EOS, EOS_REQUEST, EOS_ACK);
    }

    private void anyFormatButDistress() {
        expect(3, Field.FORMAT, FORMAT_AREA, FORMAT_GROUP, FORMAT_ALL_SHIPS, FORMAT_INDIVIDUAL, FORMAT_AUTOMATIC);
    }

    private void category(int note) {
        Finding finding = call.has(Field.FORMAT, FORMAT_ALL_SHIPS)
                ? command(note, Field.CATEGORY, 108, 110, CATEGORY_DISTRESS)
                : command(note, Field.CATEGORY, Commands.assigned(Field.CATEGORY, EDITION));
        boolean unusual = kind != LegacyKind.GENERAL && !call.has(Field.CATEGORY, CATEGORY_DISTRESS);
        findings.add(
                unusual && finding.outcome() == Outcome.PASS
                        ? finding.as(
                                Outcome.NOTE, finding.message() + "; 112 (distress) is asked for wherever possible")
                        : finding);
    }

    private void identityInDistress(int note) {
        judge(note, Field.DISTRESS_ID, call.identity(Field.DISTRESS_ID).isPresent(), "the identity from the alert");
    }

    private void distressInformation(int natureNote, int modeNote) {
        expect(natureNote, Field.NATURE, Commands.assigned(Field.NATURE, EDITION));
        Finding mode = command(modeNote, Field.SUBSEQUENT, 100, 101, 109, 111, 113, 115);
        boolean beacon = call.band() == Band.VHF
                && call.has(Field.NATURE, NATURE_EPIRB)
                && call.has(Field.SUBSEQUENT, NO_INFORMATION);
        findings.add(
                beacon
                        ? mode.as(
                                Outcome.NOTE, "subsequent communications: 126, as a VHF EPIRB sends; the note omits it")
                        : mode);
    }

    private boolean isCoast(Field field) {
        return call.identity(field).filter(Mmsi::isCoast).isPresent();
    }

    private void expect(int note, Field field, int... allowed) {
        findings.add(command(note, field, allowed));
    }

    private Finding command(int note, Field field, int... allowed) {
        return Commands.expect("call", kind.note(note), call, EDITION, field, allowed);
    }

    private void judge(int note, Field field, boolean held, String expected) {
        findings.add(new Rule("call." + field.id(), kind.note(note), field.title())
                .judge(held, expected, Observed.text(call, field, EDITION))
                .at(Observed.slot(call, field)));
    }
}

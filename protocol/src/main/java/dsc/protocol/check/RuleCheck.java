package dsc.protocol.check;

import dsc.protocol.Band;
import dsc.protocol.Call;
import dsc.protocol.CallTable;
import dsc.protocol.Field;
import dsc.protocol.Reception;
import dsc.protocol.Sequence;
import dsc.protocol.Symbols;
import dsc.protocol.check.Finding.Outcome;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Judges one call. A rule FAILs only on evidence that is beyond reasonable doubt, and PASSes only on
 * what was heard; all that lies between is INCONCLUSIVE.
 */
public final class RuleCheck {
    static final String CUT_OFF = "the recording ends within the call";
    private static final String DOUBTFUL = "the call was not read beyond doubt";

    private RuleCheck() {}

    /** Judges a call as a decoder heard it: its signal, its framing and its content. */
    public static Assessment check(Reception heard, CheckOptions options) {
        Sequence sequence = heard.call();
        Call call = Call.read(heard.band(), sequence.symbols());
        if (call.isAtis()) {
            return atis(call, options);
        }
        boolean trusted = trusted(sequence);
        String doubt = sequence.cutOff() ? CUT_OFF : DOUBTFUL;

        List<Finding> findings = new ArrayList<>();
        findings.add(DotRule.check(call, heard, options));
        findings.addAll(FrameRules.checkCall(heard, options));
        for (Finding finding : content(call, options)) {
            findings.add(trusted ? finding : undecided(finding, doubt));
        }
        Sequence expansion = heard.expansion();
        if (expansion != null) {
            findings.addAll(FrameRules.checkExpansion(heard, expansion, options));
            for (Finding finding : ExpansionRules.check(call, expansion.symbols(), options.edition())) {
                boolean read = trusted && trusted(expansion);
                findings.add(
                        read ? finding : undecided(finding, "the expansion or its call was not read beyond doubt"));
            }
        } else if (trusted) {
            findings.addAll(ExpansionRules.checkAbsent(call, options.edition()));
        }
        for (Finding finding : SignalRules.check(heard, options)) {
            findings.add(trusted ? finding : finding.unblamed(doubt));
        }
        if (sequence.cutOff() && !sequence.complete()) {
            findings.replaceAll(finding -> finding.unblamed(CUT_OFF));
        }
        return new Assessment(call, findings);
    }

    /**
     * Judges the content of a call given as symbols.
     *
     * @param symbols the format specifier twice, the fields, one end of sequence; null for an unread symbol
     */
    public static Assessment check(Band band, List<@Nullable Integer> symbols, CheckOptions options) {
        Call call = Call.read(band, symbols);
        if (call.isAtis()) {
            return atis(call, options);
        }
        List<Finding> findings = content(call, options);
        if (!allRead(symbols)) {
            findings.replaceAll(finding -> undecided(finding, DOUBTFUL));
        }
        return new Assessment(call, findings);
    }

    /** Whether the best reading is what the transmitter sent. */
    static boolean trusted(Sequence sequence) {
        boolean whole = sequence.complete() || !sequence.cutOff();
        return allRead(sequence.symbols()) && (sequence.eccOk() || (sequence.sure() && whole && !falseEnd(sequence)));
    }

    /** A run of equal symbols, broken by a gap, looks like a tail whose end of sequence and ECC are both wrong. */
    static boolean falseEnd(Sequence sequence) {
        List<@Nullable Integer> symbols = sequence.symbols();
        return sequence.complete()
                && !sequence.eccOk()
                && (symbols.isEmpty() || !Symbols.isEos(symbols.get(symbols.size() - 1)));
    }

    private static Assessment atis(Call call, CheckOptions options) {
        Finding notCall = options.rule("atis", "symbols", Field.FORMAT.title())
                .notAssessed("a call", "an ATIS burst", "format 121 is for national use, and not for calling");
        return new Assessment(call, List.of(notCall));
    }

    private static List<Finding> content(Call call, CheckOptions options) {
        List<Finding> findings = new ArrayList<>(ShapeRules.check(call, options.edition()));
        boolean tabled = !CallTable.rows(options.edition()).isEmpty();
        findings.addAll(tabled ? TableRules.check(call, options) : NoteRules.check(call, options));
        findings.addAll(FieldRules.check(call, options.edition()));
        return findings;
    }

    private static Finding undecided(Finding finding, String why) {
        return finding.as(Outcome.INCONCLUSIVE, "not judged, as " + why);
    }

    private static boolean allRead(List<@Nullable Integer> symbols) {
        return symbols.stream().allMatch(symbol -> symbol != null);
    }
}

package dsc.steps.notation;

import dsc.bench.control.Draft;
import dsc.bench.control.Request;
import dsc.protocol.Band;
import dsc.protocol.InputException;
import dsc.protocol.Symbols;
import dsc.protocol.notation.CallField;
import dsc.protocol.notation.CallSpec;
import dsc.protocol.notation.CallValue;
import dsc.protocol.notation.CallValue.Keyword;
import dsc.protocol.notation.Spelling;
import java.util.List;

/** Turns a call as a scenario states it into what the operator enters. */
public final class Drafts {
    /** Where every MF/HF bench listens. */
    private static final String MF_DISTRESS_KHZ = "2187.5";

    private Drafts() {}

    public static Request.Compose parse(String text, TestData data, boolean send) {
        HeadedTerms headed = HeadedTerms.parse(text);
        Draft draft = Spelling.parse(Draft.class, headed.head());
        CallSpec call = data.spec(headed.terms());
        // Unless a scenario says otherwise, distress and safety go out where every bench listens.
        if (data.band() == Band.HF && !call.has(CallField.ON) && !call.has(CallField.METHOD)) {
            if (draft == Draft.ALERT) {
                call = call.with(CallField.METHOD, Keyword.SINGLE);
            }
            boolean priority = call.is(
                    CallField.CATEGORY, Symbols.CATEGORY_SAFETY, Symbols.CATEGORY_URGENCY, Symbols.CATEGORY_DISTRESS);
            if (draft != Draft.AMEND && (draft != Draft.CALL || priority)) {
                call = call.with(CallField.ON, data.value(CallField.ON, MF_DISTRESS_KHZ));
            } else if (draft == Draft.CALL) {
                CallSpec routine = call;
                call = data.callingFrequency(call)
                        .map(on -> routine.with(CallField.ON, on))
                        .orElse(call);
            }
        }
        for (CallSpec.Entry entry : call.entries()) {
            if (entry.value() == Keyword.DEFAULT) {
                call = call.without(entry.field());
            } else if (entry.field().controlName().isEmpty()
                    || entry.value() == Keyword.ABSENT
                    || entry.value() instanceof CallValue.Literal) {
                throw new InputException("an operator cannot enter \"" + new CallSpec(List.of(entry)) + "\"");
            }
        }
        return new Request.Compose(draft, call, send && draft != Draft.ALERT);
    }
}

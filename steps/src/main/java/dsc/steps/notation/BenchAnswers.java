package dsc.steps.notation;

import dsc.protocol.Call;
import dsc.protocol.Field;
import dsc.protocol.Symbols;
import dsc.protocol.notation.CallField;
import dsc.protocol.notation.CallSpec;
import dsc.protocol.notation.CallValue;
import dsc.protocol.notation.CallValue.Keyword;
import java.util.List;

/** The acknowledgement that the other station gives to a call from the radio (M.493-16 Figs A1-2, A1-3). */
public final class BenchAnswers {
    private BenchAnswers() {}

    public static CallSpec to(Call call, TestData data) {
        CallSpec answer = CallSpec.EMPTY;
        for (Field field : call.fields()) {
            answer = answer.with(CallField.parse(field.id()), copy(call, field));
        }
        if (call.has(Field.FORMAT, Symbols.FORMAT_DISTRESS)) {
            return answer.with(data.spec("format 116, category 112, from coast, tc1 110, eos 127"))
                    .with(CallField.DISTRESS_ID, copy(call, Field.SELF_ID));
        }
        if (call.has(Field.FORMAT, Symbols.FORMAT_INDIVIDUAL, Symbols.FORMAT_AUTOMATIC)) {
            return answer.with(CallField.ADDRESS, copy(call, Field.SELF_ID))
                    .with(CallField.SELF_ID, copy(call, Field.ADDRESS))
                    .with(CallField.EOS, Symbols.EOS_ACK);
        }
        return answer.with(data.spec(
                call.has(Field.FORMAT, Symbols.FORMAT_GROUP)
                        ? "from ship, eos 122"
                        : "format 116, to absent, from coast, eos 122"));
    }

    private static CallValue copy(Call call, Field field) {
        return call.field(field)
                .<CallValue>map(symbols -> new CallValue.Literal(List.copyOf(symbols)))
                .orElse(Keyword.ABSENT);
    }
}

package dsc.protocol.check;

import dsc.protocol.Band;
import dsc.protocol.Call;
import dsc.protocol.Edition;
import dsc.protocol.Field;
import dsc.protocol.Symbols;
import dsc.protocol.text.Plain;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What every call has in every edition: the format specifier twice, whole fields, and an end of sequence. */
final class ShapeRules {
    private ShapeRules() {}

    static List<Finding> check(Call call, Edition edition) {
        List<@Nullable Integer> formats =
                call.symbols().subList(0, Math.min(2, call.symbols().size()));
        boolean twice = formats.size() == 2 && Objects.equals(formats.get(0), formats.get(1));
        Optional<String> fault = lengthFault(call);
        boolean ended = Symbols.isEos(call.symbol(Field.EOS).orElse(-1));
        String count = Plain.count(call.symbols().size(), "symbol");
        return List.of(
                new Rule("field.format", edition.clause("format"), Field.FORMAT.title())
                        .judge(twice, "the same symbol twice", Symbols.text(formats))
                        .at(FieldFindings.slot(call, Field.FORMAT)),
                new Rule("length", edition.clause("sequence"), "length")
                        .judge(
                                fault.isEmpty(),
                                "every field of the format in full, and nothing more",
                                fault.map(words -> count + ", " + words).orElse(count)),
                FieldFindings.judge(
                        "eos.symbol", edition.clause("eos"), call, edition, Field.EOS, ended, "117, 122 or 127"));
    }

    private static Optional<String> lengthFault(Call call) {
        if (!call.surplus().isEmpty()) {
            return Optional.of("with " + Symbols.text(call.surplus()) + " left over");
        }
        for (Field field : call.fields()) {
            int size = call.field(field).orElseThrow().size();
            if (!sizeFits(call, field, size)) {
                return Optional.of("with " + size + " in the " + field.title());
            }
        }
        Field last = call.carriesDistress()
                ? Field.SUBSEQUENT
                : call.has(Field.FORMAT, Symbols.FORMAT_AUTOMATIC) ? Field.NUMBER : Field.MESSAGE2;
        return call.field(last).isPresent() ? Optional.empty() : Optional.of("ending before the " + last.title());
    }

    private static boolean sizeFits(Call call, Field field, int size) {
        return switch (field) {
            case ADDRESS, SELF_ID, DISTRESS_ID -> size == 5;
            case MESSAGE2 -> {
                boolean single = call.band() == Band.VHF && call.has(Field.FORMAT, Symbols.FORMAT_AUTOMATIC);
                yield call.carriesDistress() ? size == 5 : size == 6 || size == 8 || (single && size == 3);
            }
            case TIME -> size == 2;
            case NUMBER -> size >= 2 && size <= 9;
            default -> true;
        };
    }
}

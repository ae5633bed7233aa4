package dsc.protocol;

import java.util.ArrayList;
import java.util.List;

/** A call in one line. */
final class CallSummary {
    private CallSummary() {}

    static String of(Call call, Edition edition) {
        if (call.symbols().isEmpty()) {
            return "no symbols";
        }
        if (call.isAtis()) {
            return "ATIS identification of "
                    + Symbols.text(call.field(Field.ADDRESS).orElseThrow()).replace(" ", "");
        }
        StringBuilder line = new StringBuilder(kind(call, edition));
        if (call.field(Field.SELF_ID).isPresent()) {
            line.append(" from ").append(Words.field(call, Field.SELF_ID, edition));
        }
        line.append(addressee(call, edition));
        List<String> details = details(call, edition);
        return details.isEmpty() ? line.toString() : line + ": " + String.join(", ", details);
    }

    private static String kind(Call call, Edition edition) {
        boolean acknowledgement = call.has(Field.EOS, Symbols.EOS_ACK);
        if (call.has(Field.FORMAT, Symbols.FORMAT_DISTRESS)) {
            return "distress alert";
        }
        if (call.carriesDistress() && call.has(Field.TC1, Symbols.TC1_DISTRESS_ACK)) {
            boolean own = call.identity(Field.SELF_ID).isPresent()
                    && call.identity(Field.SELF_ID).equals(call.identity(Field.DISTRESS_ID));
            return own ? "distress self-cancel" : "distress acknowledgement";
        }
        if (call.carriesDistress() && call.has(Field.TC1, Symbols.TC1_RELAY)) {
            return acknowledgement ? "distress relay acknowledgement" : "distress relay";
        }
        String category = Words.meaning(
                        Field.CATEGORY, call.symbol(Field.CATEGORY).orElse(-1), edition)
                .map(words -> words + " ")
                .orElse("");
        String service = call.has(Field.FORMAT, Symbols.FORMAT_AUTOMATIC) ? "automatic service " : "";
        return category + service + (acknowledgement ? "acknowledgement" : "call");
    }

    private static String addressee(Call call, Edition edition) {
        if (call.has(Field.FORMAT, Symbols.FORMAT_ALL_SHIPS)) {
            return " to all ships";
        }
        if (call.field(Field.ADDRESS).isEmpty()) {
            return "";
        }
        String kind = call.has(Field.FORMAT, Symbols.FORMAT_AREA)
                ? "area "
                : call.has(Field.FORMAT, Symbols.FORMAT_GROUP) ? "group " : "";
        return " to " + kind + Words.field(call, Field.ADDRESS, edition);
    }

    private static List<String> details(Call call, Edition edition) {
        List<String> details = new ArrayList<>();
        for (Field field : call.fields()) {
            String words = Words.field(call, field, edition);
            boolean puzzling = words.matches("(unassigned|unreadable|invalid) .*");
            if (puzzling && field != Field.ADDRESS && field != Field.SELF_ID) {
                details.add(field.title() + " " + words);
            } else if (!words.equals("no information") && worthSaying(call, field)) {
                details.add(
                        switch (field) {
                            case DISTRESS_ID -> "in distress " + words;
                            case TIME -> words.equals("unknown") ? "time unknown" : "at " + words;
                            case NUMBER -> "number " + words;
                            default -> words;
                        });
            }
        }
        if (!call.surplus().isEmpty()) {
            details.add("surplus symbols " + Symbols.text(call.surplus()));
        }
        if (call.field(Field.EOS).isEmpty()) {
            details.add("no end of sequence");
        }
        return details;
    }

    /** False for what the opening words have said already. */
    private static boolean worthSaying(Call call, Field field) {
        return switch (field) {
            case FORMAT, ADDRESS, CATEGORY, SELF_ID -> false;
            case TC1 -> !call.carriesDistress() || !call.has(field, Symbols.TC1_DISTRESS_ACK, Symbols.TC1_RELAY);
            case EOS -> call.has(field, Symbols.EOS_REQUEST);
            default -> true;
        };
    }
}

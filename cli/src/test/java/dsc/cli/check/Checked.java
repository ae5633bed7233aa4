package dsc.cli.check;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;

/** Reads the findings that {@code dsc check} prints as JSON. */
final class Checked {
    private Checked() {}

    /** The ids of a call's findings that have a verdict. */
    static List<String> rules(JsonNode call, String verdict) {
        List<String> rules = new ArrayList<>();
        for (JsonNode finding : call.get("findings")) {
            if (finding.get("verdict").asText().equals(verdict)) {
                rules.add(finding.get("rule").asText());
            }
        }
        return rules;
    }
}

package dsc.cli.check;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dsc.cli.Dsc;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What one {@code dsc check} printed. */
record Checked(int exit, String out, String err) {
    private static final ObjectMapper JSON = new ObjectMapper();

    static Checked run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] line = Stream.concat(Stream.of("check"), Stream.of(arguments).map(String::valueOf))
                .toArray(String[]::new);
        int exit = Dsc.execute(new PrintWriter(out), new PrintWriter(err), line);
        return new Checked(exit, out.toString(), err.toString());
    }

    List<JsonNode> calls() {
        return out.lines().map(Checked::parse).toList();
    }

    static JsonNode parse(String text) {
        try {
            return JSON.readTree(text);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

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

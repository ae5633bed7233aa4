package dsc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;

/** What one command line printed, and its exit code. */
public record Ran(int code, String out, String err) {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Runs dsc in this JVM. */
    public static Ran dsc(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Dsc.execute(new PrintWriter(out), new PrintWriter(err), words(arguments));
        return new Ran(code, out.toString(), err.toString());
    }

    /** Runs words that are set apart by spaces, followed by arguments that are passed whole. */
    public static Ran line(String words, Object... whole) {
        return dsc(Stream.concat(Stream.of(words.split(" +")), Stream.of(whole)).toArray());
    }

    public static String[] words(Object... arguments) {
        return Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
    }

    public Ran succeeded() {
        assertThat(code).as(out + err).isZero();
        return this;
    }

    /** The output as one JSON object a line. */
    public List<JsonNode> calls() {
        return out.lines().map(Ran::parse).toList();
    }

    public JsonNode call() {
        assertThat(succeeded().calls()).hasSize(1);
        return calls().get(0);
    }

    public static JsonNode parse(String text) {
        try {
            return JSON.readTree(text);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}

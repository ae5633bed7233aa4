package dsc.cli.audio;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dsc.cli.Dsc;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What one command line did. */
record Ran(int exit, String out, String err) {
    static final String ALERT = "112 112 44 01 23 45 60 101 03 50 61 29 04 14 30 100 127";
    static final String TEST_CALL = "120 120 00 44 00 10 10 108 44 01 23 45 60 118 126 126 126 126 126 126 126 117";

    private static final ObjectMapper JSON = new ObjectMapper();

    /** Runs words that are set apart by spaces, followed by arguments that are passed whole. */
    static Ran dsc(String words, Object... whole) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] arguments = Stream.concat(
                        Stream.of(words.split(" +")), Stream.of(whole).map(Object::toString))
                .toArray(String[]::new);
        int exit = Dsc.execute(new PrintWriter(out), new PrintWriter(err), arguments);
        return new Ran(exit, out.toString(), err.toString());
    }

    Ran succeeded() {
        assertThat(exit).as(err).isZero();
        return this;
    }

    List<JsonNode> calls() throws JsonProcessingException {
        List<JsonNode> calls = new ArrayList<>();
        for (String line : out.lines().toList()) {
            calls.add(JSON.readTree(line));
        }
        return calls;
    }

    JsonNode call() throws JsonProcessingException {
        assertThat(succeeded().calls()).hasSize(1);
        return calls().get(0);
    }
}

package dsc.steps.notation;

import dsc.protocol.InputException;
import dsc.protocol.notation.CallSpec;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** The calls that scenarios may name instead of stating every field. */
public final class NamedCalls {
    private static final String FILE = "/dsc/fixtures/suite/named-calls.csv";
    private static final List<NamedCall> ALL = load();

    private record NamedCall(String name, String fields) {}

    private NamedCalls() {}

    public static CallSpec named(String name, TestData data) {
        return ALL.stream()
                .filter(call -> call.name().equalsIgnoreCase(name))
                .findFirst()
                .map(call -> data.spec(call.fields()))
                .orElseThrow(() -> new InputException("no call is named \"" + name + "\"; the names are answer, same, "
                        + ALL.stream().map(NamedCall::name).collect(Collectors.joining(", "))));
    }

    private static List<NamedCall> load() {
        CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
        try (InputStream in = Objects.requireNonNull(NamedCalls.class.getResourceAsStream(FILE), FILE);
                CSVParser rows = format.parse(new InputStreamReader(in, StandardCharsets.UTF_8))) {
            return rows.stream()
                    .map(row -> new NamedCall(row.get("name"), row.get("fields")))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

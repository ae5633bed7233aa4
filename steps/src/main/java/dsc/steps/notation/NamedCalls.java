package dsc.steps.notation;

import dsc.protocol.InputException;
import dsc.protocol.notation.Term;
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
    private static final List<Template> ALL = load();

    private record Template(String name, List<Term<Part>> terms) {}

    private NamedCalls() {}

    public static List<Term<Part>> named(String name) {
        return ALL.stream()
                .filter(template -> template.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InputException("no call is named \"" + name + "\"; the names are answer, same, "
                        + ALL.stream().map(Template::name).collect(Collectors.joining(", "))))
                .terms();
    }

    private static List<Template> load() {
        CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
        try (InputStream in = Objects.requireNonNull(NamedCalls.class.getResourceAsStream(FILE), FILE);
                CSVParser rows = format.parse(new InputStreamReader(in, StandardCharsets.UTF_8))) {
            return rows.stream()
                    .map(row -> new Template(row.get("name"), Term.parse(Part.class, row.get("fields"))))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

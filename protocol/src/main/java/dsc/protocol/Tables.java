package dsc.protocol;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The tables that the build copies from {@code fixtures/tables} to the class path. */
final class Tables {
    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setHeader().setSkipHeaderRecord(true).get();
    private static final Map<String, List<CSVRecord>> READ = new ConcurrentHashMap<>();
    private static final Map<Edition, Map<String, List<CSVRecord>>> BY_EDITION = new ConcurrentHashMap<>();

    private Tables() {}

    static List<CSVRecord> read(String name) {
        return READ.computeIfAbsent(name, Tables::load);
    }

    /** The rows that name an edition in their list of editions. */
    static Stream<CSVRecord> read(String name, Edition edition) {
        return BY_EDITION
                .computeIfAbsent(edition, key -> new ConcurrentHashMap<>())
                .computeIfAbsent(
                        name,
                        key -> read(name).stream()
                                .filter(row -> alternatives(row.get("editions")).contains(edition.id()))
                                .toList())
                .stream();
    }

    /** The row with a key in its first cell. */
    static CSVRecord row(String name, String key) {
        return read(name).stream()
                .filter(row -> row.get(0).equals(key))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(name + " has no row " + key));
    }

    /** The alternatives in a cell, which {@code |} sets apart. */
    static List<String> alternatives(String cell) {
        return cell.isEmpty() ? List.of() : List.of(cell.split("\\|", -1));
    }

    static <T> List<T> alternatives(String cell, Function<String, T> reader) {
        return alternatives(cell).stream().map(reader).toList();
    }

    private static List<CSVRecord> load(String name) {
        try (InputStream in = Objects.requireNonNull(Tables.class.getResourceAsStream("tables/" + name), name);
                CSVParser parser = FORMAT.parse(new InputStreamReader(in, StandardCharsets.UTF_8))) {
            return parser.getRecords();
        } catch (IOException e) {
            throw new UncheckedIOException(name, e);
        }
    }
}

package dsc.cli.encode;

import dsc.bench.files.TextFile;
import dsc.cli.print.CallCsv;
import dsc.protocol.InputException;
import dsc.protocol.notation.CallField;
import dsc.protocol.notation.Spelling;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A CSV of calls, one a row, as a spreadsheet saves it. */
final class CallSheet {
    private static final int MAX_BYTES = 4 << 20;
    private static final int MAX_CALLS = 10_000;
    private static final int MAX_LINE = 10_000;
    private static final int MAX_TITLE_LINES = 50;
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');

    private static final String KOREAN_DEGREE_SIGN = "\u00a1\u00c6";

    /** Columns that people keep beside their calls, which need no warning. */
    private static final List<String> REMARKS =
            List.of("id", "no", "name", "note", "notes", "comment", "description", "source");

    private record Header(int line, char separator, long known) {}

    private final TextFile file;
    private final Map<CallField, String> defaults;
    private final Consumer<String> warnings;
    private final Map<Integer, CallField> columns = new HashMap<>();
    private int width;

    private CallSheet(TextFile file, Map<CallField, String> defaults, Consumer<String> warnings) {
        this.file = file;
        this.defaults = defaults;
        this.warnings = warnings;
    }

    /**
     * Reads every call, or refuses the file at its first wrong row.
     *
     * @param defaults what the command line says, for cells that are absent or empty
     */
    static List<EncodedCall> read(Path path, Map<CallField, String> defaults, Consumer<String> warnings) {
        return new CallSheet(text(path), defaults, warnings).calls();
    }

    /** Only remarks hold letters outside ASCII, so which code page they are in does not matter here. */
    private static TextFile text(Path path) {
        try {
            return TextFile.read(path, MAX_BYTES);
        } catch (InputException refusal) {
            return inAnyCodePage(path).orElseThrow(() -> refusal);
        }
    }

    private static Optional<TextFile> inAnyCodePage(Path path) {
        try {
            if (!Files.isRegularFile(path) || Files.size(path) > MAX_BYTES) {
                return Optional.empty();
            }
            String latin = Files.readString(path, StandardCharsets.ISO_8859_1)
                    .replaceFirst("^\u00ef\u00bb\u00bf", "")
                    .replace(KOREAN_DEGREE_SIGN, "°");
            return Optional.of(TextFile.decode(path.toString(), latin.getBytes(StandardCharsets.UTF_8), 2 * MAX_BYTES));
        } catch (IOException | InputException e) {
            return Optional.empty();
        }
    }

    private List<EncodedCall> calls() {
        int[] number = {0};
        file.text().lines().forEach(line -> {
            number[0]++;
            if (line.length() > MAX_LINE) {
                throw file.error(number[0], "it is longer than the limit of " + MAX_LINE + " characters");
            }
        });
        Header header = findHeader();
        String table = file.text().split("\n", header.line)[header.line - 1];
        List<EncodedCall> calls = new ArrayList<>();
        int line = header.line;
        try (CSVParser parser = CSVParser.parse(table, dialect(header.separator))) {
            for (CSVRecord row : parser) {
                List<String> cells = row.stream().map(SpreadsheetCells::plain).toList();
                if (row.getRecordNumber() == 1) {
                    takeHeadings(cells, line);
                } else if (holdsCall(cells)) {
                    if (calls.size() == MAX_CALLS) {
                        throw file.error(line, "there are more calls than the limit of " + MAX_CALLS);
                    }
                    calls.add(EncodedCall.of(request(cells, line)));
                }
                line = header.line + (int) parser.getCurrentLineNumber();
            }
        } catch (IOException | UncheckedIOException e) {
            throw file.error(line, "a quotation mark is not closed, or text follows the closing one");
        }
        if (calls.isEmpty()) {
            throw new InputException(file.name() + ": there is no call under the headings");
        }
        return calls;
    }

    /** The line and the separator that give the most known headings; any lines above are a title. */
    private Header findHeader() {
        Header best = new Header(0, ',', 0);
        List<String> lines = file.text().lines().limit(MAX_TITLE_LINES).toList();
        for (int i = 0; i < lines.size(); i++) {
            for (char separator : SEPARATORS) {
                long known = Arrays.stream(lines.get(i).split("[" + separator + "]"))
                        .filter(cell -> CallOption.headed(SpreadsheetCells.plain(cell.replace("\"", "")))
                                .isPresent())
                        .count();
                best = known > best.known ? new Header(i + 1, separator, known) : best;
            }
        }
        if (best.known == 0) {
            throw new InputException(file.name() + ": no row of headings was found; it needs a column headed symbols,"
                    + " or named fields: " + String.join(", ", headings()));
        }
        return best;
    }

    private void takeHeadings(List<String> cells, int line) {
        for (int i = 0; i < cells.size(); i++) {
            String heading = cells.get(i);
            Optional<CallField> field = CallOption.headed(heading);
            width = heading.isEmpty() ? width : i + 1;
            if (field.isPresent() && columns.containsValue(field.get())) {
                throw file.error(line, "two columns are headed " + CallOption.column(field.get()));
            } else if (field.isPresent()) {
                columns.put(i, field.get());
            } else if (!heading.isEmpty() && !isRemark(heading)) {
                String unknown = "unknown column " + Spelling.quoted(heading);
                if (Spelling.nearest(heading, headings()).isPresent()) {
                    String hint = Spelling.hint(heading, headings());
                    throw file.error(
                            line, unknown + "; " + hint + " (start its heading with # if it is a column of your own)");
                }
                warnings.accept(file.name() + ", line " + line + ": " + unknown + " is passed over");
            }
        }
    }

    /** What decode prints can be encoded again. */
    private static boolean isRemark(String heading) {
        return heading.startsWith("#")
                || CallCsv.header().contains(heading)
                || REMARKS.stream().anyMatch(remark -> Spelling.same(heading, remark));
    }

    private boolean holdsCall(List<String> cells) {
        boolean comment = cells.get(0).startsWith("#")
                && (columns.containsKey(0) || cells.stream().skip(1).allMatch(String::isEmpty));
        return !comment && !cells.stream().allMatch(String::isEmpty);
    }

    private CallTexts request(List<String> cells, int line) {
        if (!cells.stream().skip(width).allMatch(String::isEmpty)) {
            throw file.error(
                    line, "it has more cells than there are headings; put quotation marks round a cell with a comma");
        }
        Map<CallField, String> texts = new EnumMap<>(CallField.class);
        columns.forEach((index, field) -> {
            if (index < cells.size() && !cells.get(index).isEmpty()) {
                texts.put(
                        field,
                        SpreadsheetCells.restored(
                                field, cells.get(index), text -> warnings.accept(place(line, field) + ": " + text)));
            }
        });
        defaults.forEach((field, text) -> {
            boolean named = field.onAir().isPresent() || field == CallField.LATITUDE || field == CallField.LONGITUDE;
            if (!(named && texts.containsKey(CallField.SYMBOLS)) && !overridden(field, texts)) {
                texts.putIfAbsent(field, text);
            }
        });
        return new CallTexts(texts, field -> place(line, field));
    }

    /** A row's own frequency stands in place of the command line's, under whichever name. */
    private static boolean overridden(CallField field, Map<CallField, String> row) {
        List<CallField> alike = List.of(CallField.WORKING, CallField.FREQUENCY, CallField.CHANNEL);
        return alike.contains(field) && alike.stream().anyMatch(row::containsKey);
    }

    private String place(int line, CallField field) {
        return file.name() + ", line " + line + ", " + CallOption.column(field);
    }

    private static List<String> headings() {
        return CallOption.ALL.stream()
                .map(option -> CallOption.column(option.field()))
                .toList();
    }

    private static CSVFormat dialect(char separator) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
    }
}

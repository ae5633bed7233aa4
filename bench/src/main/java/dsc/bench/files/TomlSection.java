package dsc.bench.files;

import dsc.protocol.InputException;
import dsc.protocol.notation.Spelling;
import dsc.protocol.text.Plain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/**
 * A table of a TOML file, whose keys are all known. Keys and choices match in any letter case, with
 * hyphens or underscores. Every error is an {@link InputException} with the file, the line and the cause.
 */
public final class TomlSection {
    private static final String FORMAT = "format";

    private final TextFile file;
    private final String title;
    private final TomlTable table;
    private final Map<String, String> written = new HashMap<>();

    private TomlSection(TextFile file, String title, TomlTable table) {
        this.file = file;
        this.title = title;
        this.table = table;
    }

    static TomlSection top(TextFile file, TomlTable table, int newestFormat, List<String> keys) {
        // The version comes first: a newer file's new keys are no misspellings.
        TomlSection version = new TomlSection(file, "", table);
        table.keySet().forEach(key -> version.written.put(key.toLowerCase(Locale.ROOT), key));
        int format = version.integer(FORMAT, 1, Integer.MAX_VALUE).orElse(1);
        if (format > newestFormat) {
            throw version.error(
                    FORMAT, "this version of dsc reads up to format " + newestFormat + ", but the file has " + format);
        }
        List<String> known = new ArrayList<>(keys);
        known.add(FORMAT);
        return new TomlSection(file, "", table).knowing(known);
    }

    public boolean has(String key) {
        return written.containsKey(key);
    }

    /** A section with the given keys; one that is absent reads as empty. */
    public TomlSection section(String key, String... keys) {
        Object value = value(key).orElseGet(() -> Toml.parse(""));
        if (!(value instanceof TomlTable inner)) {
            throw error(key, "expected a section, begun by [" + key + "]");
        }
        return new TomlSection(file, key, inner).knowing(List.of(keys));
    }

    /** The sections that each begin with {@code [[key]]}. */
    public List<TomlSection> sections(String key, String... keys) {
        return items(key).stream()
                .map(item -> {
                    if (!(item instanceof TomlTable inner)) {
                        throw error(key, "expected sections, each begun by [[" + key + "]]");
                    }
                    return new TomlSection(file, key, inner).knowing(List.of(keys));
                })
                .toList();
    }

    /** Text without its outer spaces. A whole number or a date is taken as text. */
    public Optional<String> text(String key) {
        return value(key).map(value -> text(key, value).strip());
    }

    /** A list of texts, each as written; empty when absent. One text alone is a list of one. */
    public List<String> texts(String key) {
        return items(key).stream().map(item -> text(key, item)).toList();
    }

    /** A number within bounds. In quotes it may have a decimal comma. */
    public Optional<Double> number(String key, double least, double most) {
        return value(key).map(value -> {
            double number = value instanceof Number plain
                    ? plain.doubleValue()
                    : number(key, text(key, value).strip());
            if (!(number >= least && number <= most)) {
                throw error(
                        key,
                        "expected a number from " + Plain.number(least) + " to " + Plain.number(most) + ", but got "
                                + value);
            }
            return number;
        });
    }

    /** A whole number within bounds. */
    public Optional<Integer> integer(String key, int least, int most) {
        return number(key, least, most).map(number -> {
            if (number != Math.rint(number)) {
                throw error(key, "expected a whole number, but got " + number);
            }
            return number.intValue();
        });
    }

    /** Only {@code true} or {@code false}. */
    public Optional<Boolean> flag(String key) {
        return value(key).map(value -> {
            if (value instanceof Boolean flag) {
                return flag;
            }
            throw error(key, "expected true or false, without quotes");
        });
    }

    /** A constant, written as {@link Plain#word} gives it. */
    public <E extends Enum<E>> Optional<E> choice(String key, Class<E> type) {
        return choice(key, Arrays.asList(type.getEnumConstants()), Plain::word);
    }

    /** One of some values, by the name that each has in files. */
    public <T> Optional<T> choice(String key, List<T> values, Function<T, String> name) {
        return text(key).map(word -> pick(key, word, values, name));
    }

    /** A list of constants, in the order written and without repeats; empty when absent. */
    public <E extends Enum<E>> List<E> choices(String key, Class<E> type) {
        return choices(key, Arrays.asList(type.getEnumConstants()), Plain::word);
    }

    /** A list of some values, by the name that each has in files. */
    public <T> List<T> choices(String key, List<T> values, Function<T, String> name) {
        return texts(key).stream()
                .map(word -> pick(key, word, values, name))
                .distinct()
                .toList();
    }

    /** Text as a parser reads it. The parser's {@link InputException} is given the key's place. */
    public <T> Optional<T> parsed(String key, Function<String, T> parser) {
        Optional<String> text = text(key);
        try {
            return text.map(parser);
        } catch (InputException e) {
            throw error(key, String.valueOf(e.getMessage()));
        }
    }

    /** Throws if any of these keys is there: one that has no effect must not be relied on. */
    public void refuse(String because, String... keys) {
        for (String key : keys) {
            if (has(key)) {
                throw error(key, "has no use where " + because + "; remove it");
            }
        }
    }

    /** The error for a key that must be there; for {@code orElseThrow}. */
    public InputException missing(String key) {
        return new InputException(file.name() + ": the key \"" + key + "\" is missing" + where());
    }

    /** An error about a key's value, at its line if it is there. */
    public InputException error(String key, String cause) {
        String message = (title.isEmpty() ? "" : title + ".") + key + ": " + cause;
        String as = written.get(key);
        return as == null ? new InputException(file.name() + ": " + message) : file.error(line(as), message);
    }

    private TomlSection knowing(List<String> keys) {
        for (String as : table.keySet()) {
            String key = keys.stream()
                    .filter(known -> Spelling.same(known, as))
                    .findFirst()
                    .orElseThrow(() -> file.error(
                            line(as), "unknown key " + Spelling.quoted(as) + where() + "; " + Spelling.hint(as, keys)));
            if (written.put(key, as) != null) {
                throw file.error(line(as), "the key \"" + key + "\" is given twice" + where());
            }
        }
        return this;
    }

    private <T> T pick(String key, String word, List<T> values, Function<T, String> name) {
        return values.stream()
                .filter(value -> Spelling.same(name.apply(value), word))
                .findFirst()
                .orElseThrow(() -> error(
                        key,
                        "unknown value " + Spelling.quoted(word) + "; "
                                + Spelling.hint(word, values.stream().map(name).toList())));
    }

    private Optional<Object> value(String key) {
        return Optional.ofNullable(written.get(key)).map(as -> table.get(List.of(as)));
    }

    private List<Object> items(String key) {
        return value(key)
                .map(value -> value instanceof TomlArray array ? array.toList() : List.of(value))
                .orElse(List.of());
    }

    private String text(String key, Object value) {
        if (value instanceof TomlArray || value instanceof TomlTable) {
            throw error(key, "expected one value, but got a list or a section");
        }
        // 1.10 and 1.1 are one number but two firmware versions.
        if (value instanceof Double || value instanceof Boolean) {
            throw error(key, "expected text; put it in quotes");
        }
        // In double quotes, the \t of "C:\tools" is valid TOML for a tab.
        if (value.toString().matches("(?s)([A-Za-z]:|\\.{1,2})\\p{Cntrl}.*")) {
            throw error(key, "put a path with backslashes in single quotes: 'C:\\folder'");
        }
        return value.toString();
    }

    private double number(String key, String text) {
        if (text.matches("[+-]?[1-9][0-9]{0,2},[0-9]{3}")) {
            throw error(key, "the comma in " + text + " may mark decimals or thousands; write a point, or nothing");
        }
        if (!text.matches("[+-]?[0-9]{1,18}([.,][0-9]{1,18})?")) {
            throw error(key, "expected a number, but got " + Spelling.quoted(text));
        }
        return Double.parseDouble(text.replace(',', '.'));
    }

    private int line(String as) {
        TomlPosition position = table.inputPositionOf(List.of(as));
        return position == null ? 1 : position.line();
    }

    private String where() {
        return title.isEmpty() ? "" : " in [" + title + "]";
    }
}

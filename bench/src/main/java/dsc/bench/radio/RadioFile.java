package dsc.bench.radio;

import dsc.bench.files.TextFile;
import dsc.bench.files.TomlFile;
import dsc.protocol.InputException;
import dsc.protocol.notation.Spelling;
import dsc.protocol.text.Plain;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A radio file and what it declares.
 *
 * @param source the path or built-in name that it came from
 * @param text the file's text, for the run folder
 */
public record RadioFile(String source, String text, RadioDescription description) {
    /** The radio of a run that names none. */
    public static final String DEFAULT = "vhf-class-a";

    public static final List<String> BUILT_IN =
            TextFile.builtIn("/dsc/fixtures/radios/built-in.txt").text().lines().toList();

    /** Release 1.1.0 had these names for built-in radios. */
    private static final Map<String, String> FORMER_NAMES =
            Map.of("m493-13-vhf-class-h", "m493-13-vhf-class-d-handheld");

    private static final int ITEMS_ON_A_LINE = 5;

    /** A built-in radio by its name, or else the file at that path. */
    public static RadioFile load(String nameOrPath) {
        return of(BUILT_IN.stream()
                .filter(FORMER_NAMES.getOrDefault(nameOrPath.toLowerCase(Locale.ROOT), nameOrPath)::equalsIgnoreCase)
                .findFirst()
                .map(name -> new TextFile(
                        name,
                        TextFile.builtIn("/dsc/fixtures/radios/" + name + ".toml")
                                .text()))
                .orElseGet(() -> TextFile.read(existing(nameOrPath), TomlFile.MAX_BYTES)));
    }

    /** A radio file's bytes, such as the copy in a run folder. */
    public static RadioFile parse(String source, byte[] bytes) {
        return of(TextFile.decode(source, bytes, TomlFile.MAX_BYTES));
    }

    /** A commented file for a maker to fill in, with this radio's declarations and without its names. */
    public String template() {
        return TextFile.builtIn("/dsc/bench/radio/template.toml")
                .text()
                .replace("{band}", description.band().id())
                .replace("{class}", description.className())
                .replace("{edition}", description.edition().id())
                .replace("{mmsi}", description.mmsi())
                .replace("{groups}", list(description.groups()))
                .replace("{options}", ids(description.options()))
                .replace("{automatic}", ids(description.automatic()))
                .replace(
                        "{position_input}",
                        list(description.positionInput().stream()
                                .map(Enum::name)
                                .toList()))
                .replace("{reports}", ids(description.reports()))
                .replace("{answer_wait_s}", Plain.number(description.answerWaitS()));
    }

    private static String ids(Collection<? extends Enum<?>> constants) {
        return list(constants.stream().map(Plain::word).toList());
    }

    private static String list(List<String> items) {
        List<String> quoted = items.stream().map(item -> "\"" + item + "\"").toList();
        return items.size() > ITEMS_ON_A_LINE
                ? "[\n  " + String.join(",\n  ", quoted) + ",\n]"
                : "[" + String.join(", ", quoted) + "]";
    }

    private static RadioFile of(TextFile file) {
        return new RadioFile(file.name(), file.text(), RadioKeys.read(file));
    }

    private static Path existing(String text) {
        try {
            Path path = Path.of(text);
            if (Files.notExists(path)) {
                throw new InputException(
                        text + ": no such radio file, and no such built-in radio; " + Spelling.hint(text, BUILT_IN));
            }
            return path;
        } catch (InvalidPathException e) {
            throw new InputException(Spelling.quoted(text) + " is not a path on this system: " + e.getReason(), e);
        }
    }
}

package dsc.bench.radio;

import dsc.bench.files.TextFile;
import dsc.bench.files.TomlFile;
import dsc.protocol.InputException;
import dsc.protocol.notation.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/**
 * A radio file and what it declares.
 *
 * @param source the path or built-in name that it came from
 * @param text the file's text, for the run folder
 */
public record RadioFile(String source, String text, RadioDescription description) {
    /** The radio of a run that names none. */
    public static final String DEFAULT = "vhf-class-a";

    public static final List<String> BUILT_IN = List.of(
            DEFAULT,
            "vhf-class-d",
            "vhf-class-h",
            "vhf-class-m",
            "vhf-coast",
            "mfhf-class-a",
            "mfhf-class-e",
            "mfhf-coast",
            "legacy-vhf-class-a",
            "legacy-vhf-class-b",
            "legacy-mfhf-class-a",
            "legacy-mfhf-class-b",
            "legacy-mfhf-coast");

    /** A built-in radio by its name, or else the file at that path. */
    public static RadioFile load(String nameOrPath) {
        return BUILT_IN.stream()
                .filter(nameOrPath::equalsIgnoreCase)
                .findFirst()
                .map(RadioFile::builtIn)
                .orElseGet(() -> of(TomlFile.read(existing(nameOrPath))));
    }

    /** A radio file's bytes, such as the copy in a run folder. */
    public static RadioFile parse(String source, byte[] bytes) {
        return of(TextFile.decode(source, bytes, TomlFile.MAX_BYTES));
    }

    private static RadioFile of(TextFile file) {
        return new RadioFile(file.name(), file.text(), RadioKeys.read(file));
    }

    private static RadioFile builtIn(String name) {
        return parse(name, resource("/dsc/fixtures/radios/" + name + ".toml"));
    }

    static byte[] resource(String name) {
        try (InputStream in = RadioFile.class.getResourceAsStream(name)) {
            return Objects.requireNonNull(in, name).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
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

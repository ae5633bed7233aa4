package dsc.evidence.report;

import dsc.evidence.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** The installed fonts that cover Korean, Chinese, Japanese and further European letters. */
final class SystemFonts {
    /** Best first. A machine may have thousands of fonts, and opening each would take minutes. */
    private static final List<String> WANTED =
            Resources.text(SystemFonts.class, "system-fonts.txt").lines().toList();

    private SystemFonts() {}

    static List<Path> find() {
        String home = System.getProperty("user.home", "");
        return Stream.of(
                        "/usr/share/fonts",
                        "/usr/local/share/fonts",
                        home + "/.fonts",
                        home + "/.local/share/fonts",
                        "/System/Library/Fonts",
                        "/Library/Fonts",
                        home + "/Library/Fonts",
                        Objects.requireNonNullElse(System.getenv("WINDIR"), "C:/Windows") + "/Fonts",
                        home + "/AppData/Local/Microsoft/Windows/Fonts")
                .flatMap(SystemFonts::under)
                .sorted(Comparator.comparingInt(SystemFonts::rank).thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    private static Stream<Path> under(String folder) {
        try (Stream<Path> files = Files.walk(Path.of(folder), 4)) {
            return files.filter(file -> rank(file) >= 0).toList().stream();
        } catch (IOException | UncheckedIOException | InvalidPathException e) {
            return Stream.empty();
        }
    }

    private static int rank(Path file) {
        return WANTED.indexOf(String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT));
    }
}

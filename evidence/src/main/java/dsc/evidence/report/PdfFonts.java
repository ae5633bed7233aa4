package dsc.evidence.report;

import com.lowagie.text.Chunk;
import com.lowagie.text.Font;
import com.lowagie.text.Phrase;
import com.lowagie.text.pdf.BaseFont;
import dsc.evidence.Text;
import java.awt.Color;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds a font for each character: the one that the bench file names, then the bundled one, then the system's. */
final class PdfFonts {
    private static final String BUNDLED = "font-fallback/LiberationSans-Regular.ttf";
    private static final long LARGEST_FONT = 64L << 20;
    private static final int MOST_NAMED_IN_WARNING = 12;

    private final BaseFont bundled = bundled();

    private final List<BaseFont> loaded = new ArrayList<>();
    private final Supplier<List<Path>> system;
    private final Map<Integer, Optional<BaseFont>> chosen = new HashMap<>();
    private final Set<Integer> missing = new TreeSet<>();
    private final List<String> warnings = new ArrayList<>();
    private @Nullable Iterator<Path> untried;

    /** The system's fonts are listed only if a character needs them. */
    PdfFonts(String named, Supplier<List<Path>> system) {
        this.system = system;
        if (!named.isEmpty()) {
            load(named)
                    .ifPresentOrElse(
                            loaded::add,
                            () -> warnings.add("the report font " + Text.line(named)
                                    + " is not a TrueType or OpenType file that can be embedded"));
        }
        loaded.add(bundled);
    }

    /** For the report's own words, which are ASCII. The bundled font has no bold face, so its outlines are stroked. */
    Font bold(float size, Color color) {
        return new Font(bundled, size, Font.BOLD, color);
    }

    /** Any text. A character that no font has is spelt as its code, so that nothing is silently lost. */
    Phrase phrase(String text, float size, Color color) {
        Phrase phrase = new Phrase(size * 1.3f);
        StringBuilder run = new StringBuilder();
        BaseFont current = bundled;
        // macOS hands over Korean as separate jamo, which fonts draw apart.
        for (int c : Normalizer.normalize(Text.visible(text), Normalizer.Form.NFC)
                .codePoints()
                .toArray()) {
            Optional<BaseFont> font = c == '\n' ? Optional.of(current) : chosen.computeIfAbsent(c, this::find);
            BaseFont next = font.orElse(bundled);
            if (!next.equals(current) && !run.isEmpty()) {
                phrase.add(new Chunk(run.toString(), new Font(current, size, Font.NORMAL, color)));
                run.setLength(0);
            }
            current = next;
            if (font.isPresent()) {
                run.appendCodePoint(c);
            } else {
                missing.add(c);
                run.append('[').append(code(c)).append(']');
            }
        }
        phrase.add(new Chunk(run.toString(), new Font(current, size, Font.NORMAL, color)));
        return phrase;
    }

    List<String> warnings() {
        List<String> all = new ArrayList<>(warnings);
        if (!missing.isEmpty()) {
            String named = missing.stream()
                    .limit(MOST_NAMED_IN_WARNING)
                    .map(c -> Character.toString(c) + " (" + code(c) + ")")
                    .collect(Collectors.joining(", "));
            all.add("no font has a glyph for " + named + (missing.size() > MOST_NAMED_IN_WARNING ? " and others" : "")
                    + ", so report.pdf prints the codes; install a font that has them, or name one in the bench file");
        }
        return all;
    }

    private Optional<BaseFont> find(int c) {
        Optional<BaseFont> font =
                loaded.stream().filter(candidate -> has(candidate, c)).findFirst();
        if (font.isEmpty() && untried == null) {
            untried = system.get().iterator();
        }
        while (font.isEmpty() && untried != null && untried.hasNext()) {
            Optional<BaseFont> next = load(untried.next().toString());
            next.ifPresent(loaded::add);
            font = next.filter(candidate -> has(candidate, c));
        }
        return font;
    }

    /** The PDF library draws only the basic multilingual plane reliably. */
    private static boolean has(BaseFont font, int c) {
        return Character.isBmpCodePoint(c) && font.charExists(c);
    }

    private static Optional<BaseFont> load(String file) {
        String name = file.toLowerCase(Locale.ROOT);
        try {
            Path path = Path.of(file);
            if (!name.matches(".*\\.(ttf|otf|ttc)") || !Files.isRegularFile(path) || Files.size(path) > LARGEST_FONT) {
                return Optional.empty();
            }
            return Optional.of(BaseFont.createFont(
                    name.endsWith(".ttc") ? file + ",0" : file, BaseFont.IDENTITY_H, true, false, null, null));
        } catch (IOException | RuntimeException e) {
            // The library fails in many ways on a damaged font, and the next font may do.
            return Optional.empty();
        }
    }

    private static BaseFont bundled() {
        try {
            return BaseFont.createFont(BUNDLED, BaseFont.IDENTITY_H, true, false, null, null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String code(int c) {
        return String.format(Locale.ROOT, "U+%04X", c);
    }
}

package dsc.bench.files;

import dsc.protocol.InputException;
import dsc.protocol.notation.Spelling;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tomlj.Toml;
import org.tomlj.TomlInvalidTypeException;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;

/** Parses a TOML file, and says in plain words what is wrong with one that is not TOML. */
public final class TomlFile {
    /** The largest radio or bench file. */
    public static final int MAX_BYTES = 64 << 10;

    private record Slip(Pattern pattern, String advice) {
        Slip(String pattern, String advice) {
            this(Pattern.compile(pattern), advice);
        }
    }

    private static final List<Slip> SLIPS = List.of(
            new Slip("[“”„‘’]", "use straight quotes (\"), not typographic ones"),
            new Slip("[\\u00A0\\u2000-\\u200B\\u202F\\u3000]", "it holds a no-break or wide space; use a plain one"),
            new Slip("^\\s*(;|//)", "a comment begins with #"),
            new Slip("^\\s*[\\w-]+\\s*:", "write = between a key and its value"),
            new Slip("=\\s*(#.*)?$", "the value is missing"),
            new Slip("=\\s*-?\\d+,\\d+\\s*(#.*)?$", "write a decimal point, not a comma"),
            new Slip("[=\\[,]\\s*0\\d+\\s*([,\\]#].*)?$", "put a number with leading zeros in quotes"),
            new Slip("=\\s*(?i:true|false|yes|no|on|off)\\s*(#.*)?$", "write true or false, in lower case"),
            new Slip("\\[[^#]*;", "put commas between the items of a list, not semicolons"),
            new Slip("\"[^\"]*\\\\", "put text with backslashes in single quotes: 'C:\\folder'"),
            new Slip("^[^\"]*\"[^\"]*$", "a quote is not closed"),
            new Slip("=\\s*\\[?\\s*(\\p{L}|/|\\d+[.\\d]*[.\\p{L} ]+\\w)[^\"']*$", "put text in quotes"),
            new Slip("^\\s*[^=\\[\"'#\\s][^=]*$", "expected key = value; a comment begins with #"));

    private static final Pattern UNICODE_ESCAPE = Pattern.compile("^[^#'\"]*\".*\\\\[uU]");
    private static final Pattern BEFORE_QUOTES = Pattern.compile("(?m)^[^\"'\\n]+");
    private static final int LONGEST_EXPLAINED = 300;

    private TomlFile() {}

    /**
     * The top of a file. Its {@code format} key is checked here and needs no listing; without it, the format is 1.
     *
     * @param newestFormat the highest version that the caller understands
     * @param keys every key and section that may stand at the top
     */
    public static TomlSection parse(TextFile file, int newestFormat, String... keys) {
        if (file.text().isBlank()) {
            throw new InputException(file.name() + ": is empty; dsc init writes files to start from");
        }
        TomlParseResult table = table(file);
        table.errors().stream()
                .min(Comparator.comparingInt(error -> error.position().line()))
                .ifPresent(error -> {
                    throw explained(file, error);
                });
        return TomlSection.top(file, table, newestFormat, List.of(keys));
    }

    private static TomlParseResult table(TextFile file) {
        try {
            return Toml.parse(withPlainSpaces(file.text()));
        } catch (StackOverflowError e) {
            throw new InputException(file.name() + ": its brackets are nested too deeply", e);
        } catch (TomlParseError e) {
            throw explained(file, e);
        } catch (TomlInvalidTypeException | IllegalArgumentException | AssertionError e) {
            // The parser gives up without a position at a bad Unicode escape, as in "C:\\Users".
            List<String> lines = file.text().lines().toList();
            throw IntStream.range(0, lines.size())
                    .filter(index -> UNICODE_ESCAPE.matcher(lines.get(index)).find())
                    .mapToObj(index -> explained(file, index + 1, "a backslash begins an escape that is not valid"))
                    .findFirst()
                    .orElseGet(() -> new InputException(file.name() + ": is not valid TOML", e));
        }
    }

    /** Text copied from a web page has no-break spaces in its indents and around its equals signs. */
    private static String withPlainSpaces(String text) {
        return BEFORE_QUOTES
                .matcher(text)
                .replaceAll(part -> Matcher.quoteReplacement(part.group().replaceAll("\\p{Zs}", " ")));
    }

    private static InputException explained(TextFile file, TomlParseError error) {
        return explained(
                file,
                error.position().line(),
                String.valueOf(error.getMessage()).replaceAll("\\p{Cc}", "?"));
    }

    private static InputException explained(TextFile file, int number, String said) {
        String line = file.text().lines().skip(number - 1L).findFirst().orElse("");
        String cause = SLIPS.stream()
                .filter(slip -> !said.contains("previously defined") && line.length() <= LONGEST_EXPLAINED)
                .filter(slip -> slip.pattern().matcher(line).find())
                .map(Slip::advice)
                .findFirst()
                .orElseGet(() -> said.substring(0, Math.min(said.length(), LONGEST_EXPLAINED)));
        return file.error(number, "cannot read " + Spelling.quoted(line.strip()) + ": " + cause);
    }
}

package dsc.bench.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dsc.protocol.InputException;
import dsc.protocol.notation.Spelling;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** From bytes to text, by what the file itself marks and never by a guess. */
final class Encodings {
    private static final Pattern DECLARED =
            Pattern.compile("\\A[ \\t]*#[ \\t]*encoding[ \\t]*[:=][ \\t]*([\\w-]{1,40})", Pattern.CASE_INSENSITIVE);
    private static final List<String> SUGGESTED = List.of("windows-949", "windows-1252");
    private static final List<Map.Entry<String, String>> WIDE = List.of(
            Map.entry("(\\xFF\\xFE|[^\\x00]\\x00)\\x00\\x00", "UTF-32LE"),
                    Map.entry("\\x00\\x00(\\xFE\\xFF|\\x00[^\\x00])", "UTF-32BE"),
            Map.entry("(\\xFF\\xFE|[^\\x00]\\x00).*", "UTF-16LE"),
                    Map.entry("(\\xFE\\xFF|\\x00[^\\x00]).*", "UTF-16BE"));
    private static final Pattern WIDE_END = Pattern.compile("(?<=\n)(\\xFF\\xFE)?([ -~\\r\\n]\\x00){8}");
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final String DOS_END_OF_FILE = "\u001A";

    private Encodings() {}

    static String decode(String name, byte[] bytes) {
        Optional<Charset> wide = wide(bytes);
        String text = wide.isPresent()
                ? strictly(bytes, wide.get())
                        .orElseThrow(() -> new InputException(name + ": is not text, or is " + wide.get()
                                + " that is damaged or cut short; save it as UTF-8"))
                : strictly(bytes, UTF_8).orElseGet(() -> narrow(name, new String(bytes, ISO_8859_1)));
        requireText(name, text);
        text = unixLines(text).replace(BYTE_ORDER_MARK, "").replace(DOS_END_OF_FILE, "");
        // Once decoded, the declaration would mislead whoever reads a stored copy.
        return DECLARED.matcher(text).replaceFirst("#");
    }

    /** The files read here begin with a mark or with ASCII, so zero bytes show the width and the order. */
    private static Optional<Charset> wide(byte[] bytes) {
        String head = new String(bytes, 0, Math.min(4, bytes.length), ISO_8859_1);
        return WIDE.stream()
                .filter(wide -> head.matches("(?s)" + wide.getKey()))
                .map(wide -> Charset.forName(wide.getValue()))
                .findFirst();
    }

    /** Reads what is not UTF-8 throughout; {@code raw} has one character for each byte. */
    private static String narrow(String name, String raw) {
        requireText(name, raw);
        Matcher declared = DECLARED.matcher(raw);
        boolean named = declared.find();
        Charset charset = named ? charset(name, declared.group(1)) : UTF_8;
        StringBuilder text = new StringBuilder();
        int number = 0;
        for (String line : unixLines(raw).split("\n", -1)) {
            number++;
            byte[] bytes = line.getBytes(ISO_8859_1);
            Optional<String> read = strictly(bytes, charset);
            if (read.isEmpty() && !line.strip().startsWith("#")) {
                String cause = named ? "this is not " + charset + ", as the first line says" : advice(bytes);
                throw new InputException(name + ", line " + number + ": " + cause);
            }
            text.append(number > 1 ? "\n" : "").append(read.orElseGet(() -> new String(bytes, charset)));
        }
        return text.toString();
    }

    private static String advice(byte[] line) {
        String readings = SUGGESTED.stream()
                .filter(Charset::isSupported)
                .flatMap(page -> strictly(line, Charset.forName(page))
                        .map(text -> "; " + page + " reads it as " + Spelling.quoted(text.strip()))
                        .stream())
                .collect(Collectors.joining());
        return "the text is not UTF-8, and its code page cannot be told for sure. Save the file as UTF-8,"
                + " or begin it with a line \"# encoding: NAME\"" + readings;
    }

    private static Charset charset(String name, String declared) {
        try {
            // Java gives the name cp949 to an IBM code page, but people mean the Windows one.
            return Charset.forName(declared.equalsIgnoreCase("cp949") ? "windows-949" : declared);
        } catch (IllegalArgumentException e) {
            throw new InputException(name + ", line 1: unknown encoding " + declared + "; save the file as UTF-8", e);
        }
    }

    private static void requireText(String name, String text) {
        Matcher appended = WIDE_END.matcher(text);
        if (appended.find() && text.indexOf('\0') >= appended.start()) {
            long line = text.substring(0, appended.start()).lines().count() + 1;
            throw new InputException(
                    name + ", line " + line
                            + ": from here on it is UTF-16, as PowerShell appends with >>; delete those lines, and paste them in with an editor");
        }
        if (text.indexOf('\0') >= 0) {
            throw new InputException(name + ": is not a text file");
        }
    }

    private static String unixLines(String text) {
        return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    }

    private static Optional<String> strictly(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }
}

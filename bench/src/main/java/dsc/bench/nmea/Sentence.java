package dsc.bench.nmea;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One sentence. Fields hold plain text: reserved characters are escaped as {@code ^hh} on the line.
 *
 * @param address talker and type, such as {@code CDDSC}
 */
public record Sentence(String address, List<String> fields, Checksum checksum) {
    private static final Pattern HEAD =
            Pattern.compile("\\p{Cntrl}*(?:\\\\[^\\\\]*\\\\)?[$!]([A-Z0-9]{4,8})(?=[,*]|\\z)");
    private static final Pattern TAIL = Pattern.compile("(?:\\*([0-9A-Fa-f]{2}))?");
    private static final Pattern ESCAPE = Pattern.compile("\\^([0-9A-Fa-f]{2})");
    private static final Pattern STRAY = Pattern.compile("[^ -~]");
    private static final String RESERVED = "$*,!\\^~";

    /** How a received line's checksum stood. */
    public enum Checksum {
        GOOD,
        WRONG,
        MISSING
    }

    public Sentence {
        fields = List.copyOf(fields);
    }

    public static Sentence of(String address, String... fields) {
        return new Sentence(address, List.of(fields), Checksum.GOOD);
    }

    /**
     * Reads a line leniently; empty when it is no sentence at all. A break on the wire reads as a stray byte, and a sentence
     * that was cut off runs into the next, so a sentence begins at the last start mark.
     */
    public static Optional<Sentence> parse(String line) {
        // A NUL leaves the checksum as it is.
        Optional<Sentence> whole = exactly(line.replace("\0", ""));
        if (whole.filter(Sentence::intact).isPresent()) {
            return whole;
        }
        String printable = STRAY.matcher(line).replaceAll("");
        int start = printable.lastIndexOf(printable.contains("$") ? '$' : '!');
        return exactly(printable.substring(Math.max(0, start))).or(() -> whole);
    }

    private static Optional<Sentence> exactly(String line) {
        String text = line.strip();
        Matcher head = HEAD.matcher(text);
        if (!head.lookingAt()) {
            return Optional.empty();
        }
        int star = text.indexOf('*', head.end());
        String body = text.substring(head.start(1), star < 0 ? text.length() : star);
        Matcher tail = TAIL.matcher(text).region(head.start(1) + body.length(), text.length());
        if (body.contains("$") || !tail.matches()) {
            return Optional.empty();
        }
        String[] parts = body.split(",", -1);
        List<String> fields = new ArrayList<>();
        for (int i = 1; i < parts.length; i++) {
            fields.add(unescaped(parts[i].strip()));
        }
        Checksum checksum = Checksum.MISSING;
        if (tail.group(1) != null) {
            checksum = Integer.parseInt(tail.group(1), 16) == sum(body) ? Checksum.GOOD : Checksum.WRONG;
        }
        return Optional.of(new Sentence(parts[0], fields, checksum));
    }

    /** The sentences among a radio's lines. */
    public static Stream<Sentence> all(List<String> lines) {
        return lines.stream().flatMap(line -> parse(line).stream());
    }

    /** A checksum that is missing is not wrong. */
    public boolean intact() {
        return checksum != Checksum.WRONG;
    }

    /** The type without its talker; a proprietary sentence keeps its whole address. */
    public String type() {
        return address.startsWith("P") ? address : address.substring(2);
    }

    /** A field, counted from 1; empty when the sentence is shorter. */
    public String field(int number) {
        return number <= fields.size() ? fields.get(number - 1) : "";
    }

    /** The line to send, without its CR LF. */
    public String line() {
        StringBuilder body = new StringBuilder(address);
        for (String field : fields) {
            body.append(',');
            for (int i = 0; i < field.length(); i++) {
                escape(field.charAt(i), body);
            }
        }
        return "$" + body + "*" + hex(sum(body.toString()));
    }

    private static void escape(char c, StringBuilder body) {
        if (c > 0xFF) {
            body.append('?');
        } else if (c < ' ' || c > '~' || RESERVED.indexOf(c) >= 0) {
            body.append('^').append(hex(c));
        } else {
            body.append(c);
        }
    }

    private static String unescaped(String field) {
        return field.indexOf('^') < 0
                ? field
                : ESCAPE.matcher(field)
                        .replaceAll(
                                m -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(m.group(1), 16))));
    }

    private static String hex(int value) {
        return Integer.toHexString(0x100 | value).substring(1).toUpperCase(Locale.ROOT);
    }

    private static int sum(String body) {
        int sum = 0;
        for (int i = 0; i < body.length(); i++) {
            sum ^= body.charAt(i);
        }
        return sum & 0xFF;
    }
}

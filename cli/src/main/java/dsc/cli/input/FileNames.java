package dsc.cli.input;

import dsc.protocol.InputException;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * Names in any script. Under the C locale, as in most containers, Java can spell only ASCII file
 * names; a URI carries the UTF-8 bytes past that.
 */
public final class FileNames {
    private static final char LOST = '\ufffd';

    private FileNames() {}

    /** The program's arguments, with the letters that Java lost read again from where Linux keeps them. */
    public static String[] restore(String[] arguments) {
        if (String.join("", arguments).indexOf(LOST) < 0) {
            return arguments;
        }
        try {
            String line = new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), StandardCharsets.UTF_8);
            String[] words = line.split("\0", -1);
            int end = words.length - 1;
            String[] last = Arrays.copyOfRange(words, Math.max(0, end - arguments.length), end);
            return ascii(last).equals(ascii(arguments)) ? last : arguments;
        } catch (IOException e) {
            return arguments;
        }
    }

    private static String ascii(String[] words) {
        return String.join("\0", words).replaceAll("\\P{ASCII}", "");
    }

    /** The path that a user means by a name. */
    public static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            try {
                URI relative = new URI(null, null, name.startsWith("/") ? name : "./" + name, null);
                String absolute =
                        Path.of("").toUri().resolve(relative.toASCIIString()).getRawPath();
                return Path.of(URI.create("file://" + absolute));
            } catch (URISyntaxException | IllegalArgumentException again) {
                throw new InputException(printable(name) + ": not a valid file name", again);
            }
        }
    }

    /** The name of a file found under a folder that the user named. */
    static String under(String folderName, Path folder, Path file) {
        if (file.toString().indexOf(LOST) < 0) {
            return file.toString();
        }
        String inside =
                file.toUri().getPath().substring(folder.toUri().getPath().length());
        return folderName + (folderName.endsWith("/") ? "" : "/") + inside;
    }

    /** Text that cannot move a terminal's cursor or forge a line. */
    public static String printable(String text) {
        return text.replaceAll("\\p{Cc}", "?");
    }
}

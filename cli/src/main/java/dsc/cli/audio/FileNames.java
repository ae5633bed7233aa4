package dsc.cli.audio;

import dsc.protocol.InputException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/**
 * Names in any script. Under the C locale, as in most containers, Java can spell only ASCII file
 * names; a URI carries the UTF-8 bytes past that.
 */
final class FileNames {
    private FileNames() {}

    static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            try {
                URI relative = new URI(null, null, name.startsWith("/") ? name : "./" + name, null);
                String absolute = Path.of("").toUri().resolve(relative.toASCIIString()).getRawPath();
                return Path.of(URI.create("file://" + absolute));
            } catch (URISyntaxException | IllegalArgumentException again) {
                throw new InputException(printable(name) + ": not a valid file name", again);
            }
        }
    }

    /** The name of a file found under a folder that the user named. */
    static String under(String folderName, Path folder, Path file) {
        if (file.toString().indexOf('\ufffd') < 0) {
            return file.toString();
        }
        String inside = file.toUri().getPath().substring(folder.toUri().getPath().length());
        return folderName + (folderName.endsWith("/") ? "" : "/") + inside;
    }

    /** Text that cannot move a terminal's cursor or forge a line. */
    static String printable(String text) {
        StringBuilder safe = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            safe.append(Character.isISOControl(text.charAt(i)) ? '?' : text.charAt(i));
        }
        return safe.toString();
    }
}

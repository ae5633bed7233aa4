package dsc.bench.files;

import dsc.protocol.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/**
 * A user's text file. It may be in UTF-8, UTF-16 or UTF-32, with any line ends. A code page cannot be
 * told from the bytes, so it is read only where the first line names it: {@code # encoding: windows-949}.
 *
 * @param name what to call it in a message
 * @param text its lines, ended by LF, with no byte-order mark
 */
public record TextFile(String name, String text) {
    /**
     * Reads a file.
     *
     * @throws InputException if it is missing, larger than the limit, or not text that can be read for sure
     */
    public static TextFile read(Path path, int maxBytes) {
        String name = path.toString();
        if (Files.isDirectory(path)) {
            throw new InputException(name + ": is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(path)) {
            return decode(name, in.readNBytes(maxBytes + 1), maxBytes);
        } catch (NoSuchFileException e) {
            throw new InputException(name + ": no such file", e);
        } catch (AccessDeniedException e) {
            throw new InputException(name + ": permission denied", e);
        } catch (IOException e) {
            throw new InputException(name + ": cannot be read: " + e.getMessage(), e);
        }
    }

    /** A file that is built into the product, by its path from the root of the jar. */
    public static TextFile builtIn(String path) {
        try (InputStream in = Objects.requireNonNull(TextFile.class.getResourceAsStream(path), path)) {
            return new TextFile(path, Encodings.decode(path, in.readAllBytes()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** As {@link #read}, for bytes that are already at hand. */
    public static TextFile decode(String name, byte[] bytes, int maxBytes) {
        if (bytes.length > maxBytes) {
            String limit = maxBytes % (1 << 20) == 0 ? (maxBytes >> 20) + " MiB" : (maxBytes >> 10) + " KiB";
            throw new InputException(name + ": is larger than " + limit + ", the limit for this kind of file");
        }
        return new TextFile(name, Encodings.decode(name, bytes));
    }

    /** An error at a line, counted from 1. */
    public InputException error(int line, String cause) {
        return new InputException(name + ", line " + line + ": " + cause);
    }
}

package dsc.evidence.folder;

import dsc.evidence.RecordWriteException;
import dsc.evidence.RunFolderException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.IOFunction;
import org.apache.commons.io.output.CloseShieldOutputStream;

/**
 * The files under one folder, named by paths with forward slashes. No name leads outside it, no
 * link is followed, and nothing but a plain file is opened.
 */
public final class FileTree {
    /** For a file that is never held whole. */
    static final long LARGEST_STREAMED = 2L << 30;

    private static final int MOST_FILES = 500_000;
    private static final int DEEPEST = 32;

    private final Path root;
    private final boolean durable;
    private final AtomicLong staged = new AtomicLong();

    /** With {@code durable}, each file is on the disk before it gets its name, which outlasts a power cut. */
    FileTree(Path root, boolean durable) {
        this.root = root;
        this.durable = durable;
    }

    public Path root() {
        return root;
    }

    public boolean exists(String name) {
        return Files.exists(resolve(name), LinkOption.NOFOLLOW_LINKS);
    }

    public long size(String name) {
        Path file = resolve(name);
        try {
            return Files.size(file);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** A whole file of at most {@code limit} bytes. */
    public byte[] bytes(String name, long limit) {
        return read(name, limit, InputStream::readAllBytes);
    }

    /** The SHA-256 of a file, in hexadecimal. */
    public String hash(String name) {
        return read(name, LARGEST_STREAMED, DigestUtils::sha256Hex);
    }

    <T> T json(String name, Class<T> type) {
        return read(
                name,
                RunFolder.LARGEST_FILE,
                in -> Json.read(in, type, root.resolve(name).toString()));
    }

    <T> T read(String name, long limit, IOFunction<InputStream, T> reading) {
        Path file = resolve(name);
        try {
            BasicFileAttributes attributes =
                    Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            if (!attributes.isRegularFile()) {
                throw new RunFolderException(file + ": not a plain file");
            }
            if (attributes.size() > limit) {
                throw new RunFolderException(file + ": larger than the limit of " + limit + " bytes");
            }
            try (InputStream in = Files.newInputStream(file, LinkOption.NOFOLLOW_LINKS)) {
                return reading.apply(in);
            }
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** The names of all that is not a folder under the given one, which is empty for the root; sorted. */
    public List<String> files(String folder) {
        return walk(folder, DEEPEST, false);
    }

    /** The names of all that stands directly in a folder; sorted. */
    List<String> children(String folder) {
        return walk(folder, 1, true);
    }

    /** Gives a file its content in one step: it is there whole, or as it was. */
    public void replace(String name, byte[] content) {
        replace(name, out -> out.write(content));
    }

    /** The same, for content that is too large to hold. */
    public void replace(String name, IOConsumer<OutputStream> content) {
        String staging = stagingName();
        create(staging, content);
        move(staging, name);
    }

    /** Writes a file that is not there yet. */
    public void create(String name, byte[] content) {
        create(name, out -> out.write(content));
    }

    void create(String name, IOConsumer<OutputStream> content) {
        Path file = resolve(name);
        try {
            PathUtils.createParentDirectories(file, (LinkOption) null);
            try (FileChannel channel =
                    FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
                content.accept(CloseShieldOutputStream.wrap(out));
                out.flush();
                if (durable) {
                    channel.force(true);
                }
            }
        } catch (IOException e) {
            throw new RecordWriteException(file, e);
        } catch (UncheckedIOException e) {
            throw new RecordWriteException(file, Objects.requireNonNull(e.getCause()));
        }
    }

    /** A name under which a file or a folder can be made ready, out of the record's sight. */
    public String stagingName() {
        return RunLayout.STAGING + "/" + ProcessHandle.current().pid() + "-" + System.nanoTime() + "-"
                + staged.incrementAndGet();
    }

    void move(String from, String to) {
        Path target = resolve(to);
        try {
            PathUtils.createParentDirectories(target, (LinkOption) null);
            Path source = resolve(from);
            Retry.whileRefused(() -> Files.move(source, target, StandardCopyOption.ATOMIC_MOVE));
        } catch (IOException e) {
            throw new RecordWriteException(target, e);
        }
    }

    /** Removes a file, or a folder with all in it, if it is there. */
    public void delete(String name) {
        if (!exists(name)) {
            return;
        }
        Path start = resolve(name);
        try {
            Retry.whileRefused(() -> PathUtils.delete(start));
        } catch (IOException e) {
            throw new RecordWriteException(start, e);
        }
    }

    Path resolve(String name) {
        Path path = root;
        for (String part : name.split("/", -1)) {
            Path parent = path;
            try {
                path = parent.resolve(part);
            } catch (InvalidPathException e) {
                throw new RunFolderException(root + ": \"" + name + "\" is not a file name on this system", e);
            }
            if (part.isEmpty()
                    || part.equals(".")
                    || part.equals("..")
                    || !part.equals(String.valueOf(path.getFileName()))) {
                throw new RunFolderException(root + ": \"" + name + "\" is not a path inside the run folder");
            }
            if (Files.isSymbolicLink(path)) {
                throw new RunFolderException(path + ": a symbolic link, which a run folder never holds");
            }
        }
        return path;
    }

    private List<String> walk(String folder, int depth, boolean withFolders) {
        Path start = folder.isEmpty() ? root.resolve(".") : resolve(folder);
        if (!Files.isDirectory(start)) {
            return List.of();
        }
        String prefix = folder.isEmpty() ? "" : folder + "/";
        try (Stream<Path> found =
                Files.find(start, depth, (path, kind) -> !path.equals(start) && (withFolders || !kind.isDirectory()))) {
            List<String> names = found.limit(MOST_FILES + 1)
                    .map(path -> prefix
                            + start.relativize(path)
                                    .toString()
                                    .replace(root.getFileSystem().getSeparator(), "/"))
                    .sorted()
                    .toList();
            if (names.size() > MOST_FILES) {
                throw new RunFolderException(start + ": more than the limit of " + MOST_FILES + " files");
            }
            return names;
        } catch (IOException e) {
            throw unreadable(start, e);
        } catch (UncheckedIOException e) {
            throw unreadable(start, new IOException(e.getMessage(), e));
        }
    }

    static RunFolderException unreadable(Path file, IOException e) {
        String cause = e instanceof NoSuchFileException ? "no such file" : RecordWriteException.explain(e);
        return new RunFolderException(file + ": " + cause, e);
    }
}

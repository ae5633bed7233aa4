package dsc.steps.runner.suite;

import dsc.bench.files.TextFile;
import dsc.protocol.InputException;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A laboratory's own feature files. */
final class FeatureFolder {
    static final String EXTENSION = ".feature";

    /** Of all files together, in bytes: several times the published suite. */
    private static final int LARGEST = 4 << 20;

    private static final int MOST_FILES = 2000;

    private FeatureFolder() {}

    /** Reads a folder with its subfolders, or one file. */
    static List<FeatureFile> read(Path path) {
        if (!Files.exists(path)) {
            throw new InputException(path + ": no such folder");
        }
        boolean folder = Files.isDirectory(path);
        return withinLimit(
                path.toString(),
                (folder ? find(path).stream() : Stream.of(path))
                        .map(file -> new FeatureFile(
                                folder ? nameOf(path, file) : file.getFileName().toString(),
                                Typography.mend(TextFile.read(file, LARGEST).text()))));
    }

    /** Gathers files, and stops reading them as soon as they are too large together. */
    static List<FeatureFile> withinLimit(String source, Stream<FeatureFile> unread) {
        List<FeatureFile> files = new ArrayList<>();
        long size = 0;
        for (Iterator<FeatureFile> each = unread.iterator(); each.hasNext(); ) {
            FeatureFile file = each.next();
            size += file.text().length();
            if (size > LARGEST) {
                throw new InputException(source + ": the feature files hold more than " + (LARGEST >> 20) + " MB");
            }
            files.add(file);
        }
        return files;
    }

    static String nameOf(Path root, Path file) {
        return root.relativize(file).toString().replace(File.separatorChar, '/');
    }

    private static List<Path> find(Path folder) {
        List<Path> found;
        try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            found = all.filter(FeatureFolder::isFeature).limit(MOST_FILES + 1L).toList();
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(folder + ": cannot be read (" + e.getMessage() + ")", e);
        }
        if (found.isEmpty()) {
            throw new InputException(folder + ": holds no file whose name ends in " + EXTENSION);
        }
        if (found.size() > MOST_FILES) {
            throw new InputException(folder + ": holds more than " + MOST_FILES + " feature files");
        }
        return found;
    }

    /** Names that begin with a dot are an editor's locks, or the side files of macOS. */
    private static boolean isFeature(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.toLowerCase(Locale.ROOT).endsWith(EXTENSION) && !name.startsWith(".") && Files.isRegularFile(file);
    }
}

package dsc.cli.input;

import dsc.modem.audio.AudioFiles;
import dsc.modem.iq.SigMf;
import dsc.protocol.InputException;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** One thing to read, after folders have been opened. */
sealed interface InputFile {
    /** What to call it in results and messages. */
    String name();

    record File(String name, Path path) implements InputFile {}

    record StandardInput(String name) implements InputFile {}

    /** A name that led nowhere; it is reported in its turn. */
    record Missing(String name, String message) implements InputFile {}

    /** What one argument stands for. A folder gives its recordings and those of its subfolders, sorted by name. */
    static List<InputFile> of(String argument) {
        if (argument.equals("-")) {
            return List.of(new StandardInput(argument));
        }
        try {
            Path path = FileNames.path(argument);
            return Files.isDirectory(path) ? inFolder(argument, path) : List.of(new File(argument, path));
        } catch (InputException e) {
            return List.of(new Missing(argument, String.valueOf(e.getMessage())));
        } catch (IOException e) {
            return List.of(new Missing(argument, argument + ": cannot be listed: " + e.getMessage()));
        }
    }

    private static List<InputFile> inFolder(String folderName, Path folder) throws IOException {
        List<InputFile> found = new ArrayList<>();
        Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (!attributes.isOther() && isRecording(file)) {
                    found.add(new File(FileNames.under(folderName, folder, file), file));
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) {
                if (!(e instanceof FileSystemLoopException)) {
                    String name = FileNames.under(folderName, folder, file);
                    found.add(new Missing(name, name + ": cannot be opened; check its permissions"));
                }
                return FileVisitResult.CONTINUE;
            }
        });
        found.sort(Comparator.comparing(InputFile::name));
        return found;
    }

    /** macOS leaves a ._ file of attributes beside each file that it copies to a memory stick. */
    private static boolean isRecording(Path file) {
        return !String.valueOf(file.getFileName()).startsWith("._")
                && (AudioFiles.isNamedAsAudio(file)
                        || AudioFiles.extension(file).equals(SigMf.META)
                        || RawFormat.named(file).filter(RawFormat::isIq).isPresent());
    }
}

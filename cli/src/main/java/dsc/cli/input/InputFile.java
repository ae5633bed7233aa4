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
import java.util.function.Consumer;

/**
 * One thing to read, after folders have been opened.
 *
 * @param name what to call it in results and messages
 * @param spelling what the readers call it, which is as the platform does
 * @param live whether it may never end
 */
record InputFile(String name, String spelling, boolean live, Consumer<InputReader> reading) {
    /** What one argument stands for. A folder gives its recordings and those of its subfolders, sorted by name. */
    static List<InputFile> of(String argument) {
        if (argument.equals("-")) {
            return List.of(new InputFile(argument, "standard input", true, reader -> reader.readStream(System.in)));
        }
        try {
            Path path = FileNames.path(argument);
            return Files.isDirectory(path) ? inFolder(argument, path) : List.of(file(argument, path));
        } catch (InputException e) {
            return List.of(missing(argument, String.valueOf(e.getMessage())));
        } catch (IOException e) {
            return List.of(missing(argument, argument + ": cannot be listed: " + e.getMessage()));
        }
    }

    /** A message that names this input as the user would. A decoder's messages do not name it at all. */
    String naming(String message) {
        String shown = name.equals("-") ? spelling : name;
        String named = message.startsWith(spelling + ":") ? shown + message.substring(spelling.length()) : message;
        return named.startsWith(shown) ? named : shown + ": " + named;
    }

    private static InputFile file(String name, Path path) {
        return new InputFile(name, path.toString(), false, reader -> reader.readFile(path));
    }

    /** A name that led nowhere; it is reported in its turn. */
    private static InputFile missing(String name, String message) {
        return new InputFile(name, name, false, reader -> {
            throw new InputException(message);
        });
    }

    private static List<InputFile> inFolder(String folderName, Path folder) throws IOException {
        List<InputFile> found = new ArrayList<>();
        Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (!attributes.isOther() && isRecording(file)) {
                    found.add(file(FileNames.under(folderName, folder, file), file));
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) {
                if (!(e instanceof FileSystemLoopException)) {
                    String name = FileNames.under(folderName, folder, file);
                    found.add(missing(name, name + ": cannot be opened; check its permissions"));
                }
                return FileVisitResult.CONTINUE;
            }
        });
        return found.stream().sorted(Comparator.comparing(InputFile::name)).toList();
    }

    /** macOS leaves a ._ file of attributes beside each file that it copies to a memory stick. */
    private static boolean isRecording(Path file) {
        return !String.valueOf(file.getFileName()).startsWith("._")
                && (AudioFiles.isNamedAsAudio(file)
                        || AudioFiles.extension(file).equals(SigMf.META)
                        || SigMf.isArchive(file)
                        || SdrFileName.of(file).rate() != null
                        || RawFormat.named(file).filter(RawFormat::isIq).isPresent());
    }
}

package dsc.bench.wiring;

import dsc.bench.files.TextFile;
import dsc.protocol.InputException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Puts a measured section into a user's bench file. What it replaces stays there as a comment. */
public final class BenchFileEdit {
    private BenchFileEdit() {}

    /**
     * The file becomes UTF-8. It is left alone unless the result can be read.
     *
     * @param section its lines, from its header on
     * @param outdated picks, by its text, each section of that header which is to go
     */
    public static void put(Path path, String section, Predicate<String> outdated) {
        BenchFile before = BenchFile.read(path);
        String header = section.lines().findFirst().orElseThrow();
        List<String> parts = new ArrayList<>();
        for (String part : before.source()
                .text()
                .replaceFirst("(?i)\\A[ \t]*#[ \t]*encoding[ \t]*[:=].*\n", "")
                .split("(?m)^(?=[ \t]*\\[)", -1)) {
            boolean goes = part.replaceAll("[ \t]", "").startsWith(header) && outdated.test(part);
            parts.add(
                    goes
                            ? part.lines()
                                    .map(line -> line.isBlank() || line.startsWith("#") ? line : "# " + line)
                                    .collect(Collectors.joining("\n", "", "\n"))
                            : part);
        }
        String text = String.join("", parts).stripTrailing() + "\n\n" + section;
        BenchKeys.read(new TextFile(path + " with the new section", text), before.folder());
        try {
            Path real = path.toRealPath();
            Path fresh = Files.copy(
                    real, real.resolveSibling(real.getFileName() + ".new"), StandardCopyOption.COPY_ATTRIBUTES);
            try {
                Files.move(Files.writeString(fresh, text), real, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(fresh);
            }
        } catch (IOException e) {
            throw new InputException(
                    path + " cannot be written: "
                            + (e instanceof AccessDeniedException ? "permission denied" : e.getMessage()),
                    e);
        }
    }
}

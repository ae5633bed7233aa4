package dsc.evidence.folder;

import dsc.evidence.RunFolderException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;

/** {@code SHA256SUMS}, in the form that {@code sha256sum -c} reads. */
public final class Hashes {
    private static final Pattern LINE = Pattern.compile("(\\\\?)([0-9a-fA-F]{64}) [ *](?:\\./)?(.+)", Pattern.DOTALL);
    private static final long LARGEST_HASHED = 2L << 30;
    private static final Set<String> LITTER = Set.of(".DS_Store", "Thumbs.db");

    private Hashes() {}

    /** Lists the hash of every file in the folder. */
    public static void seal(RunFolder folder) {
        seal(folder, Set.of());
    }

    /** Lists the hash of every file but those named. */
    public static void seal(RunFolder folder, Set<String> leftOut) {
        FileTree tree = folder.tree();
        String sums = covered(tree).parallelStream()
                .filter(name -> !leftOut.contains(name))
                .map(name -> line(name, hash(tree, name)))
                .collect(Collectors.joining());
        tree.replace(RunLayout.SUMS, sums.getBytes(StandardCharsets.UTF_8));
        if (!tree.exists(WriteLock.FILE)) {
            tree.delete(RunLayout.STAGING);
        }
    }

    /** The files that are missing, changed or not listed. */
    static List<Problem> check(FileTree tree) {
        Map<String, String> listed = read(tree);
        Set<String> present = new TreeSet<>(covered(tree));
        Stream<Problem> wrong = listed.entrySet().parallelStream().flatMap(entry -> {
            String name = entry.getKey();
            if (!present.contains(name)) {
                return Stream.of(new Problem(name, "listed in " + RunLayout.SUMS + ", but missing"));
            }
            try {
                return hash(tree, name).equalsIgnoreCase(entry.getValue())
                        ? Stream.empty()
                        : Stream.of(new Problem(name, "changed since its hash was made"));
            } catch (RunFolderException e) {
                return Stream.of(new Problem(name, "not a plain file that can be read"));
            }
        });
        Stream<Problem> extra = present.stream()
                .filter(name -> !listed.containsKey(name))
                .map(name -> new Problem(name, "not listed in " + RunLayout.SUMS));
        return Stream.concat(wrong, extra).toList();
    }

    private static Map<String, String> read(FileTree tree) {
        Map<String, String> listed = new TreeMap<>();
        String text = new String(tree.bytes(RunLayout.SUMS, RunFolder.LARGEST_FILE), StandardCharsets.UTF_8);
        int number = 0;
        for (String line : (Iterable<String>) text.lines()::iterator) {
            number++;
            Matcher match = LINE.matcher(line);
            if (match.matches()) {
                String name = match.group(1).isEmpty() ? match.group(3) : unescape(match.group(3));
                // Of two hashes for one file, at least one is wrong.
                listed.merge(name, match.group(2), (first, second) -> first.equals(second) ? first : "");
            } else if (!line.isBlank()) {
                throw new RunFolderException(
                        tree.resolve(RunLayout.SUMS) + ", line " + number + ": not a hash and a file name");
            }
        }
        listed.keySet().removeIf(name -> !isCovered(name));
        return listed;
    }

    private static List<String> covered(FileTree tree) {
        return tree.files("").stream().filter(Hashes::isCovered).toList();
    }

    private static boolean isCovered(String name) {
        return !name.equals(RunLayout.SUMS)
                && !name.equals(RunLayout.SIGNATURE)
                && !name.startsWith(RunLayout.STAGING + "/")
                && !LITTER.contains(name.substring(name.lastIndexOf('/') + 1));
    }

    private static String hash(FileTree tree, String name) {
        return tree.read(name, LARGEST_HASHED, DigestUtils::sha256Hex);
    }

    private static String line(String name, String hash) {
        String escaped = name.replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r");
        return (escaped.equals(name) ? "" : "\\") + hash + "  " + escaped + "\n";
    }

    private static String unescape(String name) {
        return name.replace("\\\\", "\0")
                .replace("\\n", "\n")
                .replace("\\r", "\r")
                .replace('\0', '\\');
    }
}

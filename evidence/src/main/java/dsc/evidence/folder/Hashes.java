package dsc.evidence.folder;

import dsc.evidence.RunFolderException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** {@code SHA256SUMS}, in the form that {@code sha256sum -c} reads. */
public final class Hashes {
    private static final Pattern LINE = Pattern.compile("(\\\\?)([0-9a-fA-F]{64}) [ *](?:\\./)?(.+)", Pattern.DOTALL);
    private static final int FILES_AT_A_TIME = 1000;
    private static final Set<String> LITTER = Set.of(".DS_Store", "Thumbs.db");

    private Hashes() {}

    /** Lists the hash of every file in the folder. */
    public static void seal(RunFolder folder) {
        seal(folder, Set.of());
    }

    /** Lists the hash of every file but those named. */
    public static void seal(RunFolder folder, Set<String> leftOut) {
        FileTree tree = folder.tree();
        List<String> names =
                covered(tree).stream().filter(name -> !leftOut.contains(name)).toList();
        tree.replace(RunLayout.SUMS, out -> {
            for (int from = 0; from < names.size(); from += FILES_AT_A_TIME) {
                out.write(names.subList(from, Math.min(names.size(), from + FILES_AT_A_TIME)).parallelStream()
                        .map(name -> line(name, tree.hash(name)))
                        .collect(Collectors.joining())
                        .getBytes(StandardCharsets.UTF_8));
            }
        });
        if (!tree.exists(WriteLock.FILE)) {
            tree.delete(RunLayout.STAGING);
        }
    }

    /** The files that are missing, changed or not listed. */
    static List<Problem> check(FileTree tree) {
        List<String> present = covered(tree);
        Map<String, String> listed = tree.read(RunLayout.SUMS, RunFolder.LARGEST_FILE, in -> read(tree, in));
        Stream<Problem> wrong = listed.entrySet().parallelStream().flatMap(entry -> {
            String name = entry.getKey();
            if (Collections.binarySearch(present, name) < 0) {
                return Stream.of(new Problem(name, "listed in " + RunLayout.SUMS + ", but missing"));
            }
            try {
                return tree.hash(name).equalsIgnoreCase(entry.getValue())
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

    private static Map<String, String> read(FileTree tree, InputStream in) throws IOException {
        Map<String, String> listed = new TreeMap<>();
        BufferedReader text = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
        int number = 0;
        for (String line = text.readLine(); line != null; line = text.readLine()) {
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

package dsc.steps.runner.suite;

import dsc.evidence.Resources;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.stream.Stream;

/** The feature files that the harness carries. */
public final class PublishedFeatures {
    /** Their folder on the class path. */
    public static final String FOLDER = "dsc/features/";

    private static final ClassLoader LOADER = PublishedFeatures.class.getClassLoader();
    private static final List<FeatureFile> FILES = names().stream()
            .filter(name -> name.endsWith(FeatureFolder.EXTENSION))
            .sorted()
            .map(name -> new FeatureFile(name, Resources.text(PublishedFeatures.class, "/" + FOLDER + name)))
            .toList();

    private PublishedFeatures() {}

    /** In the order of their names. */
    public static List<FeatureFile> files() {
        return FILES;
    }

    private static List<String> names() {
        URL folder = LOADER.getResource(FOLDER);
        if (folder == null) {
            return List.of();
        }
        try {
            if (folder.openConnection() instanceof JarURLConnection jar) {
                return jar.getJarFile().stream()
                        .map(JarEntry::getName)
                        .filter(name -> name.startsWith(FOLDER))
                        .map(name -> name.substring(FOLDER.length()))
                        .toList();
            }
            Path root = Path.of(folder.toURI());
            try (Stream<Path> files = Files.walk(root)) {
                return files.map(file -> FeatureFolder.nameOf(root, file)).toList();
            }
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("cannot list the features in " + folder, e);
        }
    }
}

package dsc.steps.glue.hooks;

import dsc.protocol.InputException;
import dsc.steps.runner.suite.FeatureFile;
import dsc.steps.runner.suite.Suite;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Reads again the files that Cucumber has found, as it tells a hook nothing of a scenario's steps or rows. */
final class UserFeatures {
    private static final Map<URI, Suite> READ = new ConcurrentHashMap<>();

    private UserFeatures() {}

    static Suite at(URI place) {
        return READ.computeIfAbsent(place, UserFeatures::read);
    }

    private static Suite read(URI place) {
        String path = place.getSchemeSpecificPart();
        try (InputStream in = open(place)) {
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .replace("\uFEFF", "")
                    .replace("\r\n", "\n");
            return Suite.of(List.of(new FeatureFile(path.substring(path.lastIndexOf('/') + 1), text)));
        } catch (IOException e) {
            throw new InputException(place + ": cannot be read (" + e.getMessage() + ")", e);
        }
    }

    private static InputStream open(URI place) throws IOException {
        if (!"classpath".equals(place.getScheme())) {
            return place.toURL().openStream();
        }
        String name = place.getSchemeSpecificPart().replaceFirst("^/", "");
        InputStream in = Thread.currentThread().getContextClassLoader().getResourceAsStream(name);
        if (in == null) {
            throw new FileNotFoundException("it is not on the class path");
        }
        return in;
    }
}

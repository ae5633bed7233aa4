package dsc.steps.glue;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Cucumber's language service reads the source, and loses a step whose pattern is computed. */
class EditorSupportTest {
    private static final Pattern ANNOTATION =
            Pattern.compile("@(?:Given|When|Then|ParameterType)\\(\\s*(.*?)\\)\\R", Pattern.DOTALL);

    @Test
    void everyPatternIsOneLiteral() throws IOException {
        List<String> patterns = new ArrayList<>();
        Path glue = Path.of(System.getProperty("dsc.root"), "steps/src/main/java/dsc/steps/glue");
        try (Stream<Path> files = Files.list(glue)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                ANNOTATION.matcher(Files.readString(file)).results().forEach(found -> patterns.add(found.group(1)));
            }
        }

        assertThat(patterns).hasSizeGreaterThan(60).allMatch(pattern -> pattern.matches("\"([^\"\\\\]|\\\\.)*\""));
    }
}

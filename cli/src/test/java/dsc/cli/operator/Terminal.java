package dsc.cli.operator;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The packaged program on a real pseudo-terminal, with its results redirected as a user might have them. */
public final class Terminal implements AutoCloseable {
    private static final String SCRIPT = """
            trap : INT
            "$JAVA" -XX:TieredStopAtLevel=1 -jar "$JAR" %s > results.txt
            echo "exit code $?"
            """;

    private final Process socat;
    private final Reader screen;

    public Terminal(Path folder, String arguments, Map<String, String> environment) throws IOException {
        Files.writeString(folder.resolve("session.sh"), SCRIPT.formatted(arguments));
        ProcessBuilder builder = new ProcessBuilder("socat", "-", "EXEC:sh session.sh,pty,setsid,ctty,stderr,echo=0")
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment().putAll(environment);
        builder.environment()
                .put(
                        "JAVA",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString());
        builder.environment()
                .put(
                        "JAR",
                        Path.of(System.getProperty("dsc.root"), "cli", "target", "dsc.jar")
                                .toString());
        socat = builder.start();
        screen = new InputStreamReader(socat.getInputStream(), UTF_8);
    }

    /** What appears up to the next place where an answer is awaited, or to the end. */
    public String next() throws IOException {
        StringBuilder text = new StringBuilder();
        for (int c = screen.read(); c >= 0; c = screen.read()) {
            text.append((char) c);
            if (text.indexOf("\n> ", text.length() - 3) >= 0) {
                break;
            }
        }
        return text.toString().replace("\r", "");
    }

    public void type(String line) throws IOException {
        press(line + "\r");
    }

    void press(String keys) throws IOException {
        socat.getOutputStream().write(keys.getBytes(UTF_8));
        socat.getOutputStream().flush();
    }

    @Override
    public void close() {
        List<ProcessHandle> children = socat.descendants().toList();
        socat.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
    }
}

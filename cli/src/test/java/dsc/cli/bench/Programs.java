package dsc.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.bench.io.Threads;
import dsc.cli.Dsc;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The processes of one test, which end with it. */
final class Programs implements AutoCloseable {
    /** Long enough for a very busy machine; no test waits so long when all is well. */
    static final int PATIENCE_S = 240;

    private final Path folder;
    private final List<Process> started = new ArrayList<>();

    /** A process, and the file with all that it prints. */
    record Running(Process process, Path log) {
        String printed() {
            try {
                return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        Running awaitPrinting(String text) {
            Threads.until(() -> printed().contains(text) || !process.isAlive(), PATIENCE_S);
            assertThat(printed()).contains(text);
            return this;
        }

        Running awaitExit(int code) throws InterruptedException {
            assertThat(process.waitFor(PATIENCE_S, TimeUnit.SECONDS))
                    .as(this::printed)
                    .isTrue();
            assertThat(process.exitValue()).as(this::printed).isEqualTo(code);
            return this;
        }
    }

    Programs(Path folder) {
        this.folder = folder;
    }

    /** The command line of dsc in a process of its own. */
    static List<String> dsc(Object... args) {
        Stream<Object> java = Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Dsc.class.getName());
        return Stream.concat(java, Stream.of(args)).map(String::valueOf).toList();
    }

    Running start(Map<String, String> environment, List<String> command) throws IOException {
        Path log = Files.createTempFile(folder, "printed", ".txt");
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().putAll(environment);
        Process process =
                builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        started.add(process);
        return new Running(process, log);
    }

    /** Starts a command whose words hold no spaces. */
    Running start(String words) throws IOException {
        return start(Map.of(), List.of(words.split(" ")));
    }

    String run(String words) throws IOException, InterruptedException {
        return start(words).awaitExit(0).printed().strip();
    }

    /** Compiles a C file of the tests for LD_PRELOAD, and returns its path. */
    String library(String name) throws IOException, InterruptedException {
        try (InputStream source = Programs.class.getResourceAsStream(name + ".c")) {
            Files.copy(source, folder.resolve(name + ".c"));
        }
        run("cc -shared -fPIC -o " + name + ".so " + name + ".c -ldl");
        return folder.resolve(name + ".so").toString();
    }

    @Override
    public void close() {
        started.forEach(process -> process.destroyForcibly().onExit().join());
    }
}

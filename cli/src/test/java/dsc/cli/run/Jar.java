package dsc.cli.run;

import dsc.cli.Ran;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The packaged program in a process of its own. */
final class Jar implements AutoCloseable {
    static final Path TARGET = Path.of(System.getProperty("dsc.root"), "cli", "target");
    static final Path FILE = TARGET.resolve("dsc.jar");
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    /** These runs are too short for the optimising compiler to pay. */
    static final String QUICK = "-XX:TieredStopAtLevel=1";

    private final Process process;
    private final Path out;
    private final Path err;

    /** Starts any command in a folder. */
    Jar(Path dir, Object... command) throws IOException {
        out = Files.createTempFile(dir, "out", ".txt");
        err = Files.createTempFile(dir, "err", ".txt");
        ProcessBuilder builder = new ProcessBuilder(Ran.words(command))
                .directory(dir.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        process = builder.start();
    }

    static Jar start(Path dir, Object... args) throws IOException {
        List<Object> command = new ArrayList<>(List.of(JAVA, QUICK, "-jar", FILE));
        command.addAll(List.of(args));
        return new Jar(dir, command.toArray());
    }

    ProcessHandle handle() {
        return process.toHandle();
    }

    String errSoFar() throws IOException {
        return Files.readString(err);
    }

    Ran await() throws IOException, InterruptedException {
        if (!process.waitFor(5, TimeUnit.MINUTES)) {
            close();
            throw new AssertionError("the program hangs: " + errSoFar());
        }
        return new Ran(process.exitValue(), Files.readString(out), errSoFar());
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }
}

package dsc.cli.benchmark;

import dsc.cli.command.Exit;
import dsc.cli.command.NewProcess;
import dsc.protocol.Band;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Times whole commands, start-up included, in a temporary folder that it removes when closed. */
final class CommandTimer implements AutoCloseable {
    private final Path folder;
    private final int repeats;

    /** The shortest of the runs, and how many calls it printed with a good ECC. */
    record Timing(double seconds, long calls) {}

    CommandTimer(int repeats) throws IOException {
        this.folder = Files.createTempDirectory("dsc-benchmark");
        this.repeats = repeats;
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    static boolean hasMinimodem() {
        return isInstalled("minimodem");
    }

    static boolean isInstalled(String program) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                .anyMatch(dir -> new File(dir, program).canExecute());
    }

    /** Runs {@code dsc decode}. */
    Timing decode(List<String> javaOptions, Path input, String... options) throws IOException, InterruptedException {
        List<String> command = dsc(javaOptions, "decode", input.toString(), "--format", "json");
        command.addAll(List.of(options));
        return time(command, Exit.PASSED);
    }

    /** The command line of dsc in a new JVM, with the options of this one and some more. */
    static List<String> dsc(List<String> javaOptions, String... arguments) {
        List<String> all = new ArrayList<>(ManagementFactory.getRuntimeMXBean().getInputArguments());
        all.addAll(javaOptions);
        return NewProcess.command(all, arguments);
    }

    /** Has minimodem print the raw bits, which is all that it can make of a call. */
    Timing minimodem(Band band, Path input) throws IOException, InterruptedException {
        String options = "--rx -q --startbits 0 --stopbits 0 --binary-raw 10 -M " + band.yHz() + " -S " + band.bHz();
        List<String> command = new ArrayList<>(List.of("minimodem", "-f", input.toString()));
        command.addAll(List.of((options + " " + band.baud()).split(" ")));
        return time(command, 0);
    }

    /** @param exitCode the one that the command must end with */
    Timing time(List<String> command, int exitCode) throws IOException, InterruptedException {
        Path output = file("output");
        Path errors = file("errors");
        double best = Double.POSITIVE_INFINITY;
        for (int i = 0; i < repeats; i++) {
            long start = System.nanoTime();
            int code = new ProcessBuilder(command)
                    .redirectOutput(output.toFile())
                    .redirectError(errors.toFile())
                    .start()
                    .waitFor();
            best = Math.min(best, (System.nanoTime() - start) / 1e9);
            if (code != exitCode) {
                throw new IOException(command.get(0) + " ended with code " + code + ": "
                        + Files.readString(errors).strip());
            }
        }
        try (Stream<String> lines = Files.lines(output, StandardCharsets.ISO_8859_1)) {
            return new Timing(
                    best,
                    lines.filter(line -> line.replace(" ", "").contains("\"ecc_ok\":true"))
                            .count());
        }
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}

package dsc.cli.benchmark;

import dsc.cli.benchmark.CommandTimer.Timing;
import dsc.cli.command.Exit;
import dsc.protocol.Band;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The time that {@code dsc check} and the commands after it take on a long watch, and on a folder. */
final class AuditPart {
    private static final List<String> HEAP = List.of("-Xmx128m");
    private static final int CALLS = 30_000;
    private static final int CALLS_IN_FILE = 500;
    private static final int FOLDER_FILES = 16;
    private static final TestTraffic FOLDER_FILE = new TestTraffic(Band.HF, 8000, 60, 150);

    private AuditPart() {}

    /** The hardest case for the memory: each call is from another station, and most of them fail. */
    static void longWatch(Scorecard sheet) throws IOException, InterruptedException {
        int calls = sheet.share(CALLS);
        sheet.heading("Audit: whole commands in a 128 MB heap, each call from another station");
        Map<String, Double> few = commands(sheet, calls / 10);
        commands(sheet, calls).forEach((name, seconds) -> {
            double ratio = seconds / few.getOrDefault(name, Double.NaN);
            sheet.figure(
                    name + ", " + calls + " calls",
                    Scorecard.text("%.1f s, %.1f times a tenth", seconds, ratio),
                    "at most 11",
                    ratio <= 11);
        });
    }

    /** The seconds that each command takes. */
    private static Map<String, Double> commands(Scorecard sheet, int calls) throws IOException, InterruptedException {
        try (CommandTimer timer = new CommandTimer(1)) {
            Path recordings = Files.createDirectory(timer.file("recordings"));
            for (int first = 0; first < calls; first += CALLS_IN_FILE) {
                new TestTraffic(Band.VHF, 8000, 1, Math.min(CALLS_IN_FILE, calls - first))
                        .write(recordings.resolve(first + ".wav"), first);
            }
            String run = timer.file("run").toString();
            Timing check = timer.time(
                    CommandTimer.dsc(
                            HEAP, "check", recordings.toString(), "--band", "vhf", "--format", "json", "--out", run),
                    Exit.FAILED);
            sheet.figure("Calls read", String.valueOf(check.calls()), String.valueOf(calls), check.calls() == calls);
            Map<String, Double> seconds = new LinkedHashMap<>(Map.of("check --out", check.seconds()));
            for (String command : List.of("report", "verify")) {
                seconds.put(
                        command,
                        timer.time(CommandTimer.dsc(HEAP, command, run), Exit.PASSED)
                                .seconds());
            }
            return seconds;
        }
    }

    /** Java's own count of cores would leave its compiler free to use another, so the system must hold it to them. */
    static void folderOnTwoCores(Scorecard sheet) throws IOException, InterruptedException {
        TestTraffic traffic = FOLDER_FILE.withCalls(sheet.share(FOLDER_FILE.calls()));
        sheet.heading("Folder: dsc check on " + FOLDER_FILES + " files, each " + traffic.name());
        if (!CommandTimer.isInstalled("taskset") || Runtime.getRuntime().availableProcessors() < 2) {
            sheet.figure("Two cores", "not run: it needs them, and taskset");
            return;
        }
        try (CommandTimer timer = new CommandTimer(1)) {
            Path folder = Files.createDirectory(timer.file("folder"));
            Path file = traffic.write(timer.file("traffic.wav"));
            for (int i = 0; i < FOLDER_FILES; i++) {
                Files.createLink(folder.resolve(i + ".wav"), file);
            }
            Timing one = onCores("0", folder, timer);
            Timing two = onCores("0,1", folder, timer);
            int calls = FOLDER_FILES * traffic.calls();
            sheet.figure(
                    "One core",
                    Scorecard.text("%.2f s, %d calls", one.seconds(), one.calls()),
                    calls + " calls",
                    one.calls() == calls);
            double ratio = one.seconds() / two.seconds();
            sheet.figure(
                    "Two cores",
                    Scorecard.text("%.2f s, %.2f times as fast", two.seconds(), ratio),
                    "1.8",
                    ratio >= 1.8 && two.calls() == calls);
        }
    }

    private static Timing onCores(String cores, Path folder, CommandTimer timer)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("taskset", "-c", cores));
        command.addAll(CommandTimer.dsc(HEAP, "check", folder.toString(), "--format", "json"));
        return timer.time(command, Exit.FAILED);
    }
}

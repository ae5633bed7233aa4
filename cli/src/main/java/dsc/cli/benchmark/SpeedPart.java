package dsc.cli.benchmark;

import dsc.cli.benchmark.CommandTimer.Timing;
import dsc.protocol.Band;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The time that {@code dsc decode} takes as a whole command. */
final class SpeedPart {
    private static final TestTraffic VHF_HOUR = new TestTraffic(Band.VHF, 48_000, 10, 360);
    private static final TestTraffic HF_FOUR_HOURS = new TestTraffic(Band.HF, 12_000, 60, 240);
    private static final TestTraffic HF_DAY = new TestTraffic(Band.HF, 8000, 60, 1440);
    private static final int REPEATS = 3;

    private SpeedPart() {}

    static void besideMinimodem(Scorecard sheet) throws IOException, InterruptedException {
        sheet.heading("Speed: whole commands on the same file, the best of " + sheet.share(REPEATS));
        compare(sheet, VHF_HOUR, 10);
        compare(sheet, HF_FOUR_HOURS, 3);
    }

    private static void compare(Scorecard sheet, TestTraffic full, int target)
            throws IOException, InterruptedException {
        TestTraffic traffic = full.withCalls(sheet.share(full.calls()));
        try (CommandTimer stopwatch = new CommandTimer(sheet.share(REPEATS))) {
            Path file = traffic.write(stopwatch.file("traffic.wav"));
            Timing given =
                    stopwatch.decode(List.of(), file, "--band", traffic.band().id());
            report(sheet, traffic.name() + ", with --band", given, traffic.calls());
            Timing detected = stopwatch.decode(List.of(), file);
            report(sheet, traffic.name() + ", band detected", detected, traffic.calls());
            double cost = detected.seconds() / given.seconds();
            sheet.figure(
                    "Detecting the band takes",
                    Scorecard.text("%.2f times as long", cost),
                    "at most 1.25",
                    cost <= 1.25);
            if (CommandTimer.hasMinimodem()) {
                double seconds = stopwatch.minimodem(traffic.band(), file).seconds();
                double ratio = seconds / given.seconds();
                String times = Scorecard.text("%.2f s, %.1f times as long", seconds, ratio);
                sheet.figure(traffic.name() + ", minimodem", times, String.valueOf(target), ratio >= target);
            } else {
                sheet.figure(traffic.name() + ", minimodem", "not run: it is not installed");
            }
        }
    }

    static void scale(Scorecard sheet) throws IOException, InterruptedException {
        sheet.heading("Scale: whole commands in a 128 MB heap, band detected");
        List<String> heap = List.of("-Xmx128m");
        TestTraffic day = HF_DAY.withCalls(10 * sheet.share(HF_DAY.calls() / 10));
        TestTraffic tenth = day.withCalls(day.calls() / 10);
        try (CommandTimer stopwatch = new CommandTimer(1)) {
            Path whole = day.write(stopwatch.file("day.wav"));
            Timing longer = stopwatch.decode(heap, whole);
            Files.delete(whole);
            Path part = tenth.write(stopwatch.file("tenth.wav"));
            Timing shorter = stopwatch.decode(heap, part);
            report(sheet, day.name(), longer, day.calls());
            report(sheet, tenth.name(), shorter, tenth.calls());
            double ratio = longer.seconds() / shorter.seconds();
            String times = Scorecard.text("%.1f times as long", ratio);
            sheet.figure("Ten times the audio takes", times, "at most 11", ratio <= 11);
        }
    }

    private static void report(Scorecard sheet, String name, Timing timing, int calls) {
        String value = Scorecard.text("%.2f s, %d calls", timing.seconds(), timing.calls());
        sheet.figure(name, value, calls + " calls", timing.calls() == calls);
    }
}

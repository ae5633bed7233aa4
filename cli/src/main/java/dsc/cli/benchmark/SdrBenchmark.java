package dsc.cli.benchmark;

import dsc.bench.io.Glitch;
import dsc.bench.link.AirSignal;
import dsc.bench.link.Block;
import dsc.bench.link.Pcm;
import dsc.bench.link.RadioLink;
import dsc.bench.wiring.BenchFile;
import dsc.bench.wiring.Benches;
import dsc.bench.wiring.SdrWiring;
import dsc.cli.command.Exit;
import dsc.modem.Modulation;
import dsc.modem.Modulator;
import dsc.protocol.Band;
import dsc.protocol.FrequencyPlan;
import dsc.protocol.InputException;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code dsc benchmark sdr}. */
@Command(
        name = "sdr",
        description = {
            "Measure the processor time and memory that an SDR takes while it receives and transmits.",
            "It sends dots for nine seconds in ten, so the RF path must be declared closed."
        },
        footer = {"", "Example:", "  dsc benchmark sdr --bench bench.toml --minutes 60"})
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class SdrBenchmark implements Callable<Integer> {
    private static final int BURST_S = 9;
    private static final int ROUND_S = 10;
    private static final int WARM_UP_ROUNDS = 3;
    private static final double MOST_CORES = 0.25;
    private static final double MOST_GROWTH = 0.1;

    @Spec
    private CommandSpec spec;

    @Option(names = "--bench", required = true, paramLabel = "FILE", description = "A bench file with a duplex SDR.")
    private Path bench;

    @Option(
            names = "--minutes",
            paramLabel = "N",
            description = "How long, after half a minute to warm up (default: ${DEFAULT-VALUE}).")
    private int minutes = 1;

    @Option(names = "--band", paramLabel = "BAND", description = "vhf or hf (default: vhf).")
    private Band band = Band.VHF;

    private int spoilt;

    /** Of this process and the driver's together. */
    private record Use(double wallS, double cpuS, double heapMb, double driverMb) {
        static Use now() {
            System.gc();
            ProcessHandle self = ProcessHandle.current();
            long cpuMs = Stream.concat(Stream.of(self), self.children())
                    .mapToLong(one ->
                            one.info().totalCpuDuration().orElse(Duration.ZERO).toMillis())
                    .sum();
            return new Use(
                    System.nanoTime() / 1e9,
                    cpuMs / 1e3,
                    (double) ManagementFactory.getMemoryMXBean()
                                    .getHeapMemoryUsage()
                                    .getUsed()
                            / 1e6,
                    self.children().mapToDouble(Use::residentMb).sum());
        }

        /** NaN where the system is not Linux. */
        private static double residentMb(ProcessHandle process) {
            try (Stream<String> lines = Files.lines(Path.of("/proc", Long.toString(process.pid()), "status"))) {
                return lines.filter(line -> line.startsWith("VmRSS"))
                        .mapToDouble(line -> Double.parseDouble(line.replaceAll("[^0-9]", "")) * 1024 / 1e6)
                        .sum();
            } catch (IOException e) {
                return Double.NaN;
            }
        }
    }

    @Override
    public Integer call() {
        BenchFile file = BenchFile.read(bench);
        if (!(file.wiring() instanceof SdrWiring wiring && wiring.fullDuplex())) {
            throw new InputException(bench + ": the benchmark needs link = \"sdr\" and rf.full_duplex = true");
        }
        if (minutes < 1) {
            throw new InputException("--minutes must be at least 1");
        }
        Scorecard sheet = new Scorecard(spec.commandLine().getOut(), false);
        try (RadioLink link = Benches.link(file, band, spec.commandLine().getErr())) {
            link.begin();
            stream(link, WARM_UP_ROUNDS);
            spoilt = 0;
            Use first = Use.now();
            stream(link, minutes * 60L / ROUND_S);
            sheet.heading("Duplex at " + wiring.sdr().sampleRate() + " samples a second for " + minutes + " min");
            report(sheet, first, Use.now());
        }
        return sheet.anyMissed() ? Exit.FAILED : Exit.PASSED;
    }

    private void report(Scorecard sheet, Use first, Use last) {
        double cores = (last.cpuS() - first.cpuS()) / (last.wallS() - first.wallS());
        sheet.figure(
                "share of one core, harness and driver", Scorecard.percent(cores), "under 25 %", cores < MOST_CORES);
        memory(sheet, "live heap of the harness", first.heapMb(), last.heapMb());
        if (!Double.isNaN(last.driverMb())) {
            memory(sheet, "resident memory of the driver", first.driverMb(), last.driverMb());
        }
        sheet.figure("bursts spoilt by lost or late samples", spoilt + " of " + minutes * 60L / ROUND_S);
    }

    private static void memory(Scorecard sheet, String name, double firstMb, double lastMb) {
        sheet.figure(
                name,
                Scorecard.text("%.1f MB, then %.1f MB", firstMb, lastMb),
                "within 10 %",
                lastMb <= (1 + MOST_GROWTH) * firstMb);
    }

    private void stream(RadioLink link, long rounds) {
        boolean[] dots = new boolean[BURST_S * band.baud()];
        for (int i = 0; i < dots.length; i++) {
            dots[i] = i % 2 == 0;
        }
        short[] audio = Pcm.of(
                Modulator.modulate(dots, Modulation.of(band), link.traits().sampleRate()));
        int perTick = link.traits().samplesPerTick();
        for (long round = 0; round < rounds; round++) {
            boolean whole = true;
            for (int at = 0; at < ROUND_S * link.traits().sampleRate(); at += perTick) {
                AirSignal signal = at < audio.length
                        ? new AirSignal(FrequencyPlan.watch(band), Arrays.copyOfRange(audio, at, at + perTick))
                        : null;
                try {
                    link.exchange(new Block(1, signal, "", true));
                } catch (Glitch e) {
                    whole = false;
                }
            }
            spoilt += whole ? 0 : 1;
        }
    }
}

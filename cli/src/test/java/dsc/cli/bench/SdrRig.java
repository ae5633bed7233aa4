package dsc.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.bench.io.Threads;
import dsc.bench.radio.RadioDescription;
import dsc.bench.radio.RadioFile;
import dsc.bench.serial.DevicePort;
import dsc.bench.serial.Port;
import dsc.cli.Ran;
import dsc.evidence.Result;
import dsc.evidence.folder.RunFolder;
import dsc.protocol.Band;
import dsc.simulator.fault.Faults;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A bench of one SDR: the real SoapySDR with our own module, and the simulated radio on its RF and a pseudo-terminal. */
final class SdrRig implements AutoCloseable {
    static final String CALIBRATED = "[calibration]\nclock_error_ppm = 0\nuncertainty_ppm = 0.1\n";

    final Programs programs;
    final RadioOnRf radio;
    final StandInSdr sdr;
    final int rate;

    private final Path folder;
    private final String radioName;
    private final Port port;
    private String printed = "";

    SdrRig(Path folder, String radioName, String... faults) throws IOException {
        this.folder = folder;
        this.radioName = radioName;
        RadioDescription description = RadioFile.load(radioName).description();
        rate = description.band() == Band.VHF ? 96_000 : 50_000;
        programs = new Programs(folder);
        programs.start("socat pty,rawer,link=dsc-bench pty,rawer,link=dsc-radio");
        assertThat(Threads.until(() -> Files.exists(folder.resolve("dsc-radio")), Programs.PATIENCE_S))
                .isTrue();
        port = DevicePort.open(folder.resolve("dsc-radio").toString(), 38_400, Set.of());
        radio = new RadioOnRf(
                description, Stream.of(faults).map(Faults::named).collect(Collectors.toSet()), rate, port);
        sdr = new StandInSdr(radio);
    }

    /** A bench file for our module, with more of its arguments. Its last section is [sdr]. */
    String file(boolean duplex, String arguments) throws IOException, InterruptedException {
        return fileFor(
                        duplex,
                        "driver=stand-in,port=" + sdr.port() + ",log=" + folder.resolve("log")
                                + (duplex ? "," : ",duplex=0,") + arguments)
                + "modules = '" + StandInSdr.modules() + "'\n";
    }

    /** With slack for a shared machine, which can stop for a second. */
    String fileFor(boolean duplex, String device) {
        return """
                link = 'sdr'
                [rf]
                closed_path = true
                full_duplex = %s
                [serial]
                port = '%s'
                baud = 38400
                [controls]
                driver = 'sentences'
                [sdr]
                device = '%s'
                sample_rate = %d
                buffer_ms = 2000
                """.formatted(duplex, folder.resolve("dsc-bench"), device, rate);
    }

    /** In place of our own module. */
    StandInRedPitaya redPitaya() throws IOException {
        sdr.close();
        return new StandInRedPitaya(radio, rate);
    }

    Path write(String benchFile) throws IOException {
        return Files.writeString(folder.resolve("bench.toml"), benchFile);
    }

    Object[] runArguments(String benchFile, String tags) throws IOException {
        return new Object[] {
            "run", "--bench", write(benchFile), "--radio", radioName, "--out", runFolder(), "--tags", tags
        };
    }

    Ran run(String benchFile, String tags) throws IOException {
        Ran ran = Ran.dsc(runArguments(benchFile, tags));
        printed = ran.out() + ran.err();
        return ran;
    }

    /** Plays a feature of the test's own. */
    Ran runFeature(String benchFile, String feature) throws IOException {
        Path file = Files.writeString(folder.resolve("lab.feature"), feature);
        Ran ran = Ran.dsc(Stream.concat(Stream.of(runArguments(benchFile, "not @none")), Stream.of("--features", file))
                .toArray());
        printed = ran.out() + ran.err();
        return ran;
    }

    Path runFolder() {
        return folder.resolve("run");
    }

    /** Of the scenarios, without the standing checks. */
    List<Result> results() {
        assertThat(runFolder()).as(printed).exists();
        return RunFolder.open(runFolder()).results().stream()
                .filter(result -> !result.derived())
                .toList();
    }

    Result result(String id) {
        return results().stream()
                .filter(result -> result.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** Since it was last opened, the transmitter has been turned down and closed. */
    void assertSilent() {
        assertThat(log()).endsWith("transmitter gain 0", "transmitter closed", "closed");
    }

    /** What was done to the device and its transmitter. */
    List<String> log() {
        try {
            return Files.readAllLines(folder.resolve("log"));
        } catch (IOException e) {
            return List.of();
        }
    }

    @Override
    public void close() throws IOException {
        sdr.close();
        port.close();
        programs.close();
    }
}

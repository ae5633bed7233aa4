package dsc.cli.bench;

import dsc.bench.io.Endpoint;
import dsc.bench.io.Glitch;
import dsc.bench.link.Block;
import dsc.bench.link.RadioLink;
import dsc.bench.lockstep.LockStepServer;
import dsc.bench.lockstep.Peer;
import dsc.bench.radio.RadioDescription;
import dsc.bench.radio.RadioFile;
import dsc.bench.wiring.BenchFile;
import dsc.bench.wiring.Benches;
import dsc.bench.wiring.SoundCardWiring;
import dsc.cli.command.Exit;
import dsc.cli.command.VariantOptions;
import dsc.protocol.FrequencyPlan;
import dsc.protocol.InputException;
import dsc.simulator.SimulatedRadio;
import dsc.simulator.Variant;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code dsc simulate}. */
@Command(
        name = "simulate",
        description = {
            "Be the simulated radio at the far end of a real link.",
            "Without --listen, --connect or --bench it serves the lock-step stream on standard input and output."
        },
        footer = {
            "%nExamples:",
            "  dsc simulate --radio mfhf-class-a --fault wrong-ecc --listen 4930",
            "  dsc simulate --bench fixtures/benches/null-sinks-radio.toml"
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class SimulateCommand implements Callable<Integer> {
    private static final double CONNECTING_S = 60;

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--radio",
            paramLabel = "RADIO",
            description = "A radio file or a built-in name (default: ${DEFAULT-VALUE}).")
    private String radio = RadioFile.DEFAULT;

    @Mixin
    private VariantOptions variant;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Seeds the radio's random delays (default: ${DEFAULT-VALUE}).")
    private long seed = 1;

    @ArgGroup
    private Way way = new Way();

    /** The link. */
    static final class Way {
        @Option(
                names = "--listen",
                paramLabel = "[HOST:]PORT",
                description = "Serve one run of the lock-step stream over TCP; on loopback unless a host is given.")
        @Nullable
        String listen;

        @Option(
                names = "--connect",
                paramLabel = "[HOST:]PORT",
                description = "The same, towards a harness that listens.")
        @Nullable
        String connect;

        @Option(
                names = "--bench",
                paramLabel = "FILE",
                description = "Run in real time until stopped, on the sound card and serial port that this file names"
                        + " as the radio's own.")
        @Nullable
        Path bench;
    }

    @Override
    public Integer call() {
        RadioDescription description = RadioFile.load(radio).description();
        PrintWriter err = spec.commandLine().getErr();
        Variant chosen = variant.variant(description, warning -> err.println("dsc: warning: " + warning));
        if (way.bench != null) {
            BenchFile file = BenchFile.read(way.bench);
            if (!(file.wiring() instanceof SoundCardWiring hardware)) {
                throw new InputException(
                        way.bench + ": names no sound card; for the lock-step stream, leave out --bench");
            }
            try (RadioLink air = Benches.link(file, description.band(), err);
                    RadioLink simulated = new SimulatedRadio(
                            description, chosen, seed, hardware.sound().sampleRate())) {
                join(air, simulated, FrequencyPlan.watch(description.band()), err);
            }
            return Exit.PASSED;
        }
        try (RadioLink simulated = new SimulatedRadio(
                        description, chosen, seed, SimulatedRadio.defaultSampleRate(description.band()));
                Peer peer = peer(err)) {
            LockStepServer.serve(simulated, peer.in(), peer.out());
        }
        return Exit.PASSED;
    }

    /** Runs until the link breaks or the process is stopped. Audio carries no frequency, so the radio hears all on one. */
    private static void join(RadioLink air, RadioLink radio, long hertz, PrintWriter err) {
        air.begin();
        err.println("The simulated radio is on. Stop it with Ctrl-C.");
        Block fromRadio = Block.silence(1);
        while (!Thread.currentThread().isInterrupted()) {
            Block heard = Block.silence(1);
            try {
                heard = air.exchange(fromRadio);
            } catch (Glitch e) {
                // A real radio goes on after a hiccup, and the harness at the other end sees the damage for itself.
                err.println("dsc: warning: " + e.getMessage());
            }
            fromRadio = radio.exchange(heard.on(hertz)).on(hertz);
        }
    }

    private Peer peer(PrintWriter err) {
        if (way.listen != null) {
            return Peer.accept(Endpoint.parse(way.listen), 0, at -> err.println("Listening on " + at));
        }
        return way.connect == null
                ? new Peer("the harness", System.in, System.out, () -> "ended", () -> {})
                : Peer.connect(Endpoint.parse(way.connect), CONNECTING_S);
    }
}

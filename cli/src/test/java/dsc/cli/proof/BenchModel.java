package dsc.cli.proof;

import dsc.bench.control.SentenceControls;
import dsc.bench.link.LinkTraits;
import dsc.bench.link.PlannedLink;
import dsc.bench.link.RadioLink;
import dsc.bench.radio.RadioDescription;
import dsc.bench.sdr.ModelSdrLink;
import dsc.bench.wiring.BenchFile;
import dsc.bench.wiring.SdrWiring;
import dsc.bench.wiring.SoundCardWiring;
import dsc.bench.wiring.Wiring;
import dsc.cli.run.Simulation;
import dsc.evidence.Result;
import dsc.protocol.Band;
import dsc.simulator.SimulatedRadio;
import dsc.simulator.fault.Fault;
import dsc.simulator.patch.Patches;
import dsc.steps.runner.RadioConnector;
import dsc.steps.runner.Runner;
import dsc.steps.runner.suite.Scenario;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** The benches of the manual. Each has its bench file, and the errors that the file does not or cannot tell. */
enum BenchModel {
    VHF_TRANSCEIVER("vhf-class-d", 55, 0),
    VHF_TEST_SET("vhf-class-a", -70, 0),
    HF_FIXED("mfhf-class-e", 55, -18),
    HF_TRANSCEIVER("mfhf-class-a", -45, 14),
    SDR_DUPLEX("mfhf-class-a", 0, 0),
    SDR_HALF_DUPLEX("vhf-class-d", 0, 0);

    static final long SEED = Long.getLong("dsc.seed", 1);

    final String radio;
    private final double clockPpm;
    private final double offTuneHz;

    BenchModel(String radio, double clockPpm, double offTuneHz) {
        this.radio = radio;
        this.clockPpm = clockPpm;
        this.offTuneHz = offTuneHz;
    }

    /** An SDR serves either band. */
    static List<BenchModel> serving(RadioDescription tested) {
        return Stream.of(values())
                .filter(bench -> bench.file().wiring() instanceof SdrWiring
                        || Bench.builtIn(bench.radio).band() == tested.band())
                .toList();
    }

    /** @param faults those of the radio in each scenario */
    List<Result> play(RadioDescription tested, Function<Scenario, Set<Fault>> faults, List<Scenario> scenarios) {
        Wiring wiring = file().wiring();
        Band band = tested.band();
        return run(tested, scenarios, (scenario, seed) -> {
            Set<Fault> all = new HashSet<>(faults.apply(scenario));
            if (wiring instanceof SdrWiring sdr) {
                return new ModelSdrLink(
                        new SimulatedRadio(tested, all, ~seed, ModelSdrLink.sampleRate(band)), band, sdr, seed);
            }
            all.add(errors());
            return new ModelCardLink(
                    new Simulation(tested, all).connect(scenario, seed).link(), band, (SoundCardWiring) wiring, seed);
        });
    }

    /** As {@code dsc run --dry-run} plays them. */
    List<Result> dryRun(RadioDescription tested, List<Scenario> scenarios) {
        LinkTraits planned = file().plannedTraits();
        return run(
                tested,
                scenarios,
                (scenario, seed) -> new PlannedLink(
                        new Simulation(tested, Set.of()).connect(scenario, seed).link(), tested.band(), planned));
    }

    private static List<Result> run(
            RadioDescription tested, List<Scenario> scenarios, BiFunction<Scenario, Long, RadioLink> link) {
        RadioConnector connector =
                (scenario, seed) -> new RadioConnector.Connection(link.apply(scenario, seed), new SentenceControls());
        return new Runner(tested, connector, SEED, Runner.allCores()).results(scenarios);
    }

    private BenchFile file() {
        String name = name().toLowerCase(Locale.ROOT).replace('_', '-') + ".toml";
        return BenchFile.read(Path.of(System.getProperty("dsc.root"), "cli/src/test/resources/bench-models", name));
    }

    /** A fast card and a receiver off tune change what is heard just as these errors of the radio would. */
    private Fault errors() {
        double scale = 1 - clockPpm * 1e-6;
        return new Fault(
                "~bench",
                "",
                "",
                radio,
                Patches.modulates(sent -> sent.withTones(sent.yHz() * scale + offTuneHz, sent.bHz() * scale + offTuneHz)
                        .withRateErrorPpm(-clockPpm)),
                List.of(),
                false);
    }
}

package dsc.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dsc.bench.control.Controls;
import dsc.bench.generator.GeneratorSettings;
import dsc.bench.generator.SignalGenerators;
import dsc.bench.io.BenchException;
import dsc.bench.link.Block;
import dsc.bench.link.LinkTraits;
import dsc.bench.link.RadioLink;
import dsc.bench.link.RfLevel;
import dsc.bench.radio.RadioDescription;
import dsc.bench.radio.RadioFile;
import dsc.bench.wiring.BenchFile;
import dsc.bench.wiring.SoundCardWiring;
import dsc.cli.run.Simulation;
import dsc.evidence.Result;
import dsc.evidence.Verdict;
import dsc.protocol.InputException;
import dsc.simulator.fault.Faults;
import dsc.steps.runner.ForwardingLink;
import dsc.steps.runner.RadioConnector;
import dsc.steps.runner.Runner;
import dsc.steps.runner.suite.Scenario;
import dsc.steps.runner.suite.Suite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A SCPI generator as the bench's transmitter, against a stand-in that other people's clients accept. */
class GeneratorTest {
    private static final long CHANNEL_70 = 156_525_000;

    @TempDir
    private Path folder;

    private ScpiStandIn first;
    private ScpiStandIn second;

    @BeforeEach
    void start() throws IOException {
        first = new ScpiStandIn();
        second = new ScpiStandIn();
    }

    @AfterEach
    void stop() {
        first.close();
        second.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"rohde-schwarz", "keysight", "siglent", "rigol", "cma180"})
    void eachMakersCommandsSetTheLevelBehindTheLoss(String maker) throws IOException {
        try (SignalGenerators generators = open(settings(maker, ""), CHANNEL_70)) {
            generators.level(new RfLevel(3, 1500, new RfLevel.Unwanted(73, -25_000)));
            generators.key(true);

            assertThat(List.of(first.number("FREQ"), first.number("POW"))).containsExactly(156_526_500.0, -80.0);
            assertThat(List.of(second.number("FREQ"), second.number("POW"))).containsExactly(156_500_000.0, -4.0);
            assertThat(first.isOn() && second.isOn()).isTrue();

            generators.key(false);
            generators.check();
            assertThat(first.isOn() || second.isOn()).isFalse();
        }
    }

    @Test
    void onMfTheUpperSidebandLiesOnTheAssignedFrequencyAtTheLevel() throws IOException {
        try (SignalGenerators generators = open(settings("keysight", ""), 2_187_500)) {
            generators.level(new RfLevel(5, 0, null));
            generators.key(true);

            assertThat(List.of(first.number("FREQ"), first.number("POW"))).containsExactly(2_185_800.0, -70.0);
            assertThat(first.setting("AM:STAT")).isEqualTo("1");
            assertThat(second.isOn()).isFalse();
        }
    }

    @Test
    void theBenchFileOverridesACommand() throws IOException {
        first.refused.add("PM:SOUR");
        try (SignalGenerators generators = open(settings("keysight", ""), CHANNEL_70)) {
            assertThatThrownBy(() -> generators.key(true))
                    .isInstanceOf(BenchException.class)
                    .hasMessageContainingAll("PM:SOUR EXT1", "-113", "vhf in [generator.commands]");
            assertThat(first.isOn()).isFalse();
        }
        try (SignalGenerators generators =
                open(settings("keysight", "[generator.commands]\nvhf = [\"PM1:SOUR EXT2\"]"), CHANNEL_70)) {
            generators.key(true);
            assertThat(first.setting("PM1:SOUR")).isEqualTo("EXT2");
        }
    }

    @ParameterizedTest
    @CsvSource({"POW, level -43", "FREQ, frequency 156525000", "OUTP, did not switch its output on"})
    void anIgnoredSettingBreaksTheBench(String header, String words) throws IOException {
        first.ignored.add(header);
        try (SignalGenerators generators = open(settings("siglent", ""), CHANNEL_70)) {
            assertThatThrownBy(() -> generators.key(true))
                    .isInstanceOf(BenchException.class)
                    .hasMessageContaining(words);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aTripOrADroppedSocketVoidsTheCallAndTheOutputStillGoesOff(boolean trips) throws IOException {
        try (SignalGenerators generators = open(settings("rigol", ""), CHANNEL_70)) {
            generators.key(true);
            (trips ? (Runnable) first::trip : (Runnable) first::dropConnection).run();
            generators.key(false);

            assertThat(first.isOn()).isFalse();
            assertThatThrownBy(generators::check).isInstanceOf(BenchException.class);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "level = 'POW -20' | needs {}",
                "on = \"OUTP ON\\n*RST\" | one line",
                "read_level = 'POW' | one query",
                "off = 'OUTP?' | cannot hold a query",
                "levle = 'POW {}' | level"
            })
    void aBadCommandIsRefusedWithItsPlace(String line, String words) {
        assertThatThrownBy(() -> settings("rigol", "[generator.commands]\n" + line))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("bench.toml", words);
    }

    /** The radio is given the level that the stand-ins were set to, not the one that the scenario asked for. */
    @ParameterizedTest
    @CsvSource({
        "DSC-RF-001.on-tune, '', PASS, ''",
        "DSC-RF-001.on-tune, high-noise-floor, INCONCLUSIVE, limit is not met",
        "DSC-RF-003.above, '', PASS, ''",
        "DSC-RF-003.above, poor-adjacent-channel, INCONCLUSIVE, limit is not met",
        "DSC-RF-004.vhf, '', NOT_RUN, a level of 101 dBµV"
    })
    void aReceiverTestRunsThroughTheGenerators(String id, String fault, Verdict verdict, String reason)
            throws IOException {
        GeneratorSettings settings = settings("rohde-schwarz", "");
        RadioDescription radio = RadioFile.load("vhf-class-d").description();
        Simulation simulation = new Simulation(radio, fault.isEmpty() ? Set.of() : Set.of(Faults.named(fault)));
        List<Scenario> scenario = Suite.published().scenariosFor(radio).stream()
                .filter(one -> one.id().equals(id))
                .toList();
        try (SignalGenerators generators = open(settings, CHANNEL_70)) {
            RadioConnector connector = (played, seed) -> new RadioConnector.Connection(
                    new ThroughGenerators(simulation.connect(played, seed).link(), settings, generators),
                    Controls.NONE);

            Result result = new Runner(radio, connector, 1, 1).results(scenario).get(0);

            assertThat(result.verdict()).as(result.reason()).isEqualTo(verdict);
            assertThat(result.reason()).contains(reason);
        }
    }

    @Test
    @EnabledIfSystemProperty(named = "dsc.realParts", matches = "true")
    void lxiToolsAndPyVisaWorkTheStandInAsTheDriverDoes() throws Exception {
        String script = """
                import pyvisa, sys
                g = pyvisa.ResourceManager('@py').open_resource('TCPIP::127.0.0.1::%s::SOCKET' % sys.argv[1],
                    read_termination='\\r\\n', write_termination='\\n', timeout=60000)
                print(g.query_ascii_values(':FREQUENCY?')[0], g.query_ascii_values('SOUR:POW?')[0], g.query('OUTP?'))
                g.write(':FREQ 2.1875 MHz;:POW -83 dBm;:OUTPUT OFF;')
                print(g.query('*OPC?;SYST:ERR?'))
                """;
        try (SignalGenerators generators = open(settings("keysight", ""), CHANNEL_70)) {
            generators.key(true);
        }
        try (Programs programs = new Programs(folder)) {
            String lxi = "lxi scpi --raw --timeout 60 --address 127.0.0.1 --port " + first.port();

            assertThat(programs.start(Map.of(), List.of("/usr/bin/python3", "-c", script, "" + first.port()))
                            .awaitExit(0)
                            .printed())
                    .contains("156525000.0 -43.0 1", "1;+0,\"No error\"");
            assertThat(programs.run(lxi + " *IDN?")).startsWith("dsc,stand-in");
            assertThat(Double.parseDouble(programs.run(lxi + " FREQ?"))).isEqualTo(2_187_500);
            assertThat(first.isOn()).isFalse();
        }
    }

    private GeneratorSettings settings(String maker, String more) throws IOException {
        String text = """
                link = "sound-card"
                sound = { input = "default", output = "default" }
                [generator]
                address = "127.0.0.1:%d"
                maker = "%s"
                loss_db = 30
                uncertainty_db = 1
                [generator.unwanted]
                address = "127.0.0.1:%d"
                maker = "%s"
                loss_db = 36
                """.formatted(first.port(), maker, second.port(), maker);
        SoundCardWiring wiring =
                (SoundCardWiring) BenchFile.read(Files.writeString(folder.resolve("bench.toml"), text + more))
                        .wiring();
        GeneratorSettings settings = ((SoundCardWiring.Generator) wiring.key()).settings();
        assertThat(wiring.plannedTraits().levels()).isEqualTo(settings.levels());
        return settings;
    }

    private static SignalGenerators open(GeneratorSettings settings, long hertz) {
        SignalGenerators generators = new SignalGenerators(settings);
        generators.tune(hertz);
        return generators;
    }

    private final class ThroughGenerators extends ForwardingLink {
        private final GeneratorSettings settings;
        private final SignalGenerators generators;
        private boolean keyed;

        ThroughGenerators(RadioLink radio, GeneratorSettings settings, SignalGenerators generators) {
            super(radio);
            this.settings = settings;
            this.generators = generators;
        }

        @Override
        public LinkTraits traits() {
            return super.traits().withLevels(settings.levels());
        }

        @Override
        public void level(long hertz, RfLevel level) {
            generators.level(level);
        }

        @Override
        public Block exchange(Block toRadio) {
            if (keyed != (toRadio.emission() != null)) {
                keyed = !keyed;
                generators.key(keyed);
                RfLevel.Unwanted other = second.isOn()
                        ? new RfLevel.Unwanted(second.number("POW") - 36 + 113, second.number("FREQ") - CHANNEL_70)
                        : null;
                super.level(
                        CHANNEL_70,
                        new RfLevel(
                                first.isOn() ? first.number("POW") - 30 + 113 : -60,
                                first.number("FREQ") - CHANNEL_70,
                                other));
            }
            return super.exchange(toRadio);
        }
    }
}

package dsc.cli.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.bench.link.AirSignal;
import dsc.bench.link.Block;
import dsc.bench.link.RadioLink;
import dsc.bench.radio.RadioDescription;
import dsc.cli.RowSample;
import dsc.cli.run.Simulation;
import dsc.evidence.Result;
import dsc.evidence.Verdict;
import dsc.simulator.Variant;
import dsc.simulator.style.Style;
import dsc.simulator.style.Styles;
import dsc.steps.runner.ForwardingLink;
import dsc.steps.runner.RadioConnector;
import dsc.steps.runner.Runner;
import dsc.steps.runner.suite.Applicability;
import dsc.steps.runner.suite.Scenario;
import dsc.steps.runner.suite.Suite;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * No scenario fails a legal choice. {@code -Ddsc.seed=N} tries other mixtures, and {@code -Ddsc.stylesAlone=true} plays
 * a whole suite for each style by itself.
 */
class StylesPassTest {
    private static final long SEED = Long.getLong("dsc.seed", 1);

    /** Scenarios for the readings that no published scenario needs to try. */
    private static final Suite OPEN_POINTS =
            Suite.read(Path.of(System.getProperty("dsc.root"), "cli/src/test/resources/open-points"));

    private static final Map<List<String>, Long> PLAIN = new ConcurrentHashMap<>();

    /** Styles that make one choice stand side by side in the catalogue, so dealing keeps them apart. */
    private static final int HANDS = 3;

    private static final RowSample ROWS = new RowSample(8, 4);

    static Stream<String> styles() {
        return Styles.all().stream().map(Style::name);
    }

    @ParameterizedTest
    @MethodSource("styles")
    void aStyleChangesWhatTheRadioDoesAndPassesThere(String name) {
        Style style = Styles.named(name);
        RadioDescription radio = Bench.builtIn(style.radio());
        assertThat(style.fits()).accepts(radio);

        Optional<Scenario> changed = Stream.concat(
                        OPEN_POINTS.scenariosFor(radio).stream()
                                .filter(scenario ->
                                        Applicability.exclusion(scenario, radio).isEmpty()),
                        Bench.playableOn(style.radio()).stream())
                .filter(scenario -> scenario.tags().values("clause").contains(style.clause()))
                .filter(scenario -> conduct(radio, Set.of(style), scenario)
                        != PLAIN.computeIfAbsent(
                                List.of(style.radio(), scenario.id()), key -> conduct(radio, Set.of(), scenario)))
                .findFirst();

        assertThat(changed)
                .as("a scenario of %s in which %s behaves otherwise", style.clause(), style.radio())
                .isPresent();
    }

    static Stream<Arguments> hands() {
        return RowSample.whole() ? handsOfEachRadio() : handsOfSomeRadios();
    }

    /** Between them, the hands of these radios hold every style. */
    private static Stream<Arguments> handsOfSomeRadios() {
        Set<Style> left = new LinkedHashSet<>(Styles.all());
        List<Arguments> hands = new ArrayList<>();
        for (String radio : Stream.concat(
                        Stream.of("vhf-class-d", "mfhf-class-a"),
                        Styles.all().stream().map(Style::radio))
                .distinct()
                .toList()) {
            List<Style> deck = left.stream()
                    .filter(style -> style.radio().equals(radio)
                            || (radio.equals("mfhf-class-a") && style.radio().equals("mfhf-class-e")))
                    .toList();
            deck.forEach(left::remove);
            deal(radio, deck, Math.min(HANDS, (deck.size() + 4) / 5)).forEach(hands::add);
        }
        assertThat(left).isEmpty();
        return hands.stream();
    }

    /** The hands of each radio hold every style that fits it. A handheld has a fourth way to remind its user. */
    private static Stream<Arguments> handsOfEachRadio() {
        return Bench.chosenRadios().stream().flatMap(radio -> {
            List<Style> deck = Styles.fitting(Bench.builtIn(radio));
            return deal(radio, deck, deck.contains(Styles.named("handheld-without-reminder")) ? HANDS + 1 : HANDS);
        });
    }

    private static Stream<Arguments> deal(String radio, List<Style> deck, int hands) {
        return IntStream.range(0, hands)
                .mapToObj(hand -> Arguments.of(
                        radio,
                        IntStream.iterate(hand, i -> i < deck.size(), i -> i + hands)
                                .mapToObj(i -> deck.get(i).name())
                                .toList()));
    }

    @ParameterizedTest
    @MethodSource("hands")
    @EnabledIfSystemProperty(named = "dsc.realParts", matches = "true")
    void everyStylePassesTheSuite(String radio, List<String> styles) {
        assertPasses(radio, Variant.named(List.of(), styles).styles(), SEED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"vhf-class-d", "mfhf-class-a", "vhf-class-m", "legacy-mfhf-class-a"})
    void aSeededMixturePassesTheSuite(String radio) {
        Set<Style> mixture = Styles.mixture(Bench.builtIn(radio), SEED);

        assertThat(mixture).hasSizeGreaterThan(10);
        assertPasses(radio, mixture, SEED);
        if (Boolean.getBoolean("dsc.stylesAlone")) {
            Styles.fitting(Bench.builtIn(radio)).forEach(style -> assertPasses(radio, Set.of(style), SEED));
        }
    }

    private static void assertPasses(String name, Set<Style> styles, long seed) {
        List<Scenario> binding = Bench.playableOn(name).stream()
                .filter(Bench::canFail)
                .filter(row -> ROWS.holds(row, seed + styles.size()))
                .toList();
        assertPassed(Bench.play(Bench.builtIn(name), new Variant(Set.of(), styles), seed, binding), styles);
    }

    private static void assertPassed(List<Result> results, Set<Style> styles) {
        boolean leavesOut = styles.stream().anyMatch(Style::leavesOut);
        List<Result> binding =
                results.stream().filter(result -> !result.advisory()).toList();
        assertThat(Bench.linesOf(
                        binding, verdict -> verdict != Verdict.PASS && !(leavesOut && verdict == Verdict.NOT_RUN)))
                .as("results in the styles %s", String.join(",", new Variant(Set.of(), styles).styleNames()))
                .isEmpty();
    }

    /** Plays a scenario, which must pass, and gives a checksum of all that the radio sent, and of when. */
    private static long conduct(RadioDescription radio, Set<Style> styles, Scenario scenario) {
        CRC32 sum = new CRC32();
        Simulation simulation = new Simulation(radio, new Variant(Set.of(), styles));
        RadioConnector summing = (played, seed) -> {
            RadioConnector.Connection connection = simulation.connect(played, seed);
            return new RadioConnector.Connection(new SummingLink(connection.link(), sum), connection.controls());
        };
        assertPassed(new Runner(radio, summing, SEED, 1).results(List.of(scenario)), styles);
        return sum.getValue();
    }

    private static final class SummingLink extends ForwardingLink {
        private final CRC32 sum;
        private long ticks;

        SummingLink(RadioLink link, CRC32 sum) {
            super(link);
            this.sum = sum;
        }

        @Override
        public Block exchange(Block toRadio) {
            Block block = super.exchange(toRadio);
            ticks += block.ticks();
            AirSignal signal = block.emission();
            if (signal != null || !block.serial().isEmpty()) {
                int sent = signal == null
                        ? 0
                        : Objects.hash(
                                signal.frequencyHz(), Arrays.hashCode(signal.audio()), Arrays.hashCode(signal.iq()));
                sum.update((ticks + block.serial() + sent).getBytes(StandardCharsets.UTF_8));
            }
            return block;
        }
    }
}

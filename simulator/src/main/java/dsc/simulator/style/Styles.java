package dsc.simulator.style;

import dsc.bench.radio.RadioDescription;
import dsc.protocol.InputException;
import dsc.simulator.patch.Catalogue;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The catalogue of styles. */
public final class Styles {
    private static final List<Style> ALL = Stream.of(
                    SignalStyles.ALL,
                    TimingStyles.ALL,
                    CallStyles.ALL,
                    ReceiverStyles.ALL,
                    PositionStyles.ALL,
                    PanelStyles.ALL,
                    EditionStyles.ALL)
            .flatMap(List::stream)
            .toList();

    /** Release 1.0.0 took these for faults. */
    private static final Set<String> FORMER_FAULTS = Set.of(
            "phases-on-dx-alone",
            "private-reports",
            "cancel-takes-new-position",
            "legacy-answers-unpaired",
            "legacy-no-business");

    /** Of the styles that fit, a mixture has about one in so many. */
    private static final int ONE_IN = 3;

    private Styles() {}

    public static List<Style> all() {
        return ALL;
    }

    public static List<Style> fitting(RadioDescription radio) {
        return ALL.stream().filter(style -> style.fits().test(radio)).toList();
    }

    /** Some of the styles that fit a radio, drawn by a seed. */
    public static Set<Style> mixture(RadioDescription radio, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return fitting(radio).stream()
                .filter(style -> random.nextInt(ONE_IN) == 0)
                .collect(Collectors.toUnmodifiableSet());
    }

    /** The style of that name; an {@link InputException} if there is none. */
    public static Style named(String name) {
        return Catalogue.find("style", ALL, Style::name, name);
    }

    public static boolean wasFault(String name) {
        return FORMER_FAULTS.contains(name);
    }
}

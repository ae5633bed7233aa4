package dsc.simulator;

import dsc.bench.radio.RadioDescription;
import dsc.protocol.InputException;
import dsc.simulator.fault.Fault;
import dsc.simulator.fault.Faults;
import dsc.simulator.radio.Patch;
import dsc.simulator.style.Style;
import dsc.simulator.style.Styles;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What sets one simulated radio apart from the plain one: its faults, and its legal choices. */
public record Variant(Set<Fault> faults, Set<Style> styles) {
    public static final Variant PLAIN = new Variant(Set.of(), Set.of());

    /** An unknown name is an {@link InputException}. A style that was once a fault is also found among the faults. */
    public static Variant named(Collection<String> faultNames, Collection<String> styleNames) {
        return new Variant(
                faultNames.stream()
                        .filter(name -> !Styles.wasFault(name))
                        .map(Variant::fault)
                        .collect(Collectors.toUnmodifiableSet()),
                Stream.concat(styleNames.stream(), faultNames.stream().filter(Styles::wasFault))
                        .map(Variant::style)
                        .collect(Collectors.toUnmodifiableSet()));
    }

    public List<String> faultNames() {
        return faults.stream().map(Fault::name).sorted().toList();
    }

    public List<String> styleNames() {
        return styles.stream().map(Style::name).sorted().toList();
    }

    /** Without the styles that are no choice for this radio. */
    public Variant fittedTo(RadioDescription radio) {
        return new Variant(
                faults,
                styles.stream().filter(style -> style.fits().test(radio)).collect(Collectors.toUnmodifiableSet()));
    }

    /** Of two styles that make one choice, the later in the catalogue prevails. A fault prevails over both. */
    List<Patch> patchesFor(RadioDescription radio) {
        return Stream.concat(
                        Styles.fitting(radio).stream().filter(styles::contains).map(Style::patch),
                        faults.stream()
                                .sorted(Comparator.comparing(Fault::name))
                                .map(Fault::patch))
                .toList();
    }

    private static Fault fault(String name) {
        if (Styles.all().stream().anyMatch(style -> style.name().equals(name))) {
            throw new InputException(name + " is no fault but a legal choice; give it with --style");
        }
        return Faults.named(name);
    }

    private static Style style(String name) {
        if (Faults.all().stream().anyMatch(fault -> fault.name().equals(name))) {
            throw new InputException(name + " is no legal choice but a fault; give it with --fault");
        }
        return Styles.named(name);
    }
}

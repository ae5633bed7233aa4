package dsc.cli.command;

import dsc.bench.radio.RadioDescription;
import dsc.evidence.Scope;
import dsc.protocol.InputException;
import dsc.simulator.Variant;
import dsc.simulator.style.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Option;

/** The options that give the simulated radio faults and styles. */
public final class VariantOptions {
    @Option(
            names = "--fault",
            paramLabel = "NAME",
            split = ",",
            description = "Give the simulated radio a fault from dsc list faults.")
    private List<String> faults = new ArrayList<>();

    @Option(
            names = "--style",
            paramLabel = "NAME",
            split = ",",
            arity = "1..*",
            description = "Give the simulated radio legal choices from dsc list styles.")
    private List<String> styles = new ArrayList<>();

    /** Refuses these options on a bench that leads to a radio of the user's. */
    public void requireUnused() {
        if (!faults.isEmpty() || !styles.isEmpty()) {
            throw new InputException((faults.isEmpty() ? "--style" : "--fault")
                    + " is for the simulated radio, and this bench leads to another");
        }
    }

    /** A style that is no choice for this radio is left out, with a warning. */
    public Variant variant(RadioDescription radio, Consumer<String> warnings) {
        Variant named = Variant.named(faults, styles);
        Variant fitted = named.fittedTo(radio);
        faults.stream()
                .filter(Styles::wasFault)
                .distinct()
                .forEach(name -> warnings.accept(name + " has proved legal, and is now a style"));
        named.styleNames().stream()
                .filter(name -> !fitted.styleNames().contains(name))
                .forEach(
                        name -> warnings.accept("the style " + name + " is no choice for this radio, and is left out"));
        return fitted;
    }

    /** The same for a run that is resumed, which keeps its faults, or its styles, unless others are given. */
    public Variant variant(RadioDescription radio, Scope before, Consumer<String> warnings) {
        Variant given = variant(radio, warnings);
        Variant earlier = Variant.named(before.faults(), before.styles());
        return new Variant(
                (faults.isEmpty() ? earlier : given).faults(),
                (styles.isEmpty() && given.styles().isEmpty() ? earlier : given).styles());
    }
}

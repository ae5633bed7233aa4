package dsc.simulator.fault;

import dsc.protocol.InputException;
import java.util.List;

/** The catalogue of faults. */
public final class Faults {
    private static final List<Fault> ALL =
            List.of(new Fault("dead", "Neither sends nor receives", "M.493-16/A1/1.3.2", "vhf-class-a"));

    private Faults() {}

    public static List<Fault> all() {
        return ALL;
    }

    /** The fault of that name; an {@link InputException} if there is none. */
    public static Fault named(String name) {
        return ALL.stream()
                .filter(fault -> fault.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException("there is no fault \"" + name + "\"; see dsc list faults"));
    }
}

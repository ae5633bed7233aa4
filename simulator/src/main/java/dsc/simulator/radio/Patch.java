package dsc.simulator.radio;

import java.util.function.Predicate;

/** A change to the radio's rules, made by a {@link Decision} or a {@link DesignValue}. */
public interface Patch {
    void applyTo(Firmware firmware);

    default Patch and(Patch other) {
        return firmware -> {
            applyTo(firmware);
            other.applyTo(firmware);
        };
    }

    default Patch onlyWhile(Predicate<Radio> condition) {
        return firmware -> firmware.applyWhile(condition, this);
    }
}

package dsc.simulator.radio;

/** A change to the radio's rules, made by a {@link Decision} or a {@link DesignValue}. */
public interface Patch {
    void applyTo(Firmware firmware);

    default Patch and(Patch other) {
        return firmware -> {
            applyTo(firmware);
            other.applyTo(firmware);
        };
    }
}

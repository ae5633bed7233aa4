package dsc.simulator.radio;

/** A change to the radio's rules, made by a {@link Seam} or a {@link Figure}. */
public interface Patch {
    void applyTo(Firmware firmware);

    default Patch and(Patch other) {
        return firmware -> {
            applyTo(firmware);
            other.applyTo(firmware);
        };
    }
}

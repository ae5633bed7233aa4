package dsc.simulator.transmit;

import dsc.simulator.radio.DesignValue;
import java.util.Optional;

/**
 * An antenna tuner, which keys the transmitter apart from the call whenever the band changes.
 *
 * @param toneHz what a receiver hears of it; 0 for a bare carrier
 * @param waitsForChannel it waits as the call would, except for an alert; else it tunes at once
 */
public record AntennaTuner(double toneHz, double seconds, boolean waitsForChannel) {
    public static final DesignValue<Optional<AntennaTuner>> FITTED = new DesignValue<>(Optional.empty());

    /** The maritime bands lie at least 2 MHz apart, and none is a tenth as wide as its frequency. */
    static boolean sameBand(long someHz, long otherHz) {
        return Math.abs(someHz - otherHz) < Math.max(someHz, otherHz) / 10;
    }
}

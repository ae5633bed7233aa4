package dsc.bench.link;

import org.jspecify.annotations.Nullable;

/**
 * A stretch of time in one direction of a link. Towards the radio, a block with an emission lasts
 * one tick, and serial bytes belong to the first tick. From the radio, the emission and the serial
 * bytes belong to the last tick, and the ticks before it were silent.
 *
 * @param emission one tick of signal; null when no carrier is up
 * @param serial bytes on the serial line, one character each (ISO 8859-1); lines may be split anywhere
 * @param wantIq towards the radio: asks a link that can to add IQ to what the radio emits
 */
public record Block(int ticks, @Nullable AirSignal emission, String serial, boolean wantIq) {
    public Block {
        if (ticks < 1) {
            throw new IllegalArgumentException("a block lasts at least one tick, but got " + ticks);
        }
    }

    public Block(int ticks, @Nullable AirSignal emission, String serial) {
        this(ticks, emission, serial, false);
    }

    /** The same, with its emission on another frequency. */
    public Block on(long frequencyHz) {
        return emission == null ? this : new Block(ticks, new AirSignal(frequencyHz, emission.audio()), serial);
    }

    public static Block silence(int ticks) {
        return new Block(ticks, null, "");
    }
}

package dsc.bench.instrument;

/** Something that switches a transmitter on and off. It throws {@link dsc.bench.io.BenchException} when it cannot. */
public interface Keyer {
    /** For a signal generator that is always on, or a transmitter keyed by its audio. */
    Keyer NONE = on -> {};

    void key(boolean on);
}

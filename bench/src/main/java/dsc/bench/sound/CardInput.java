package dsc.bench.sound;

/** One channel of a sound card's input. */
public interface CardInput extends AutoCloseable {
    /** All the samples that have come since the last call, without waiting for more. */
    short[] read();

    @Override
    void close();
}

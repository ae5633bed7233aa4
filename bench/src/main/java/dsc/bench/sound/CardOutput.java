package dsc.bench.sound;

/** One channel of a sound card's output. */
public interface CardOutput extends AutoCloseable {
    /** How many samples wait to be played. */
    int queued();

    /** How many samples can wait. */
    int capacity();

    /** Adds samples for which there is room. */
    void write(short[] samples);

    /** Throws away what is queued, and opens the card again. */
    void restart();

    @Override
    void close();
}

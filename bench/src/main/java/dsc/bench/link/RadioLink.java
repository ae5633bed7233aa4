package dsc.bench.link;

import org.jspecify.annotations.Nullable;

/**
 * The audio and serial links to a radio. The stream is the clock: time passes only in {@link
 * #exchange}, in ticks of 10 ms. A link that breaks throws {@link dsc.bench.io.BenchException}.
 */
public interface RadioLink extends AutoCloseable {
    int TICKS_PER_SECOND = 100;

    LinkTraits traits();

    /** Anything but the latest only for the tape of an earlier release. */
    default StepRevision revision() {
        return StepRevision.LATEST;
    }

    /** A scenario begins: a real-time link forgets what it captured since the last one. */
    default void begin() {}

    /** A scenario has ended: throws if the stream was not whole since {@link #begin}, which voids the verdict. */
    default void confirm() {}

    /**
     * Sets the level of the emissions to come, within {@link LinkTraits#levels}; null goes back to the usual strong
     * signal. It is called while the bench is silent, at least a second before the next emission.
     *
     * @param hertz the assigned frequency of those emissions
     */
    default void level(long hertz, @Nullable RfLevel level) {}

    /** Tunes a link with {@link AirPath.Hearing#oneReceiver one receiver}. A scenario begins on the watch frequency. */
    default void listen(Listening listening) {}

    /**
     * Gives the radio a block and returns what it did meanwhile. The answer lasts from one tick up
     * to the length of the block: it ends early at the first tick in which the radio sends anything.
     */
    Block exchange(Block toRadio);

    @Override
    void close();
}

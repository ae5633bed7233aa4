package dsc.modem.audio;

import java.util.List;

/**
 * A stream of samples, with full scale at ±1. Whatever goes wrong in reading it is an {@link
 * dsc.protocol.InputException} that names the input.
 */
public interface AudioSource extends AutoCloseable {
    /** Samples per second in each channel. */
    int rate();

    int channels();

    /**
     * Puts whole frames, their channels interleaved, at the start of the array. A live source
     * returns what it has, without waiting to fill the array.
     *
     * @return the number of frames, or -1 at the end
     */
    int read(float[] samples);

    /** The damage met so far that did not stop the reading, in words for the user. */
    default List<String> warnings() {
        return List.of();
    }

    default RecordingMetadata metadata() {
        return RecordingMetadata.NONE;
    }

    @Override
    void close();
}

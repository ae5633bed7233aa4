package dsc.modem.internal.dsp;

/**
 * The recent past of a stream, addressed by position since its start. Rates above 48 kHz are averaged
 * down, which bounds memory and costs the tones nothing.
 */
public final class SampleHistory {
    private static final int HIGHEST_RATE = 48_000; // Hz

    private final int inputRate;
    private final int factor;
    private float[] samples = new float[0];
    private long first;
    private int size;
    private long inputCount;
    private float partialSum;
    private long knownFrom;

    public SampleHistory(int inputRate) {
        this.inputRate = inputRate;
        this.factor = (inputRate + HIGHEST_RATE - 1) / HIGHEST_RATE;
    }

    public double rate() {
        return (double) inputRate / factor;
    }

    public double seconds(double position) {
        return (position * factor + (factor - 1) / 2.0) / inputRate;
    }

    public long first() {
        return first;
    }

    public long end() {
        return first + size;
    }

    /** Where the recording began. From there to the first sample after a skip, it was silent. */
    public long knownFrom() {
        return knownFrom;
    }

    /** The samples from {@link #first} on; valid until the next append. */
    public float[] samples() {
        return samples;
    }

    /** Adds samples, and may forget those before {@code keepFrom}. */
    public void append(float[] input, int offset, int length, long keepFrom) {
        makeRoom(length / factor + 1, keepFrom);
        if (factor == 1) {
            System.arraycopy(input, offset, samples, size, length);
            size += length;
        } else {
            int filled = (int) (inputCount % factor);
            for (int i = 0; i < length; i++) {
                partialSum += input[offset + i];
                if (++filled == factor) {
                    samples[size++] = partialSum / factor;
                    partialSum = 0;
                    filled = 0;
                }
            }
        }
        inputCount += length;
    }

    /** Forgets everything and moves on; with no silence to pass over, a new recording begins. */
    public void skip(long inputSamples) {
        inputCount += inputSamples;
        first = inputCount / factor;
        size = 0;
        partialSum = 0;
        if (inputSamples == 0) {
            knownFrom = first;
        }
    }

    private void makeRoom(int count, long keepFrom) {
        if (size + count <= samples.length) {
            return;
        }
        int dropped = (int) Math.max(0, keepFrom - first);
        size -= dropped;
        first += dropped;
        int needed = size + count;
        float[] target = needed + needed / 2 > samples.length ? new float[2 * needed] : samples;
        System.arraycopy(samples, dropped, target, 0, size);
        samples = target;
    }
}

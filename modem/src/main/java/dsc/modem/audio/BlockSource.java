package dsc.modem.audio;

import java.util.List;

/** The samples of a file or pipe, which its format gives a block at a time. */
abstract class BlockSource implements AudioSource {
    final ByteInput in;
    List<String> warnings = List.of();
    RecordingMetadata metadata = RecordingMetadata.NONE;
    private int rate;
    private int channels;
    private float[] block = new float[0];
    private int next;
    private int end;
    private boolean ended;

    BlockSource(ByteInput in) {
        this.in = in;
    }

    /** Offers the next block; false if the stream holds no more. */
    abstract boolean advance();

    final void layout(int statedRate, int statedChannels) {
        in.checkLayout(statedRate, statedChannels);
        rate = statedRate;
        channels = statedChannels;
    }

    /** Sets the interleaved samples to hand out next. */
    final void offer(float[] samples, int from, int to) {
        block = samples;
        next = from;
        end = to;
    }

    @Override
    public final int rate() {
        return rate;
    }

    @Override
    public final int channels() {
        return channels;
    }

    @Override
    public final int read(float[] samples) {
        while (next >= end) {
            ended = ended || !advance();
            if (ended) {
                return -1;
            }
        }
        int frames = Math.min(samples.length, end - next) / channels;
        System.arraycopy(block, next, samples, 0, frames * channels);
        next += frames * channels;
        return frames;
    }

    @Override
    public final List<String> warnings() {
        return warnings;
    }

    @Override
    public final RecordingMetadata metadata() {
        return metadata;
    }

    @Override
    public final void close() {
        in.close();
    }
}

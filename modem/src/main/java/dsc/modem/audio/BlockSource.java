package dsc.modem.audio;

/** A compressed stream, which comes out a block at a time. */
abstract class BlockSource implements AudioSource {
    final ByteInput in;
    private float[] block = new float[0];
    private int next;
    private boolean ended;

    BlockSource(ByteInput in) {
        this.in = in;
    }

    /** Whether the stream holds another block. */
    abstract boolean advance();

    /** Sets the interleaved samples to hand out next, from the given one on. */
    final void offer(float[] samples, int from) {
        block = samples;
        next = from;
    }

    @Override
    public final int read(float[] samples) {
        while (next >= block.length) {
            if (ended || !advance()) {
                ended = true;
                return -1;
            }
        }
        int frames = Math.min(samples.length, block.length - next) / channels();
        System.arraycopy(block, next, samples, 0, frames * channels());
        next += frames * channels();
        return frames;
    }

    @Override
    public final void close() {
        in.close();
    }
}

package dsc.bench.sound;

import dsc.bench.io.BenchException;
import dsc.bench.sound.SoundSettings.Channel;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Supplier;
import javax.sound.sampled.SourceDataLine;

/** An output of Java's sound system. */
final class OutputLine implements CardOutput {
    /** Java calls a buffer full when its driver reports an error. A share that is never used tells the two apart. */
    static final double UNUSED_SHARE = 0.1;

    private final Supplier<SourceDataLine> opener;
    private final Channel channel;
    private volatile SourceDataLine line;

    OutputLine(Supplier<SourceDataLine> opener, Channel channel) {
        this.opener = opener;
        this.channel = channel;
        this.line = opener.get();
    }

    @Override
    public int queued() {
        int size = line.getBufferSize();
        int bytes = Math.max(0, size - line.available());
        return bytes > (1 - UNUSED_SHARE / 2) * size
                ? 0
                : bytes / line.getFormat().getFrameSize();
    }

    @Override
    public int capacity() {
        return (int) ((1 - UNUSED_SHARE) * line.getBufferSize())
                / line.getFormat().getFrameSize();
    }

    @Override
    public void write(short[] samples) {
        ByteBuffer bytes = ByteBuffer.allocate(samples.length * line.getFormat().getFrameSize())
                .order(ByteOrder.LITTLE_ENDIAN);
        for (short sample : samples) {
            bytes.putShort(channel == Channel.RIGHT ? 0 : sample);
            if (line.getFormat().getChannels() == 2) {
                bytes.putShort(channel == Channel.LEFT ? 0 : sample);
            }
        }
        if (line.write(bytes.array(), 0, bytes.capacity()) < bytes.capacity()) {
            throw new BenchException("the sound output has gone; was it unplugged?");
        }
        // Started empty, a PulseAudio stream would wait for a whole buffer. Starting again does nothing.
        line.start();
    }

    @Override
    public void restart() {
        close();
        line = opener.get();
    }

    @Override
    public void close() {
        SoundCards.shut(line);
    }
}

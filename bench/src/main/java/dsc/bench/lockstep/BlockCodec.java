package dsc.bench.lockstep;

import dsc.bench.link.AirSignal;
import dsc.bench.link.Block;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Blocks as bytes, in the layout that docs/firmware.md publishes. */
final class BlockCodec {
    static final int MOST_SERIAL_BYTES = 65536;

    private static final int HEADER_BYTES = 16;
    private static final int AUDIO = 1;
    private static final int IQ = 2;
    private static final int WANT_IQ = 4;
    private static final short[] NO_SAMPLES = {};

    private BlockCodec() {}

    static void write(OutputStream out, Block block) throws IOException {
        AirSignal emission = block.emission();
        short[] audio = emission == null ? NO_SAMPLES : emission.audio();
        short[] given = emission == null ? null : emission.iq();
        short[] iq = given == null ? NO_SAMPLES : given;
        byte[] serial = block.serial().getBytes(StandardCharsets.ISO_8859_1);
        ByteBuffer bytes = ByteBuffer.allocate(HEADER_BYTES + serial.length + 2 * (audio.length + iq.length))
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(block.ticks())
                .putInt((emission == null ? 0 : AUDIO) | (given == null ? 0 : IQ) | (block.wantIq() ? WANT_IQ : 0))
                .putInt(emission == null ? 0 : (int) emission.frequencyHz())
                .putInt(serial.length)
                .put(serial);
        bytes.asShortBuffer().put(audio).put(iq);
        out.write(bytes.array());
        out.flush();
    }

    /** Nothing is allocated for a header that is out of range. */
    static Block read(InputStream in, int samplesPerTick, int mostTicks) throws IOException {
        ByteBuffer header = bytes(in, HEADER_BYTES);
        int ticks = header.getInt();
        int flags = header.getInt();
        long frequencyHz = Integer.toUnsignedLong(header.getInt());
        long serialBytes = Integer.toUnsignedLong(header.getInt());
        if (ticks < 1 || ticks > mostTicks) {
            throw new ProtocolException(
                    "a block lasts " + Integer.toUnsignedString(ticks) + " ticks, where 1 to " + mostTicks + " may be");
        }
        if ((flags & ~(AUDIO | IQ | WANT_IQ)) != 0 || (flags & (AUDIO | IQ)) == IQ) {
            throw new ProtocolException("a block has the flags 0x" + Integer.toHexString(flags));
        }
        if (serialBytes > MOST_SERIAL_BYTES) {
            throw new ProtocolException(
                    "a block has " + serialBytes + " serial bytes; the limit is " + MOST_SERIAL_BYTES);
        }
        String serial = new String(bytes(in, (int) serialBytes).array(), StandardCharsets.ISO_8859_1);
        AirSignal emission = null;
        if ((flags & AUDIO) != 0) {
            short[] audio = samples(in, samplesPerTick);
            emission = new AirSignal(frequencyHz, audio, (flags & IQ) == 0 ? null : samples(in, 2 * samplesPerTick));
        }
        return new Block(ticks, emission, serial, (flags & WANT_IQ) != 0);
    }

    private static short[] samples(InputStream in, int count) throws IOException {
        short[] samples = new short[count];
        bytes(in, 2 * count).asShortBuffer().get(samples);
        return samples;
    }

    private static ByteBuffer bytes(InputStream in, int count) throws IOException {
        byte[] bytes = new byte[count];
        if (in.readNBytes(bytes, 0, count) < count) {
            throw new EOFException();
        }
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}

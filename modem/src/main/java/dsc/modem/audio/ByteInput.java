package dsc.modem.audio;

import dsc.protocol.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.ReadableByteChannel;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A file or pipe read forwards only, with look-ahead, and the errors that name it. */
final class ByteInput {
    private static final int CAPACITY = 1 << 16;
    private static final int MAX_CHANNELS = 32;
    private static final int MAX_RATE = 100_000_000;

    private final String name;
    private final ReadableByteChannel channel;
    private final ByteBuffer buffer =
            ByteBuffer.allocateDirect(CAPACITY).order(ByteOrder.LITTLE_ENDIAN).limit(0);
    private long fetched;
    private boolean ended;

    ByteInput(String name, ReadableByteChannel channel) {
        this.name = name;
        this.channel = channel;
    }

    /** The bytes fetched and not yet taken, in the byte order last set on it. */
    ByteBuffer buffer() {
        return buffer;
    }

    long position() {
        return fetched - buffer.remaining();
    }

    /** Waits until the buffer holds this many bytes; false if the input ends first. */
    boolean has(int count) {
        if (buffer.remaining() >= count) {
            return true;
        }
        buffer.compact();
        try {
            while (!ended && buffer.position() < count) {
                int got = channel.read(buffer);
                ended = got < 0;
                fetched += Math.max(0, got);
            }
        } catch (IOException e) {
            throw new InputException(name + ": cannot be read at byte " + fetched + ": " + e.getMessage(), e);
        } finally {
            buffer.flip();
        }
        return buffer.remaining() >= count;
    }

    /** The buffer, holding at least this many bytes of a header. */
    ByteBuffer header(int count) {
        if (!has(count)) {
            throw refusal("the file ends inside its header, at byte " + fetched);
        }
        return buffer;
    }

    /** The unsigned byte this far ahead, or -1 past the end. */
    int peek(int offset) {
        return has(offset + 1) ? buffer.get(buffer.position() + offset) & 0xff : -1;
    }

    /** Whether any of some signatures stands this far ahead. */
    boolean holds(int offset, String... signatures) {
        return Stream.of(signatures)
                .anyMatch(
                        magic -> IntStream.range(0, magic.length()).allMatch(i -> peek(offset + i) == magic.charAt(i)));
    }

    /** Takes a four-character code, made safe to print. */
    String code() {
        byte[] code = new byte[4];
        header(4).get(code);
        return new String(code, StandardCharsets.ISO_8859_1).replaceAll("[^ -~]", "?");
    }

    long unsignedInt() {
        return Integer.toUnsignedLong(header(4).getInt());
    }

    int unsignedShort() {
        return Short.toUnsignedInt(header(2).getShort());
    }

    /** Passes over this many bytes, or all that are left. */
    void skip(long count) {
        long left = count;
        while (left > 0 && has(1)) {
            int step = (int) Math.min(left, buffer.remaining());
            buffer.position(buffer.position() + step);
            left -= step;
        }
    }

    /** Refuses a header that would put the audio further in than any real file does. */
    void skipInHeader(long count) {
        if (position() + count > AudioFiles.MAX_HEADER_BYTES) {
            throw refusal("the header is damaged at byte " + position() + ", or longer than the limit of "
                    + (AudioFiles.MAX_HEADER_BYTES >> 20) + " MB");
        }
        skip(count);
    }

    void checkLayout(long rate, long channels) {
        if (channels < 1 || channels > MAX_CHANNELS) {
            throw refusal("it states " + channels + " channels, but from 1 to " + MAX_CHANNELS + " can be read");
        }
        if (rate < 1 || rate > MAX_RATE) {
            throw refusal("it states " + rate + " samples a second, which cannot be right");
        }
    }

    InputException refusal(String cause) {
        return new InputException(name + ": " + cause);
    }

    InputException needsConverting(String kind) {
        return refusal(kind + " cannot be read; convert it first: ffmpeg -i FILE converted.wav");
    }

    InputStream stream() {
        return new InputStream() {
            @Override
            public int read() {
                return has(1) ? buffer.get() & 0xff : -1;
            }

            @Override
            public int read(byte[] to, int offset, int length) {
                if (length > 0 && !has(1)) {
                    return -1;
                }
                int count = Math.min(length, buffer.remaining());
                buffer.get(to, offset, count);
                return count;
            }
        };
    }

    void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new InputException(name + ": cannot be closed: " + e.getMessage(), e);
        }
    }
}

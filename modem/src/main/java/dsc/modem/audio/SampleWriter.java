package dsc.modem.audio;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Writes a WAV file, or bare little-endian samples, a block at a time. */
public final class SampleWriter implements Closeable {
    private static final int HEADER_BYTES = 44;
    private static final long MAX_WAV_BYTES = 0xffffffffL - HEADER_BYTES;

    private final FileChannel file;
    private final PcmFormat format;
    private final boolean wav;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
    private long bytes;

    private SampleWriter(Path path, PcmFormat format, boolean wav) throws IOException {
        this.format = format;
        this.wav = wav;
        file = FileChannel.open(
                path, StandardOpenOption.CREATE, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING);
        if (wav) {
            putHeader();
        }
    }

    /** Starts a WAV file. Until it is closed its header says size 0, which reads as "to the end". */
    public static SampleWriter wav(Path file, PcmFormat format) throws IOException {
        if (format.encoding() == Encoding.S8 || format.encoding() == Encoding.U8_SDR) {
            throw new IllegalArgumentException("8-bit WAV is unsigned, with zero at 128");
        }
        return new SampleWriter(file, format, true);
    }

    public static SampleWriter raw(Path file, PcmFormat format) throws IOException {
        return new SampleWriter(file, format, false);
    }

    /** Writes a whole file of 16-bit mono. */
    public static void writeWav(Path file, int rate, float[] samples) throws IOException {
        try (SampleWriter writer = wav(file, new PcmFormat(Encoding.S16, rate, 1))) {
            writer.write(samples);
        }
    }

    /** Appends samples, their channels interleaved. */
    public void write(float[] samples) throws IOException {
        Encoding encoding = format.encoding();
        long total = bytes + (long) samples.length * encoding.bytes();
        if (wav && total > MAX_WAV_BYTES) {
            throw new IOException("a WAV file holds at most 4 GB");
        }
        bytes = total;
        for (float sample : samples) {
            if (buffer.remaining() < encoding.bytes()) {
                flush();
            }
            encoding.put(buffer, sample);
        }
    }

    @Override
    public void close() throws IOException {
        try (file) {
            flush();
            if (wav) {
                buffer.put(new byte[(int) (bytes % 2)]);
                flush();
                file.position(0);
                putHeader();
                flush();
            }
        }
    }

    private void putHeader() {
        boolean floats = format.encoding() == Encoding.F32 || format.encoding() == Encoding.F64;
        buffer.put("RIFF".getBytes(StandardCharsets.US_ASCII))
                .putInt((int) (HEADER_BYTES - 8 + bytes + bytes % 2))
                .put("WAVEfmt ".getBytes(StandardCharsets.US_ASCII))
                .putInt(16)
                .putShort((short) (floats ? WavReader.FLOAT : WavReader.PCM))
                .putShort((short) format.channels())
                .putInt(format.rate())
                .putInt(format.rate() * format.frameBytes())
                .putShort((short) format.frameBytes())
                .putShort((short) (8 * format.encoding().bytes()))
                .put("data".getBytes(StandardCharsets.US_ASCII))
                .putInt((int) bytes);
    }

    private void flush() throws IOException {
        buffer.flip();
        while (buffer.hasRemaining()) {
            file.write(buffer);
        }
        buffer.clear();
    }
}

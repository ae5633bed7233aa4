package dsc.modem.iq;

import dsc.modem.audio.Encoding;
import dsc.modem.audio.PcmFormat;
import dsc.modem.iq.SigMfMetadata.Capture;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The bytes of as many captures as follow each other on one frequency. Their headers are left out, and
 * a short gap is filled with silence, so that a call across it keeps its timing.
 */
final class SigMfRun extends InputStream {
    private static final double LONGEST_FILL_S = 1; // a call that loses more than this is lost anyway

    private final SigMfMetadata meta;
    private final InputStream data;
    private final long frameBytes;
    private final byte silence;
    private final int end;
    private int next;
    private long fill;
    private long left;

    /** The run from one capture on; {@code data} stands at that capture's header. */
    SigMfRun(SigMfMetadata meta, InputStream data, int first) {
        this.meta = meta;
        this.data = data;
        PcmFormat format = meta.format();
        frameBytes = (long) format.encoding().bytes() * format.channels();
        silence = (byte) (format.encoding() == Encoding.U8_SDR ? 128 : 0);
        List<Capture> captures = meta.captures();
        Double centreHz = captures.get(first).centreHz();
        next = first;
        end = IntStream.range(first + 1, captures.size())
                .filter(i -> meta.lostBefore(i) > LONGEST_FILL_S * format.rate()
                        || !(captures.get(i).centreHz() == null
                                || Objects.equals(captures.get(i).centreHz(), centreHz)))
                .findFirst()
                .orElse(captures.size());
    }

    /** The capture after its last. */
    int end() {
        return end;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] to, int offset, int length) throws IOException {
        while (left == 0 && fill == 0) {
            if (next == end) {
                return -1;
            }
            begin();
        }
        if (left > 0) {
            int count = data.read(to, offset, (int) Math.min(length, left));
            left -= Math.max(0, count);
            return count;
        }
        int count = (int) Math.min(length, fill);
        Arrays.fill(to, offset, offset + count, silence);
        fill -= count;
        return count;
    }

    private void begin() throws IOException {
        List<Capture> captures = meta.captures();
        Capture capture = captures.get(next++);
        data.skipNBytes(capture.headerBytes());
        // Samples before the first capture are taken as part of it.
        long from = next == 1 ? Math.min(meta.global().offset(), capture.sampleStart()) : capture.sampleStart();
        left = next < captures.size()
                ? (long) ((double) (captures.get(next).sampleStart() - from) * frameBytes)
                : Long.MAX_VALUE;
        fill = next < end ? Math.round(meta.lostBefore(next)) * frameBytes : 0;
    }
}

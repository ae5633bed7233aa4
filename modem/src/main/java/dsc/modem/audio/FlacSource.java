package dsc.modem.audio;

import dsc.protocol.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kc7bfi.jflac.FLACDecoder;
import org.kc7bfi.jflac.frame.Frame;
import org.kc7bfi.jflac.metadata.StreamInfo;

/** FLAC, through jFLAC. Frames that are lost become silence, so that later calls keep their times. */
final class FlacSource extends BlockSource {
    private static final int STREAM_INFO_END = 42;
    private static final int LAST_BLOCK = 0x80;
    private static final int LAYOUT_AT = 18;
    private static final long LENGTH_MASK = (1L << 36) - 1;
    private static final int MAX_GAP_FRAMES = 1 << 18; // 5 s at 48 kHz; a longer gap is a damaged frame number
    private static final List<String> DAMAGED =
            List.of("the file is damaged or cut short: some FLAC frames are missing");

    private final FLACDecoder decoder;
    private final StreamInfo info;
    private final long promised;
    private long delivered;

    FlacSource(ByteInput in) {
        super(in);
        // The library would load pictures and tags whole, so it is shown the stream's layout alone.
        byte[] head = new byte[STREAM_INFO_END];
        in.header(head.length).get(head);
        if ((head[4] & ~LAST_BLOCK & 0xff) != 0 || head[5] != 0 || head[6] != 0 || head[7] != STREAM_INFO_END - 8) {
            throw in.refusal("its FLAC header is damaged at byte 4");
        }
        boolean last = (head[4] & LAST_BLOCK) != 0;
        while (!last) {
            int block = Integer.reverseBytes(in.header(4).getInt());
            last = block < 0;
            in.skipInHeader(block & 0xffffff);
        }
        head[4] = (byte) LAST_BLOCK;
        // It also stops at the stated length, which is 0 in a stream that was written to a pipe.
        ByteBuffer fields = ByteBuffer.wrap(head);
        promised = fields.getLong(LAYOUT_AT) & LENGTH_MASK;
        if (promised == 0) {
            fields.putLong(LAYOUT_AT, fields.getLong(LAYOUT_AT) | LENGTH_MASK);
        }
        decoder = new FLACDecoder(new SequenceInputStream(new ByteArrayInputStream(head), in.stream()));
        try {
            info = decoder.readStreamInfo();
        } catch (IOException e) {
            throw in.refusal("its FLAC header is damaged: " + e.getMessage());
        }
        layout(info.getSampleRate(), info.getChannels());
        if (info.getBitsPerSample() > 24) {
            throw in.needsConverting("FLAC with more than 24 bits a sample");
        }
    }

    @Override
    boolean advance() {
        Frame frame = nextFrame();
        warnings = decoder.getBadFrames() > 0 ? DAMAGED : warnings;
        if (frame == null && delivered == 0 && !warnings.isEmpty()) {
            throw in.refusal("none of its FLAC frames can be read");
        } else if (frame == null) {
            warnings = delivered < promised ? DAMAGED : warnings;
            return false;
        }
        long missing = frame.header.sampleNumber - delivered;
        int gap = !warnings.isEmpty() && missing > 0 && missing <= MAX_GAP_FRAMES ? (int) missing : 0;
        int channels = channels();
        float scale = Math.scalb(1f, 1 - info.getBitsPerSample());
        float[] samples = new float[(gap + frame.header.blockSize) * channels];
        for (int channel = 0; channel < channels; channel++) {
            int[] values = decoder.getChannelData()[channel].getOutput();
            for (int i = 0; i < frame.header.blockSize; i++) {
                samples[(gap + i) * channels + channel] = values[i] * scale;
            }
        }
        delivered += gap + frame.header.blockSize;
        offer(samples, 0, samples.length);
        return true;
    }

    private @Nullable Frame nextFrame() {
        while (!decoder.isEOF()) {
            long before = decoder.getTotalBytesRead();
            try {
                Frame frame = decoder.readNextFrame();
                if (frame == null || frame.header.channels == channels()) {
                    return frame;
                }
            } catch (InputException e) {
                throw e;
            } catch (IOException | RuntimeException e) {
                // The library meets a damaged frame with whatever exception comes first.
                if (decoder.getTotalBytesRead() == before) {
                    warnings = DAMAGED;
                    return null;
                }
            }
            warnings = DAMAGED;
        }
        return null;
    }
}

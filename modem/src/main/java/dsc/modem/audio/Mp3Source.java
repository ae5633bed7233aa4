package dsc.modem.audio;

import dsc.protocol.InputException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javazoom.jl.decoder.Bitstream;
import javazoom.jl.decoder.Decoder;
import javazoom.jl.decoder.Header;
import javazoom.jl.decoder.JavaLayerException;
import javazoom.jl.decoder.SampleBuffer;

/** MP3, through JLayer. A frame that cannot be decoded becomes silence, so that later calls keep their times. */
final class Mp3Source extends BlockSource {
    /** How far in the first frame may start, as in a piece cut from a stream. */
    private static final int SEARCH_BYTES = 16_384;

    private static final int FRAMES_TO_BE_SURE = 4;
    private static final int DECODER_DELAY = 529; // samples, of every layer III decoder
    private static final List<String> DAMAGED = List.of("the file is damaged: some MP3 frames could not be decoded");

    /** JLayer fills static tables, without a lock, when it decodes its first frame. */
    private static final Object FIRST_FRAME = new Object();

    private final Mp3Frame layout;
    private final Bitstream bitstream;
    private final Decoder decoder = new Decoder();
    private final Output output = new Output();
    private int delay;
    private long frames;

    private Mp3Source(ByteInput in, Mp3Frame layout) {
        super(in);
        this.layout = layout;
        layout(layout.rate(), layout.channels());
        skipEncoderTag();
        bitstream = new Bitstream(in.stream());
        decoder.setOutputBuffer(output);
    }

    /** The source, if a run of frames starts near here. */
    static Optional<AudioSource> find(ByteInput in) {
        for (int offset = 0; offset < SEARCH_BYTES && in.has(offset + 4); offset++) {
            Mp3Frame first = Mp3Frame.at(in, offset);
            if (first != null && startsRun(in, offset, first)) {
                in.skip(offset);
                return Optional.of(new Mp3Source(in, first));
            }
        }
        return Optional.empty();
    }

    private static boolean startsRun(ByteInput in, int offset, Mp3Frame first) {
        int next = offset + first.bytes();
        for (int i = 1; i < FRAMES_TO_BE_SURE; i++) {
            Mp3Frame frame = Mp3Frame.at(in, next);
            if (frame == null || !first.matches(frame)) {
                return offset == 0 && !in.has(next + 4);
            }
            next += frame.bytes();
        }
        return true;
    }

    /** A first frame marked Xing or Info holds no sound, and says how much the encoder delayed the rest. */
    private void skipEncoderTag() {
        int tag = layout.tagOffset();
        if (!in.holds(tag, "Xing", "Info")) {
            return;
        }
        int flags = in.peek(tag + 7);
        int encoder = tag + 8 + 4 * Integer.bitCount(flags & 0b1011) + ((flags & 0b100) == 0 ? 0 : 100);
        if (in.holds(encoder, "LAME", "Lav") && in.has(encoder + 23)) {
            delay = (in.peek(encoder + 21) << 4 | in.peek(encoder + 22) >> 4) + DECODER_DELAY;
        }
        in.skip(layout.bytes());
    }

    @Override
    boolean advance() {
        output.clear();
        Header header;
        try {
            header = bitstream.readFrame();
        } catch (JavaLayerException | IndexOutOfBoundsException e) {
            warnings = DAMAGED;
            return false;
        }
        if (header == null) {
            return false;
        }
        if (frames++ == 0) {
            synchronized (FIRST_FRAME) {
                decode(header);
            }
        } else {
            decode(header);
        }
        int skipped = Math.min(delay, layout.samples());
        delay -= skipped;
        offer(output.samples, skipped * channels(), layout.samples() * channels());
        return true;
    }

    private void decode(Header header) {
        try {
            decoder.decodeFrame(header, bitstream);
        } catch (InputException e) {
            throw e;
        } catch (JavaLayerException | RuntimeException e) {
            // The library meets a damaged frame with whatever exception comes first.
            warnings = DAMAGED;
        }
        bitstream.closeFrame();
    }

    /** Takes the samples before JLayer rounds and clips them to 16 bits. */
    private final class Output extends SampleBuffer {
        private final int[] next = new int[MAXCHANNELS];
        private final float[] samples = new float[OBUFFERSIZE];

        Output() {
            super(0, MAXCHANNELS);
        }

        void clear() {
            Arrays.fill(samples, 0);
            Arrays.setAll(next, channel -> channel);
        }

        @Override
        public void appendSamples(int channel, float[] values) {
            for (float value : values) {
                samples[next[channel]] = value / 32700;
                next[channel] += channels();
            }
        }
    }
}

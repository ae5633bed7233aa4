package dsc.modem.audio;

import dsc.modem.Decoder;
import dsc.modem.HeardCall;
import dsc.modem.UnframedSignal;
import dsc.modem.internal.dsp.Maths;
import dsc.protocol.Band;
import dsc.protocol.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the calls in a recording of any length. Channels are decoded apart, never mixed, since
 * mixing loses a signal in opposite phase and adds one channel's noise to the other's call.
 */
public final class AudioDecoder {
    public static final int MIN_RATE = 7_000;
    public static final int MAX_RATE = 384_000;
    private static final int BLOCK_FRAMES = 1 << 13;

    private final AudioSource source;
    private final @Nullable Band band;
    private final boolean excerpts;
    private final CallMerger merger;
    private final Consumer<UnframedSignal> unframed;
    private final Map<Integer, Channel> channels = new TreeMap<>();
    private long position;

    private AudioDecoder(
            AudioSource source,
            @Nullable Band band,
            boolean excerpts,
            Consumer<AudioCall> sink,
            Consumer<UnframedSignal> unframed) {
        this.unframed = unframed;
        this.source = source;
        this.band = band;
        this.excerpts = excerpts;
        merger = new CallMerger(sink);
    }

    /** All the calls in a source, on either band. */
    public static List<HeardCall> decode(AudioSource source) {
        List<HeardCall> calls = new ArrayList<>();
        decode(source, null, false, found -> calls.add(found.call()));
        return calls;
    }

    /**
     * Reads a source to its end, and reports each call once, in time order.
     *
     * @param band null to listen on both
     * @param excerpts whether to keep the audio of each call
     */
    public static void decode(AudioSource source, @Nullable Band band, boolean excerpts, Consumer<AudioCall> sink) {
        decode(source, band, excerpts, sink, signal -> {});
    }

    /** The same, and also reports keying that is no call, once for each channel that has it. */
    public static void decode(
            AudioSource source,
            @Nullable Band band,
            boolean excerpts,
            Consumer<AudioCall> sink,
            Consumer<UnframedSignal> unframed) {
        if (source.rate() < MIN_RATE || source.rate() > MAX_RATE) {
            throw new InputException("it has " + source.rate() + " samples a second, but audio is read from " + MIN_RATE
                    + " to " + MAX_RATE);
        }
        new AudioDecoder(source, band, excerpts, sink, unframed).run();
    }

    private void run() {
        int count = source.channels();
        float[] block = new float[BLOCK_FRAMES * count];

        for (int frames = source.read(block); frames >= 0; frames = source.read(block)) {
            for (int index = 0; index < count; index++) {
                if (index == 0 || channels.containsKey(index) || saysMore(block, frames, index)) {
                    channels.computeIfAbsent(index, Channel::new).accept(pick(block, frames, index), frames);
                }
            }
            position += frames;
            merger.release(count == 1 ? Double.POSITIVE_INFINITY : nowS());
        }
        channels.values().forEach(channel -> channel.decoder.finish());
        merger.release(Double.POSITIVE_INFINITY);
    }

    /** A channel costs nothing for as long as it is silent, or a copy of the first in either phase. */
    private boolean saysMore(float[] block, int frames, int index) {
        boolean silent = true;
        boolean copy = true;
        boolean inverse = true;
        for (int at = 0; at < frames * source.channels(); at += source.channels()) {
            silent &= block[at + index] == 0;
            copy &= block[at + index] == block[at];
            inverse &= block[at + index] == -block[at];
        }
        return !silent && !copy && !inverse;
    }

    private float[] pick(float[] block, int frames, int index) {
        int count = source.channels();
        return count == 1 ? block : Maths.floats(frames, n -> block[n * count + index]);
    }

    private double nowS() {
        return (double) position / source.rate();
    }

    private final class Channel implements Consumer<HeardCall> {
        private final int index;
        private final double startS = nowS();
        private final @Nullable Tape tape = excerpts ? new Tape(source.rate()) : null;
        private final Decoder decoder;

        Channel(int index) {
            this.index = index;
            decoder = band == null ? Decoder.anyBand(source.rate(), this) : Decoder.of(band, source.rate(), this);
            decoder.survey(unframed);
            decoder.skip(position);
        }

        void accept(float[] samples, int count) {
            if (tape != null) {
                tape.append(samples, count);
            }
            decoder.accept(samples, 0, count);
        }

        @Override
        public void accept(HeardCall call) {
            Excerpt cut = tape == null ? null : tape.around(call.startS() - startS, call.endS() - startS);
            Excerpt excerpt = cut == null ? null : new Excerpt(startS + cut.startS(), cut.audio());
            merger.add(new AudioCall(call, index, excerpt), nowS());
        }
    }
}

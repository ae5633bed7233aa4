package dsc.modem.iq;

import dsc.modem.Decoder;
import dsc.modem.HeardCall;
import dsc.modem.UnframedSignal;
import dsc.modem.audio.AudioSource;
import dsc.modem.audio.Tape;
import dsc.protocol.Band;
import dsc.protocol.InputException;
import dsc.protocol.Signal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Demodulates a radio signal, finds its calls, and measures the transmitter on each. */
public final class IqDecoder {
    private static final int MIN_RATE = 2_000; // Hz: holds an MF/HF channel that is mistuned by 500 Hz

    private static final int MIN_FM_RATE = 12_000; // less than this does not hold the B tone's deviation
    private static final int BLOCK_FRAMES = 1 << 13;

    private final Receiver receiver;
    private final Tape tape;
    private final Decoder decoder;
    private final Consumer<IqCall> sink;

    /** Takes what is found in a recording, with the channel on which it was. */
    public interface Listener {
        void call(IqChannel channel, IqCall call);

        default void unframed(IqChannel channel, UnframedSignal signal) {}
    }

    private IqDecoder(Band band, double rate, double offsetHz, Consumer<IqCall> sink) {
        this.sink = sink;
        receiver = Receiver.of(band, rate, offsetHz);
        tape = new Tape(receiver.audioRate());
        decoder = Decoder.of(band, receiver.audioRate(), this::measure);
    }

    /** The calls in a signal held in memory. */
    public static List<IqCall> decode(Band band, Iq signal) {
        List<IqCall> calls = new ArrayList<>();
        IqDecoder decoder = new IqDecoder(band, signal.rate(), 0, calls::add);
        float[] samples = signal.samples();
        for (int at = 0; at < samples.length; at += 2 * BLOCK_FRAMES) {
            decoder.accept(Arrays.copyOfRange(samples, at, Math.min(samples.length, at + 2 * BLOCK_FRAMES)));
        }
        decoder.finish();
        return calls;
    }

    /**
     * Reads a recording to its end.
     *
     * @param band null to listen with both FM and SSB
     * @param offsetHz how far the nominal carrier is above the centre of the recording
     */
    public static void decode(IqRecording recording, @Nullable Band band, double offsetHz, Consumer<IqCall> sink) {
        decode(recording, List.of(new IqChannel(offsetHz, band, null, false)), (channel, call) -> sink.accept(call));
    }

    /** Reads a recording to its end on several channels. A signal that two of them hear belongs to the nearer. */
    public static void decode(IqRecording recording, List<IqChannel> channels, Listener sink) {
        LeakFilter leaks = new LeakFilter(sink);
        Listener listener = channels.size() > 1 ? leaks : sink;
        List<IqDecoder> decoders = new ArrayList<>();
        for (IqChannel channel : channels) {
            for (Band band : bands(channel, recording.rate())) {
                IqDecoder one = new IqDecoder(band, recording.rate(), channel.offsetHz(), found -> {
                    Signal signal = found.call().reception().signal();
                    if (band == Band.VHF
                            || isNearest(
                                    channel,
                                    channels,
                                    signal.yHz().value(),
                                    signal.bHz().value())) {
                        listener.call(channel, found);
                    }
                });
                one.decoder.survey(signal -> {
                    if (band == Band.VHF || isNearest(channel, channels, signal.lowHz(), signal.highHz())) {
                        listener.unframed(channel, signal);
                    }
                });
                decoders.add(one);
            }
        }
        float[] block = new float[2 * BLOCK_FRAMES];
        AudioSource source = recording.source();
        long read = 0;
        for (int frames = source.read(block); frames >= 0; frames = source.read(block)) {
            float[] iq = Arrays.copyOf(block, 2 * frames);
            decoders.forEach(decoder -> decoder.accept(iq));
            read += frames;
            leaks.readUpTo(read / (double) recording.rate());
        }
        decoders.forEach(IqDecoder::finish);
        leaks.readUpTo(Double.POSITIVE_INFINITY);
    }

    private static List<Band> bands(IqChannel channel, double rate) {
        Band band = channel.band();
        int minRate = band == Band.VHF ? MIN_FM_RATE : MIN_RATE;
        if (rate < minRate) {
            throw new InputException("it has " + Math.round(rate) + " samples a second, but IQ needs " + minRate);
        }
        if (!(Math.abs(channel.offsetHz()) < rate / 2)) {
            throw new InputException("the offset of " + Math.round(channel.offsetHz()) + " Hz is outside the ±"
                    + Math.round(rate / 2) + " Hz that it holds");
        }
        return band != null ? List.of(band) : rate < MIN_FM_RATE ? List.of(Band.HF) : List.of(Band.values());
    }

    private static boolean isNearest(IqChannel channel, List<IqChannel> channels, double oneHz, double otherHz) {
        double errorHz = (oneHz + otherHz) / 2 - Band.CENTRE_HZ;
        return channels.stream()
                .noneMatch(other -> Math.abs(channel.offsetHz() - other.offsetHz() + errorHz) < Math.abs(errorHz)
                        && !other.equals(channel));
    }

    private void accept(float[] iq) {
        listen(receiver.accept(iq));
    }

    private void finish() {
        listen(receiver.finish(new float[0]));
        decoder.finish();
    }

    private void listen(float[] audio) {
        tape.append(audio, audio.length);
        decoder.accept(audio, 0, audio.length);
    }

    private void measure(HeardCall call) {
        Signal signal = call.reception().signal();
        Emission emission = receiver instanceof FmReceiver fm
                ? fm.meter(call.startS(), call.endS()).call(call.reception(), call.phasingS())
                : Emission.ofSsb(signal.yHz(), signal.bHz());
        sink.accept(new IqCall(call, emission, tape.around(call.startS(), call.endS())));
    }
}

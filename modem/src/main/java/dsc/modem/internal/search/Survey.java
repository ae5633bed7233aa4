package dsc.modem.internal.search;

import dsc.modem.internal.dsp.CallAudio;
import dsc.modem.internal.dsp.Maths;
import dsc.modem.internal.dsp.SampleHistory;
import dsc.modem.internal.dsp.ToneTrack;
import dsc.modem.internal.dsp.Tuning;
import dsc.protocol.Band;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Goes over the signals that no call accounts for. It scans each at its own tones and rate, which finds
 * a transmitter that is too far out for the usual search, and reports those that still hold no call.
 */
public final class Survey {
    /** How long a signal waits for a call to account for it, in bits. */
    public static final int WAIT_BITS = 720; // the most dots that are counted, a phasing sequence, and a filter's lag

    /** How much audio before the stretch in hand may be looked at, in bits. */
    public static final int BACK_BITS = 400; // a stretch that the signal did not fill, at half the rate

    private static final double HF_PEAK = 6; // times the median bin: Eb/N0 10 dB
    private static final double VHF_BAND = 3; // times the power beside the band: Eb/N0 5 dB
    private static final double LEAST_SHIFT = 0.4; // of the band's; anything less is a tone that wavers
    private static final double SAME = 0.03; // of the rate
    private static final double FADED = 0.3; // of a signal's usual power: where it has ended
    private static final int LEAST_BITS = 80; // half a phasing sequence
    private static final int EDGE_BITS = 3; // faded in a row

    /** What the watch knows of the calls at some tones between two positions. */
    public enum Claim {
        NONE,
        /** Something there is still being read. */
        OPEN,
        CALL
    }

    /** The watch that is surveyed for. */
    public interface Watch {
        Claim claim(double from, double to);

        void sighted(SyncCandidate candidate);

        /** The tuning starts where the signal does. */
        void unframed(Tuning tuning, double end);
    }

    private final Band band;
    private final SampleHistory tape;
    private final RecentSpectra spectra;
    private final Watch watch;
    private final long origin;
    private final int framesAStretch;
    private final int length;
    private final double[] sum;

    /** Where the stretches start whose spectrum shows a signal. */
    private final Deque<Long> stretches = new ArrayDeque<>();

    private long frame;
    private @Nullable Tuning signal;
    private @Nullable PhasingScanner scanner;
    private double signalEnd;

    public Survey(Band band, SampleHistory tape, RecentSpectra spectra, Watch watch) {
        this.band = band;
        this.tape = tape;
        this.spectra = spectra;
        this.watch = watch;
        origin = tape.end();
        frame = spectra.frameAfter(origin);
        framesAStretch = band == Band.HF ? ToneFinder.FRAMES : VhfSearch.FRAME_STEP;
        length = (int) spectra.end(framesAStretch);
        sum = new double[spectra.bins()];
    }

    /** The start of the oldest stretch that still waits. */
    public long oldest(long now) {
        return stretches.isEmpty() ? now - 2L * length : stretches.getFirst();
    }

    /** Goes on up to a position. After the last of the audio, it is called until nothing is open. */
    public void advance(long until, boolean last, boolean dozing) {
        for (; spectra.end(frame) <= until; frame++) {
            if (!dozing && frame % VhfSearch.FRAME_STEP == 0) {
                look(spectra.power(frame));
            }
        }
        double due = last ? Double.POSITIVE_INFINITY : until - WAIT_BITS * tape.rate() / band.baud();
        while (!stretches.isEmpty() && stretches.getFirst() < due) {
            long from = stretches.getFirst();
            Claim claim = watch.claim((double) from, (double) (from + length));
            if (claim == Claim.OPEN) {
                return;
            }
            stretches.removeFirst();
            if (claim == Claim.NONE && from + length <= until) {
                examine(from, until, last);
            }
        }
        if (signalEnd + 2 * length < due) {
            close();
        }
    }

    private void look(double[] power) {
        for (int bin = 0; bin < sum.length; bin++) {
            sum[bin] += power[bin];
        }
        if (frame % framesAStretch == 0) {
            // On VHF the one frame lies in the middle of its stretch.
            long from = spectra.end(frame) - (band == Band.HF ? length : length / 2);
            if (showsSignal() && from >= origin) {
                stretches.add(from);
            }
            Arrays.fill(sum, 0);
        }
    }

    private boolean showsSignal() {
        if (band == Band.VHF) {
            double beside = Math.max(spectra.mean(sum, 100, 400), spectra.mean(sum, 3100, 3400));
            return spectra.mean(sum, 900, 2500) > VHF_BAND * beside;
        }
        double least = spectra.peak(sum, 300, 3000) / HF_PEAK;
        int under = 0;
        int from = spectra.bin(300);
        int to = spectra.bin(3000);
        for (int bin = from; bin < to; bin++) {
            under += sum[bin] < least ? 1 : 0;
        }
        return 2 * under > to - from;
    }

    private void examine(long from, long until, boolean last) {
        Tuning found = Keying.in(tape, band, from, length);
        if (found == null
                || found.bHz() - found.yHz() < LEAST_SHIFT * (band.bHz() - band.yHz())
                || found.yHz() < found.baud() / 2) {
            return;
        }
        if (signal == null
                || from > signalEnd + length
                || Math.abs(signal.centreHz() - found.centreHz()) > found.baud() / 2) {
            close();
            signal = found.startingAt(edge(found, -1, until));
            scanner = null;
        }
        // A stretch of few changes can show a fraction of the rate, and is still the same signal.
        if (Math.abs(found.baud() - band.baud()) < Math.abs(signal.baud() - band.baud()) - SAME * band.baud()) {
            signal = found.startingAt(signal.start());
        }
        if (scanner == null || Math.abs(scanner.baud() / found.baud() - 1) > SAME) {
            long back = Math.max(origin, from - (long) (BACK_BITS * tape.rate() / band.baud()));
            scanner = new PhasingScanner(found.startingAt((double) back), null, watch::sighted);
        }
        signalEnd = edge(found, 1, until);
        scanner.scan(tape, until, last);
    }

    /** Where the signal fades, going back or on from the middle of its stretch to the far end of the next. */
    private double edge(Tuning found, int direction, long until) {
        int bits = (int) (length / found.bitLength());
        CallAudio audio = new CallAudio(tape, found, bits, until, null);
        audio.extend(tape, Math.min(until, (long) found.edge(2 * bits)), until);
        ToneTrack track = new ToneTrack(audio, found, -bits, 2 * bits);
        double[] power = new double[3 * bits];
        for (int k = 0; k < power.length; k++) {
            track.correlate(found.edge(k - bits), found.bitLength());
            power[k] = Maths.norm(track.yRe, track.yIm) + Maths.norm(track.bRe, track.bIm);
        }
        double least = FADED * Maths.quantile(Arrays.copyOfRange(power, bits, 2 * bits), 0.5);
        int heard = power.length / 2;
        for (int k = heard; k >= 0 && k < power.length && Math.abs(k - heard) <= EDGE_BITS; k += direction) {
            heard = power[k] > least ? k : heard;
        }
        return Math.max((double) origin, found.edge(heard - bits + Math.max(0, direction)));
    }

    private void close() {
        Claim claim =
                signal == null ? Claim.CALL : watch.claim(signal.start() + length / 2.0, signalEnd - length / 2.0);
        if (signal != null && claim == Claim.NONE && signal.bitsUntil(signalEnd) >= LEAST_BITS) {
            watch.unframed(signal, signalEnd);
        }
        if (claim != Claim.OPEN) {
            signal = null;
        }
    }
}

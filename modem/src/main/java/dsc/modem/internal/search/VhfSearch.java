package dsc.modem.internal.search;

import dsc.modem.internal.dsp.BandStop;
import dsc.modem.internal.dsp.SampleHistory;
import dsc.modem.internal.dsp.Tuning;
import dsc.modem.internal.search.SteadyNoise.Range;
import dsc.protocol.Band;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Scans the standard's tones: as they come, and through a filter too while something outside their band is loud. */
final class VhfSearch implements CallSearch {
    static final int FRAME_STEP = 3; // frames between looks at the spectrum: three looks at the shortest call

    private static final double LOWEST_HZ = 700; // half the bit rate beyond each tone
    private static final double HIGHEST_HZ = 2700;
    private static final double TRANSITION_HZ = 200; // inwards from those
    private static final double LOUD = 16; // times the mean bin in the band: a tone 2.5 dB under a call
    private static final double TONE_HZ = 250; // each way from a tone, clear of an MF/HF call at 1700
    private static final double RISE = 1.5; // of the power about both tones: 3 deviations of noise on each
    private static final double SHAPE = 2; // the same over the power beside the band [speed]
    private static final double RECENT = 0.3; // a frame: the mean of about six, which the shortest call fills
    private static final double USUAL = 0.01; // a frame: 5 s
    private static final int HOLD_BITS = 600; // that a scanner goes on after its reason has gone

    private final SampleHistory tape;
    private final RecentSpectra spectra;
    private final Consumer<SyncCandidate> listener;
    private final long origin;
    private final double bitLength;

    /** The power about Y, about B, below the band and above it. */
    private final double[] recent = new double[4];

    private final double[] usual = new double[2];
    private final SteadyNoise noise;
    private @Nullable BandStop filter;
    private @Nullable PhasingScanner plain;
    private @Nullable PhasingScanner filtered;
    private double plainUntil = -1;
    private double filteredUntil = -1;
    private boolean onlyNoise;
    private long frame;

    VhfSearch(SampleHistory tape, RecentSpectra spectra, Consumer<SyncCandidate> listener) {
        this.tape = tape;
        this.spectra = spectra;
        this.listener = listener;
        origin = tape.end();
        bitLength = tape.rate() / Band.VHF.baud();
        frame = spectra.frameAfter(origin);
        noise = new SteadyNoise(
                spectra, 1, new Range(300, LOWEST_HZ), new Range(1050, 2350), new Range(HIGHEST_HZ, 3300));
    }

    @Override
    public void advance(long until, boolean last, boolean dozing) {
        double held = until + HOLD_BITS * bitLength;
        for (; spectra.end(frame) <= until; frame++) {
            plainUntil = dozing && showsCall(spectra.power(frame)) ? held : plainUntil;
            if (frame % FRAME_STEP == 0 && !dozing) {
                noise.add(spectra.power(frame));
                onlyNoise = noise.isAllThatIsThere();
            }
            if (frame % FRAME_STEP == 0 && (!dozing || until <= plainUntil)) {
                // Noise alone is loud in one frame of some hundreds, so it takes two in a row to start the filter.
                boolean loud =
                        isLoud(frame) && (filtered != null || frame == spectra.frameAfter(origin) || isLoud(frame - 1));
                filteredUntil = loud ? held : filteredUntil;
            }
        }
        boolean idle = dozing ? until > plainUntil : onlyNoise && !last;
        plain = idle ? null : plain != null ? plain : scanner(until, null);
        if (plain != null) {
            plain.scan(tape, until, last);
        }
        filtered = until > filteredUntil ? null : filtered != null ? filtered : scanner(until, filter());
        if (filtered != null) {
            filtered.scan(tape, until, last);
        }
    }

    private boolean isLoud(long at) {
        double[] power = spectra.power(at);
        return spectra.peakOutside(power, LOWEST_HZ, HIGHEST_HZ) > LOUD * spectra.mean(power, LOWEST_HZ, HIGHEST_HZ);
    }

    /** Whether there is more about both tones than usual, or than beside them. */
    private boolean showsCall(double[] power) {
        follow(0, spectra.mean(power, Band.VHF.yHz() - TONE_HZ - TONE_HZ / 2, Band.VHF.yHz() + TONE_HZ / 2));
        follow(1, spectra.mean(power, Band.VHF.bHz() - TONE_HZ / 2, Band.VHF.bHz() + TONE_HZ + TONE_HZ / 2));
        follow(2, spectra.mean(power, LOWEST_HZ - 2 * TONE_HZ, LOWEST_HZ));
        follow(3, spectra.mean(power, HIGHEST_HZ, HIGHEST_HZ + 2 * TONE_HZ));
        boolean risen = recent[0] > RISE * usual[0] && recent[1] > RISE * usual[1];
        for (int i = 0; i < usual.length; i++) {
            usual[i] = usual[i] > 0 && usual[i] < SHAPE * SHAPE * recent[i]
                    ? usual[i] + USUAL * (recent[i] - usual[i])
                    : recent[i];
        }
        return risen || Math.min(recent[0], recent[1]) > SHAPE * Math.max(recent[2], recent[3]);
    }

    /** Silence must not decay an average to slow subnormal numbers, nor a damaged sample poison it. */
    private void follow(int index, double power) {
        recent[index] =
                power > 0 && power < Double.POSITIVE_INFINITY ? recent[index] + RECENT * (power - recent[index]) : 0;
    }

    private BandStop filter() {
        if (filter == null) {
            filter = BandStop.allBut(tape.rate(), LOWEST_HZ + TRANSITION_HZ, HIGHEST_HZ - TRANSITION_HZ, TRANSITION_HZ);
        }
        return filter;
    }

    private PhasingScanner scanner(long now, @Nullable BandStop through) {
        long from = Math.max(origin, now - (long) (LOOK_BACK_BITS * bitLength));
        double centreHz = (Band.VHF.yHz() + Band.VHF.bHz()) / 2.0;
        return new PhasingScanner(Tuning.of(Band.VHF, tape.rate(), (double) from, centreHz), through, listener);
    }
}

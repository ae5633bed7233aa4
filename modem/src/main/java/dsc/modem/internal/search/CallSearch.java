package dsc.modem.internal.search;

import dsc.modem.internal.dsp.SampleHistory;
import dsc.protocol.Band;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Scans the band's own tones always and, on MF/HF, any others where the spectrum shows a signal. */
public final class CallSearch {
    /** How far back a scanner starts when a signal turns up on other tones. */
    public static final int LOOK_BACK_BITS = 400; // dots and phasing are 360

    private static final int FRAME_BITS = 5; // between two spectra [speed, tolerance]
    private static final double CAPTURE_HZ = 25; // a quarter of the bit rate: a matched filter loses 0.9 dB

    private final Band band;
    private final SampleHistory tape;
    private final Consumer<SyncCandidate> listener;
    private final PhasingScanner home;
    private final @Nullable ToneFinder finder;
    private final long origin;
    private final int frameStep;
    private List<PhasingScanner> roaming = List.of();
    private long frames;

    public CallSearch(Band band, SampleHistory tape, Consumer<SyncCandidate> listener) {
        this.band = band;
        this.tape = tape;
        this.listener = listener;
        this.origin = tape.end();
        this.home = new PhasingScanner(band, (band.yHz() + band.bHz()) / 2.0, tape.rate(), origin, listener);
        this.finder = band == Band.HF ? new ToneFinder(tape.rate()) : null;
        this.frameStep = (int) (FRAME_BITS * tape.rate() / band.baud());
    }

    public void advance(long until) {
        home.scan(tape, until);
        if (finder == null) {
            return;
        }
        while (origin + (frames + 1) * frameStep <= until) {
            finder.add(tape, origin + ++frames * frameStep);
            if (frames % ToneFinder.FRAMES == 0) {
                follow(finder.report(), until);
            }
        }
        for (PhasingScanner scanner : roaming) {
            scanner.scan(tape, until);
        }
    }

    private void follow(List<Double> centres, long now) {
        List<PhasingScanner> kept = new ArrayList<>();
        for (double centre : centres) {
            if (Math.abs(centre - home.centreHz()) > CAPTURE_HZ) {
                long from = Math.max(origin, now - (long) (LOOK_BACK_BITS * tape.rate() / band.baud()));
                kept.add(roaming.stream()
                        .filter(scanner -> Math.abs(centre - scanner.centreHz()) <= CAPTURE_HZ)
                        .findFirst()
                        .orElseGet(() -> new PhasingScanner(band, centre, tape.rate(), from, listener)));
            }
        }
        roaming = kept;
    }
}

package dsc.modem.internal.search;

import dsc.modem.internal.dsp.BandStop;
import dsc.modem.internal.dsp.SampleHistory;
import dsc.modem.internal.dsp.Tuning;
import dsc.modem.internal.search.SteadyNoise.Range;
import dsc.protocol.Band;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Scans the standard's own tones, and any others where the spectrum shows a signal. */
final class HfSearch implements CallSearch {
    private static final double HOME_HZ = (Band.HF.yHz() + Band.HF.bHz()) / 2.0;
    private static final int BACK_BITS = 400; // dots and phasing are 360
    private static final double CAPTURE_HZ = 25; // a quarter of the bit rate: a matched filter loses 0.9 dB
    private static final double PASS_HZ = 135; // each way: a tone, and half the bit rate
    private static final double SIDE_HZ = 400; // from the standard's centre to noise that no call of it reaches
    private static final double TRANSITION_HZ = 130; // shut well before the next channel's tone at 415

    private final SampleHistory tape;
    private final RecentSpectra spectra;
    private final Consumer<SyncCandidate> listener;
    private final ToneFinder finder;
    private final SteadyNoise noise;
    private final long origin;
    private final List<PhasingScanner> scanners = new ArrayList<>();
    private long frame;
    private int frames;

    HfSearch(SampleHistory tape, RecentSpectra spectra, Consumer<SyncCandidate> listener) {
        this.tape = tape;
        this.spectra = spectra;
        this.listener = listener;
        origin = tape.end();
        finder = new ToneFinder(spectra);
        noise = new SteadyNoise(spectra, ToneFinder.FRAMES, about(-SIDE_HZ), about(0), about(SIDE_HZ));
        frame = spectra.frameAfter(origin);
        scanner(HOME_HZ, false, origin);
    }

    @Override
    public void advance(long until, boolean last, boolean dozing) {
        for (; spectra.end(frame) <= until; frame++) {
            if (!dozing || frame % VhfSearch.FRAME_STEP == 0) {
                finder.add(spectra.power(frame));
            }
            if (!dozing) {
                noise.add(spectra.power(frame));
            }
            if (++frames == ToneFinder.FRAMES) {
                frames = 0;
                follow(finder.report(dozing), until, dozing, !dozing && noise.isAllThatIsThere());
            }
        }
        if (last && !dozing) {
            scanner(HOME_HZ, false, until);
        }
        for (PhasingScanner scanner : scanners) {
            scanner.scan(tape, until, last);
        }
    }

    private static Range about(double offsetHz) {
        return new Range(HOME_HZ + offsetHz - PASS_HZ, HOME_HZ + offsetHz + PASS_HZ);
    }

    private void follow(List<Double> centres, long now, boolean dozing, boolean onlyNoise) {
        Set<PhasingScanner> kept = new LinkedHashSet<>();
        if (!dozing && !onlyNoise) {
            kept.add(scanner(HOME_HZ, false, now));
        }
        if (!dozing && finder.isCrowded(HOME_HZ)) {
            kept.add(scanner(HOME_HZ, true, now));
        }
        for (double found : centres) {
            double centre = Math.abs(found - HOME_HZ) > CAPTURE_HZ ? found : HOME_HZ;
            kept.add(scanner(centre, finder.isCrowded(centre), now));
        }
        scanners.clear();
        scanners.addAll(kept);
    }

    /** The scanner that is already there, or a new one that starts some way back. */
    private PhasingScanner scanner(double centreHz, boolean filtered, long now) {
        for (PhasingScanner scanner : scanners) {
            double reach = centreHz == HOME_HZ ? 0.5 : CAPTURE_HZ;
            if (Math.abs(centreHz - scanner.centreHz()) <= reach && scanner.isFiltered() == filtered) {
                return scanner;
            }
        }
        int backBits = centreHz == HOME_HZ && !filtered ? LOOK_BACK_BITS : BACK_BITS;
        long from = Math.max(origin, now - (long) (backBits * tape.rate() / Band.HF.baud()));
        BandStop filter =
                filtered ? BandStop.allBut(tape.rate(), centreHz - PASS_HZ, centreHz + PASS_HZ, TRANSITION_HZ) : null;
        PhasingScanner scanner =
                new PhasingScanner(Tuning.of(Band.HF, tape.rate(), (double) from, centreHz), filter, listener);
        scanners.add(scanner);
        return scanner;
    }
}

package dsc.modem;

import dsc.protocol.Band;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Scans the band's own tones always and, on MF/HF, any others where the spectrum shows a signal. */
final class Search {
    /** How far back a scanner starts when a signal turns up on other tones. */
    static final int LOOK_BACK_BITS = 400;

    private static final int FRAME_BITS = 5;
    private static final double CAPTURE_HZ = 25;

    private final Band band;
    private final Tape tape;
    private final Consumer<Sighting> listener;
    private final Scanner home;
    private final @Nullable ToneFinder finder;
    private final long origin;
    private final int frameStep;
    private List<Scanner> roaming = List.of();
    private long frames;

    Search(Band band, Tape tape, Consumer<Sighting> listener) {
        this.band = band;
        this.tape = tape;
        this.listener = listener;
        this.origin = tape.end();
        this.home = new Scanner(band, (band.yHz() + band.bHz()) / 2.0, tape.rate(), origin, listener);
        this.finder = band == Band.HF ? new ToneFinder(tape.rate()) : null;
        this.frameStep = (int) (FRAME_BITS * tape.rate() / band.baud());
    }

    void advance(long until) {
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
        for (Scanner scanner : roaming) {
            scanner.scan(tape, until);
        }
    }

    private void follow(List<Double> centres, long now) {
        List<Scanner> kept = new ArrayList<>();
        for (double centre : centres) {
            if (Math.abs(centre - home.centreHz()) > CAPTURE_HZ) {
                long from = Math.max(origin, now - (long) (LOOK_BACK_BITS * tape.rate() / band.baud()));
                kept.add(roaming.stream()
                        .filter(scanner -> Math.abs(centre - scanner.centreHz()) <= CAPTURE_HZ)
                        .findFirst()
                        .orElseGet(() -> new Scanner(band, centre, tape.rate(), from, listener)));
            }
        }
        roaming = kept;
    }
}

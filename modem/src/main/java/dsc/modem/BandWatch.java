package dsc.modem;

import dsc.modem.internal.dsp.Phasing;
import dsc.modem.internal.dsp.SampleHistory;
import dsc.modem.internal.search.CallSearch;
import dsc.modem.internal.search.SyncCandidate;
import dsc.protocol.Band;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps watch on one band: queues the sightings, and has each read once its audio has arrived. */
final class BandWatch {
    private static final int STEP_BITS = 10; // one character
    /** The sequence resembles itself at every multiple of 20 bits, up to this far. */
    private static final int ECHO_BITS = 130; // [StreamTest]

    private static final int OVERLAP_BITS = 5; // half a character, for the error in two clocks
    private static final int BROKEN_OVERLAP_BITS = 80; // half a phasing sequence

    private final Band band;
    private final SampleHistory tape;
    private final Consumer<HeardCall> listener;
    private final double bitLength;
    private final int stepLength;
    private final List<SyncCandidate> queue = new ArrayList<>();
    private CallSearch search;
    private @Nullable CandidateReader reader;
    private long now;
    private double lastCallEnd = Double.NEGATIVE_INFINITY;

    BandWatch(Band band, SampleHistory tape, Consumer<HeardCall> listener) {
        this.band = band;
        this.tape = tape;
        this.listener = listener;
        this.bitLength = tape.rate() / band.baud();
        this.stepLength = (int) (STEP_BITS * bitLength);
        this.search = new CallSearch(band, tape, this::sighted);
    }

    long nextStep() {
        return now + stepLength;
    }

    long oldestNeeded() {
        double oldest = now - (CallSearch.LOOK_BACK_BITS + Phasing.BITS) * bitLength;
        if (!queue.isEmpty()) {
            oldest = Math.min(oldest, queue.get(0).start());
        }
        return (long) (oldest - CandidateReader.LEAD_BITS * bitLength) - 1;
    }

    void step() {
        now += stepLength;
        search.advance(now);
        while (!queue.isEmpty() && now >= dueAt()) {
            if (!read(AudioLimit.Kind.MORE_TO_COME)) {
                return;
            }
        }
    }

    /** Reads whatever is pending, as no more of it will come. */
    void flush(boolean recordingEnded) {
        now = tape.end();
        search.advance(now);
        while (!queue.isEmpty()) {
            read(recordingEnded ? AudioLimit.Kind.END_OF_RECORDING : AudioLimit.Kind.SILENCE);
        }
    }

    void restart() {
        if (now != tape.end() || tape.knownFrom() == now) {
            now = tape.end();
            search = new CallSearch(band, tape, this::sighted);
        }
    }

    private double dueAt() {
        return reader != null ? reader.dueAt() : queue.get(0).tuning().edge(CandidateReader.FIRST_LOOK_BITS);
    }

    private void sighted(SyncCandidate sighting) {
        if (isStale(sighting)) {
            return;
        }
        for (int i = queue.size() - 1; i >= 0; i--) {
            if (Math.abs(sighting.start() - queue.get(i).start()) < ECHO_BITS * bitLength) {
                if (!sighting.beats(queue.get(i)) || (i == 0 && reader != null)) {
                    return;
                }
                queue.remove(i);
            }
        }
        if (reader == null || sighting.start() > queue.get(0).start()) {
            queue.add(sighting);
            queue.sort(Comparator.comparingDouble(SyncCandidate::start));
        }
    }

    /** Whether a sighting lies within a call already delivered. One that was broken off may overlap the next. */
    private boolean isStale(SyncCandidate sighting) {
        return sighting.start()
                < lastCallEnd - (sighting.isUnmistakable() ? BROKEN_OVERLAP_BITS : OVERLAP_BITS) * bitLength;
    }

    /** Works on the oldest sighting; false if that needs more audio. */
    private boolean read(AudioLimit.Kind kind) {
        SyncCandidate sighting = queue.get(0);
        if (reader == null) {
            reader = new CandidateReader(band, tape, sighting, lastCallEnd, now);
        }
        AudioLimit horizon = queue.stream()
                .skip(1)
                .filter(next -> next.interrupts(sighting))
                .findFirst()
                .map(next -> new AudioLimit((long) next.start(), AudioLimit.Kind.SILENCE))
                .orElse(new AudioLimit(now, kind));
        if (!reader.advance(horizon)) {
            return false;
        }
        HeardCall call = reader.call();
        double end = reader.end();
        reader = null;
        queue.remove(0);
        if (call != null) {
            lastCallEnd = end;
            queue.removeIf(this::isStale);
            listener.accept(call);
        }
        return true;
    }
}

package dsc.modem;

import dsc.protocol.Band;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps watch on one band: queues the sightings, and has each read once its audio has arrived. */
final class Watch {
    private static final int STEP_BITS = 10;
    /** The sequence resembles itself at every multiple of 20 bits, up to this far. */
    private static final int ECHO_BITS = 130;

    private final Band band;
    private final Tape tape;
    private final Consumer<HeardCall> listener;
    private final double bitLength;
    private final int stepLength;
    private final List<Sighting> queue = new ArrayList<>();
    private Search search;
    private @Nullable CallReader reader;
    private long now;
    private double lastCallEnd = Double.NEGATIVE_INFINITY;

    Watch(Band band, Tape tape, Consumer<HeardCall> listener) {
        this.band = band;
        this.tape = tape;
        this.listener = listener;
        this.bitLength = tape.rate() / band.baud();
        this.stepLength = (int) (STEP_BITS * bitLength);
        this.search = new Search(band, tape, this::sighted);
    }

    long nextStep() {
        return now + stepLength;
    }

    long oldestNeeded() {
        double oldest = now - (Search.LOOK_BACK_BITS + Phasing.BITS) * bitLength;
        if (!queue.isEmpty()) {
            oldest = Math.min(oldest, queue.get(0).start());
        }
        return (long) (oldest - CallReader.LEAD_BITS * bitLength) - 1;
    }

    void step() {
        now += stepLength;
        search.advance(now);
        while (!queue.isEmpty() && now >= dueAt()) {
            if (!read(Horizon.Kind.MORE_TO_COME)) {
                return;
            }
        }
    }

    /** Reads whatever is pending, as no more of it will come. */
    void flush(boolean recordingEnded) {
        now = tape.end();
        search.advance(now);
        while (!queue.isEmpty()) {
            read(recordingEnded ? Horizon.Kind.END_OF_RECORDING : Horizon.Kind.SILENCE);
        }
    }

    void restart() {
        if (now != tape.end() || tape.knownFrom() == now) {
            now = tape.end();
            search = new Search(band, tape, this::sighted);
        }
    }

    private double dueAt() {
        return reader != null ? reader.dueAt() : queue.get(0).tuning().edge(CallReader.FIRST_LOOK_BITS);
    }

    private void sighted(Sighting sighting) {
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
            queue.sort(Comparator.comparingDouble(Sighting::start));
        }
    }

    /** Whether a sighting lies within a call already delivered. One that was broken off may overlap the next. */
    private boolean isStale(Sighting sighting) {
        return sighting.start() < lastCallEnd - (sighting.isUnmistakable() ? 80 : 5) * bitLength;
    }

    /** Works on the oldest sighting; false if that needs more audio. */
    private boolean read(Horizon.Kind kind) {
        Sighting sighting = queue.get(0);
        if (reader == null) {
            reader = new CallReader(band, tape, sighting, lastCallEnd, now);
        }
        Horizon horizon = queue.stream()
                .skip(1)
                .filter(next -> next.interrupts(sighting))
                .findFirst()
                .map(next -> new Horizon((long) next.start(), Horizon.Kind.SILENCE))
                .orElse(new Horizon(now, kind));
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

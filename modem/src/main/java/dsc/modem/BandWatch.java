package dsc.modem;

import dsc.modem.internal.dsp.Phasing;
import dsc.modem.internal.dsp.SampleHistory;
import dsc.modem.internal.dsp.Tuning;
import dsc.modem.internal.search.CallSearch;
import dsc.modem.internal.search.RecentSpectra;
import dsc.modem.internal.search.Survey;
import dsc.modem.internal.search.SyncCandidate;
import dsc.protocol.Band;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps watch on one band: queues the sightings, has each read once its audio has arrived, and delivers the
 * calls in the order of their starts. Each channel of the audio has one call at a time.
 */
final class BandWatch implements Survey.Watch {
    private static final int STEP_BITS = 10; // one character
    private static final int ECHO_BITS = 130; // the sequence resembles itself at every 20 bits up to this [StreamTest]
    private static final int OVERLAP_BITS = 5; // half a character, for the error in two clocks
    private static final int BROKEN_OVERLAP_BITS = 80; // half a phasing sequence
    private static final int FILTER_BITS = 100; // more than a filter reaches back

    private final Band band;
    private final SampleHistory tape;
    private final RecentSpectra spectra;
    private final Consumer<HeardCall> listener;
    private final double bitLength;
    private final int stepLength;
    private final List<CandidateReader> queue = new ArrayList<>();
    private final List<FoundCall> waiting = new ArrayList<>();
    private final List<FoundCall> recent = new ArrayList<>();
    private CallSearch search;
    private @Nullable Survey survey;
    private @Nullable Consumer<UnframedSignal> unframed;
    private long now;
    private boolean dozing;

    BandWatch(Band band, SampleHistory tape, RecentSpectra spectra, Consumer<HeardCall> listener) {
        this.band = band;
        this.tape = tape;
        this.spectra = spectra;
        this.listener = listener;
        this.bitLength = tape.rate() / band.baud();
        this.stepLength = (int) (STEP_BITS * bitLength);
        this.search = CallSearch.of(band, tape, spectra, this::sighted);
    }

    Band band() {
        return band;
    }

    void survey(Consumer<UnframedSignal> sink) {
        unframed = sink;
        survey = new Survey(band, tape, spectra, this);
    }

    void doze(boolean asleep) {
        dozing = asleep;
    }

    long nextStep() {
        return now + stepLength;
    }

    long oldestNeeded() {
        double oldest = now - (CallSearch.LOOK_BACK_BITS + Phasing.BITS) * bitLength;
        if (!queue.isEmpty()) {
            oldest = Math.min(oldest, queue.get(0).seen().start());
        }
        if (survey != null) {
            oldest = Math.min(oldest, survey.oldest(now) - (Survey.BACK_BITS + Phasing.BITS) * bitLength);
        }
        return (long) (oldest - (CandidateReader.LEAD_BITS + FILTER_BITS) * bitLength) - 1;
    }

    void step() {
        now += stepLength;
        search.advance(now, false, dozing);
        if (!queue.isEmpty()) {
            read(AudioLimit.Kind.MORE_TO_COME);
        }
        if (survey != null) {
            survey.advance(now, false, dozing);
        }
    }

    /** Reads whatever is pending, as no more of it will come. */
    void flush(boolean recordingEnded) {
        now = tape.end();
        search.advance(now, true, dozing);
        do {
            read(recordingEnded ? AudioLimit.Kind.END_OF_RECORDING : AudioLimit.Kind.SILENCE);
            if (survey != null) {
                survey.advance(now, true, dozing);
            }
        } while (!queue.isEmpty());
    }

    void restart() {
        if (now != tape.end() || tape.knownFrom() == now) {
            now = tape.end();
            search = CallSearch.of(band, tape, spectra, this::sighted);
            survey = survey == null ? null : new Survey(band, tape, spectra, this);
        }
    }

    @Override
    public void sighted(SyncCandidate sighting) {
        if (isStale(sighting)) {
            return;
        }
        for (int i = queue.size() - 1; i >= 0; i--) {
            CandidateReader other = queue.get(i);
            double later = sighting.start() - other.seen().start();
            if (sighting.sharesChannel(other.seen())
                    && Math.abs(later) < ECHO_BITS * sighting.tuning().bitLength()) {
                if (!sighting.beats(other.seen()) || other.hasBegun()) {
                    return;
                }
                queue.remove(i);
            }
        }
        queue.add(new CandidateReader(band, tape, sighting));
        queue.sort(Comparator.comparingDouble(reader -> reader.seen().start()));
    }

    @Override
    public Survey.Claim claim(double from, double to) {
        for (FoundCall call : recent) {
            if (call.from() < to && call.end() > from) {
                return Survey.Claim.CALL;
            }
        }
        boolean open = !queue.isEmpty() && queue.get(0).seen().tuning().edge(-CandidateReader.LEAD_BITS) < to;
        return open ? Survey.Claim.OPEN : Survey.Claim.NONE;
    }

    @Override
    public void unframed(Tuning tuning, double end) {
        if (unframed != null) {
            unframed.accept(new UnframedSignal(
                    band, tape.seconds(tuning.start()), tape.seconds(end), tuning.yHz(), tuning.bHz(), tuning.baud()));
        }
    }

    /** Whether a sighting lies within a call already read. One that was broken off may overlap the next. */
    private boolean isStale(SyncCandidate sighting) {
        double overlap = (sighting.isUnmistakable() ? BROKEN_OVERLAP_BITS : OVERLAP_BITS) * bitLength;
        for (FoundCall call : recent) {
            // A broken call's tones and end are guesses, and must not hide a plain phasing sequence.
            boolean outweighed = sighting.isUnmistakable() && !call.isClosed();
            double end = outweighed ? call.tuning().edge(ECHO_BITS) : call.end() - overlap;
            double centreHz = sighting.tuning().centreHz();
            if ((outweighed ? Math.abs(centreHz - call.tuning().centreHz()) < band.baud() : call.covers(centreHz))
                    && sighting.start() < end
                    && sighting.tuning().edge(2 * Phasing.BITS) > call.tuning().start()) {
                return true;
            }
        }
        return false;
    }

    /** Works on the oldest sighting of each channel, for as long as their audio is there. */
    private void read(AudioLimit.Kind kind) {
        for (int i = 0; i < queue.size(); i++) {
            CandidateReader reader = queue.get(i);
            if ((kind != AudioLimit.Kind.MORE_TO_COME || now >= reader.dueAt())
                    && isFirstOnChannel(i)
                    && reader.advance(horizon(i, kind), now, before(reader.seen()))) {
                queue.remove(i);
                keep(reader.found());
                i = -1;
            }
        }
        while (!waiting.isEmpty() && !mayBeBeaten(waiting.get(0))) {
            listener.accept(waiting.remove(0).heard());
        }
    }

    private boolean isFirstOnChannel(int index) {
        for (int i = 0; i < index; i++) {
            if (queue.get(i).seen().sharesChannel(queue.get(index).seen())) {
                return false;
            }
        }
        return true;
    }

    private AudioLimit horizon(int index, AudioLimit.Kind kind) {
        SyncCandidate sighting = queue.get(index).seen();
        for (CandidateReader next : queue.subList(index + 1, queue.size())) {
            if (next.seen().sharesChannel(sighting) && next.seen().interrupts(sighting)) {
                return new AudioLimit((long) next.seen().start(), AudioLimit.Kind.SILENCE);
            }
        }
        return new AudioLimit(now, kind);
    }

    private @Nullable FoundCall before(SyncCandidate sighting) {
        FoundCall last = null;
        for (FoundCall call : recent) {
            last = call.covers(sighting.tuning().centreHz()) && call.tuning().start() < sighting.start() ? call : last;
        }
        return last;
    }

    private void keep(@Nullable FoundCall call) {
        if (call == null || recent.stream().anyMatch(call::isEchoOf)) {
            return;
        }
        long forgotten = oldestNeeded();
        recent.removeIf(other -> other.end() < forgotten);
        recent.add(call);
        waiting.removeIf(other -> other.isEchoOf(call));
        waiting.add(call);
        waiting.sort(Comparator.comparingDouble(other -> other.tuning().start()));
        queue.removeIf(reader -> isStale(reader.seen()));
    }

    /** Whether something still to be read starts earlier, or at the same time and may be the same call. */
    private boolean mayBeBeaten(FoundCall call) {
        return !queue.isEmpty() && queue.get(0).seen().start() < call.tuning().edge(ECHO_BITS);
    }
}

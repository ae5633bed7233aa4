package dsc.modem;

import dsc.modem.internal.dsp.SampleHistory;
import dsc.modem.internal.search.RecentSpectra;
import dsc.protocol.Band;
import dsc.protocol.InputException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Finds, reads and measures the calls in a stream of audio. It reports what was sent, however wrong,
 * within about ten characters of a call's end. Results do not depend on how the samples are split
 * between calls to {@link #accept}, and memory does not grow with the stream. Not thread-safe.
 */
public final class Decoder {
    private static final int LOWEST_RATE = 5000; // Hz: over twice the B tone
    private static final int HIGHEST_RATE = 3_072_000; // Hz: 64 times 48 kHz
    private static final int CHUNK = 8192; // samples; changes no result

    private final SampleHistory tape;
    private final Consumer<HeardCall> listener;
    private final List<BandWatch> watches = new ArrayList<>();
    private final Set<Band> heardOn = EnumSet.noneOf(Band.class);

    /** Whether no samples have come since the last break. The watches start afresh only when some do. */
    private boolean resting;

    private Decoder(List<Band> bands, int sampleRate, Consumer<HeardCall> listener) {
        if (sampleRate < LOWEST_RATE || sampleRate > HIGHEST_RATE) {
            throw new InputException("the sample rate must be from " + LOWEST_RATE + " to " + HIGHEST_RATE
                    + " Hz, but is " + sampleRate);
        }
        tape = new SampleHistory(sampleRate);
        this.listener = listener;
        RecentSpectra spectra = new RecentSpectra(tape);
        for (Band band : bands) {
            watches.add(new BandWatch(band, tape, spectra, this::deliver));
        }
    }

    /** A decoder for one band. The listener is called from within the decoder's methods. */
    public static Decoder of(Band band, int sampleRate, Consumer<HeardCall> listener) {
        return new Decoder(List.of(band), sampleRate, listener);
    }

    /**
     * A decoder that listens for both bands at once. While only one has had a call, it scans the other only
     * where the spectrum shows a signal, which misses the weakest.
     */
    public static Decoder anyBand(int sampleRate, Consumer<HeardCall> listener) {
        return new Decoder(List.of(Band.values()), sampleRate, listener);
    }

    /**
     * Has the decoder also go over any keying that no call accounts for, at its own tones and rate. That finds
     * calls that are far out, though some seconds late, and the listener gets what is still no call. To be
     * asked before the first samples.
     */
    public void survey(Consumer<UnframedSignal> unframed) {
        watches.forEach(watch -> watch.survey(unframed));
    }

    /** Takes the next samples, at any level. */
    public void accept(float[] samples, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, samples.length);
        if (resting && length > 0) {
            resting = false;
            watches.forEach(BandWatch::restart);
        }
        for (int done = 0; done < length; done += CHUNK) {
            long needed = tape.end();
            for (BandWatch watch : watches) {
                needed = Math.min(needed, watch.oldestNeeded());
            }
            tape.append(samples, offset + done, Math.min(CHUNK, length - done), needed);
            catchUp();
        }
    }

    /** Passes over true silence, however long, at once. A call in progress ends where the silence begins. */
    public void skip(long samples) {
        if (samples < 0) {
            throw new IllegalArgumentException("cannot skip " + samples + " samples");
        }
        if (samples > 0) {
            breakOff(samples, false);
        }
    }

    /** Ends the recording. A call in progress is delivered as cut off. */
    public void finish() {
        breakOff(0, true);
    }

    private void deliver(HeardCall call) {
        if (call.reception().call().eccOk() || !heardOn.isEmpty()) {
            heardOn.add(call.reception().band());
            watches.forEach(watch -> watch.doze(!heardOn.contains(watch.band())));
        }
        listener.accept(call);
    }

    /** Steps the bands in the order of the audio, so that the order of their calls is fixed too. */
    private void catchUp() {
        while (true) {
            BandWatch next = watches.get(0);
            for (int i = 1; i < watches.size(); i++) {
                if (watches.get(i).nextStep() < next.nextStep()) {
                    next = watches.get(i);
                }
            }
            if (next.nextStep() > tape.end()) {
                return;
            }
            next.step();
        }
    }

    private void breakOff(long silence, boolean recordingEnded) {
        if (!resting) {
            watches.forEach(watch -> watch.flush(recordingEnded));
        }
        tape.skip(silence);
        resting = true;
    }
}

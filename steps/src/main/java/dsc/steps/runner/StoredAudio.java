package dsc.steps.runner;

import dsc.bench.BenchSession;
import dsc.bench.RadioBurst;
import dsc.bench.link.LinkTraits;
import dsc.evidence.AudioPlace;
import dsc.evidence.folder.Clip;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The radio's bursts in one scenario, as clips in the run folder. The silence between them is not kept. */
record StoredAudio(List<Piece> pieces) {
    static final StoredAudio NONE = new StoredAudio(List.of());

    /** A longer burst is cut, to bound the memory that reading a clip takes. */
    private static final int LONGEST_PIECE = 8_000_000;

    /** The decoder may put a call's first dot a little before the tick in which its burst begins. */
    private static final double EARLY_S = 0.02;

    /** A burst or a part of one. Its IQ, where it has any, is a clip for I and a clip for Q. */
    record Piece(
            long startTick,
            int ticks,
            long frequencyHz,
            String audio,
            @Nullable String i,
            @Nullable String q) {}

    static StoredAudio of(List<RadioBurst> bursts, LinkTraits traits, Function<Clip, String> store) {
        int perTick = traits.samplesPerTick();
        Function<short[], String> keep = samples -> store.apply(new Clip(samples, traits.sampleRate()));
        List<Piece> pieces = new ArrayList<>();
        for (RadioBurst burst : bursts) {
            short[] audio = burst.signal().audio();
            short[] iq = burst.signal().iq();
            for (int done = 0, ticks; done < burst.ticks(); done += ticks) {
                ticks = Math.min(burst.ticks() - done, LONGEST_PIECE / perTick);
                int from = done * perTick;
                int length = ticks * perTick;
                pieces.add(new Piece(
                        burst.startTick() + done,
                        ticks,
                        burst.signal().frequencyHz(),
                        keep.apply(length == audio.length ? audio : Arrays.copyOfRange(audio, from, from + length)),
                        iq == null ? null : keep.apply(everyOther(iq, 2 * from, length)),
                        iq == null ? null : keep.apply(everyOther(iq, 2 * from + 1, length))));
            }
        }
        return new StoredAudio(pieces);
    }

    /** Where a moment of bench time is in the clips; null if the radio was silent then. */
    @Nullable
    AudioPlace place(double atS) {
        AudioPlace found = null;
        for (Piece piece : pieces) {
            double intoS = atS - BenchSession.seconds(piece.startTick());
            if (intoS > -EARLY_S && intoS <= BenchSession.seconds(piece.ticks())) {
                found = new AudioPlace(piece.audio(), Math.max(0, intoS));
            }
        }
        return found;
    }

    private static short[] everyOther(short[] samples, int from, int length) {
        short[] part = new short[length];
        for (int n = 0; n < length; n++) {
            part[n] = samples[from + 2 * n];
        }
        return part;
    }
}

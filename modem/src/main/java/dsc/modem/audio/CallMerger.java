package dsc.modem.audio;

import dsc.protocol.Band;
import dsc.protocol.Sequence;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** Passes on each call once and in time order, from the channel in which it read best. */
final class CallMerger {
    /** Less than the time from one call to the next, on any band. */
    private static final double SAME_START_S = 0.15; // the shortest VHF call takes 0.45

    /** How long another channel gets to report a call that already reads well. */
    private static final double SHORT_WAIT_S = 1; // 10 characters on MF/HF

    /** A poor reading may have stopped early, so another channel gets the length of a call. */
    private static final double LONG_WAIT_S = 15;

    private static final Comparator<AudioCall> QUALITY = Comparator.comparing(
                    (AudioCall found) -> sequence(found).eccOk())
            .thenComparing(found -> sequence(found).sure())
            .thenComparing(found ->
                    sequence(found).symbols().stream().filter(Objects::nonNull).count())
            .thenComparing(found -> found.call().reception().signal().ebN0Db());

    private record Waiting(AudioCall found, double untilS) {}

    private final Consumer<AudioCall> sink;
    private final List<Waiting> waiting = new ArrayList<>();
    private final List<Waiting> passed = new ArrayList<>();

    CallMerger(Consumer<AudioCall> sink) {
        this.sink = sink;
    }

    void add(AudioCall found, double nowS) {
        if (passed.stream().anyMatch(other -> same(other.found, found))
                || waiting.stream()
                        .anyMatch(other -> same(other.found, found) && QUALITY.compare(other.found, found) >= 0)) {
            return;
        }
        waiting.removeIf(other -> same(other.found, found));
        boolean brief = sequence(found).eccOk() || found.call().reception().band() == Band.VHF;
        waiting.add(new Waiting(found, nowS + (brief ? SHORT_WAIT_S : LONG_WAIT_S)));
        waiting.sort(Comparator.comparingDouble(entry -> entry.found.call().startS()));
    }

    /** Passes on what has waited long enough by this time in the recording. */
    void release(double nowS) {
        while (!waiting.isEmpty() && waiting.get(0).untilS <= nowS) {
            AudioCall found = waiting.remove(0).found;
            passed.removeIf(entry -> entry.untilS < found.call().startS());
            passed.add(new Waiting(
                    new AudioCall(found.call(), found.channel(), null),
                    found.call().endS() + LONG_WAIT_S));
            sink.accept(found);
        }
    }

    /** Two receivers on two channels can hear two different calls at one instant. */
    private static boolean same(AudioCall a, AudioCall b) {
        boolean surelyDifferent = sequence(a).sure()
                && sequence(b).sure()
                && !sequence(a).symbols().equals(sequence(b).symbols());
        return a.channel() != b.channel()
                && a.call().reception().band() == b.call().reception().band()
                && Math.abs(a.call().phasingS() - b.call().phasingS()) < SAME_START_S
                && !surelyDifferent;
    }

    private static Sequence sequence(AudioCall found) {
        return found.call().reception().call();
    }
}

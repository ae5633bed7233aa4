package dsc.bench.sound;

import dsc.bench.BenchSession;
import dsc.bench.RadioBurst;
import dsc.bench.RadioCall;
import dsc.bench.SentCall;
import dsc.bench.link.LinkTraits.Ability;
import dsc.bench.link.StepRevision;
import dsc.protocol.Band;
import dsc.protocol.Frame;
import dsc.protocol.Sequence;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Signs in what a sound card heard that the bench, not the radio, is at fault. Other links give none. */
public final class AudioPathFaults {
    private static final int MOST_WRONG = 2;

    /** The most noise that the gate lets through on each side of a call. */
    private static final double NOISE_BEFORE_S = 0.08;

    private static final double NOISE_AFTER_S = 0.2;

    /** Fewer than these may be noise. */
    private static final int LEAST_DOTS = 8;

    private AudioPathFaults() {}

    /** The cause, if the bench heard its own call; then no verdict stands. */
    public static Optional<String> echo(BenchSession session) {
        return session.sent().stream().anyMatch(sent -> echoOf(session, sent).isPresent())
                ? Optional.of("the bench heard its own call; "
                        + (session.traits().path().tunedByClock()
                                ? "lower sdr.tx_gain_db, or raise sdr.gate_dbfs"
                                : "isolate its receiver from its generator, or raise sound.gate_dbfs"))
                : Optional.empty();
    }

    /** The cause, if samples seem to be missing from the radio's signal; then no FAIL stands. */
    public static Optional<String> splice(BenchSession session, Band band) {
        if (!session.traits().can(Ability.REAL_TIME)) {
            return Optional.empty();
        }
        int rate = session.traits().sampleRate();
        for (RadioBurst burst : session.bursts()) {
            short[] whole = burst.signal().audio();
            boolean amidNoise = session.since(StepRevision.R1_1) && endsInNoise(whole, rate);
            short[] audio = amidNoise ? Arrays.copyOf(whole, whole.length - (int) (NOISE_AFTER_S * rate)) : whole;
            // A radio may start each call of a burst afresh, so the joins between them are passed over.
            int[] ends = IntStream.concat(
                            session.heard().stream()
                                    .mapToInt(heard ->
                                            (int) Math.round((heard.call().endS() - burst.startS()) * rate))
                                    .filter(end -> end > 0 && end < audio.length),
                            IntStream.of(audio.length))
                    .sorted()
                    .toArray();
            int from = amidNoise ? Math.min(ends[0], (int) (NOISE_BEFORE_S * rate)) : 0;
            for (int to : ends) {
                if (amidNoise) {
                    from = Math.min(to, Math.max(from, phasingBefore(session, burst, to, rate)));
                }
                OptionalDouble at = SpliceFinder.find(Arrays.copyOfRange(audio, from, to), rate, band);
                if (at.isPresent()) {
                    return Optional.of(String.format(
                            Locale.ROOT,
                            "the audio breaks at %.2f s as if the %s dropped samples; if it does so in every"
                                    + " run and `dsc bench check` finds nothing, look at the radio's modulator",
                            burst.startS() + (double) from / rate + at.getAsDouble(),
                            session.traits().path().tunedByClock() ? "SDR" : "sound card"));
                }
                from = to;
            }
        }
        return Optional.empty();
    }

    /** Where in a burst the last call began that did so before a sample. Noise may fill the gap before that. */
    private static int phasingBefore(BenchSession session, RadioBurst burst, int sample, int rate) {
        return session.heard().stream()
                .mapToInt(heard -> (int) Math.round((heardFromS(heard) - burst.startS()) * rate))
                .filter(start -> start < sample)
                .max()
                .orElse(0);
    }

    /** A receiver that came too late for the dots may have joined the call anywhere in its phasing. */
    private static double heardFromS(RadioCall heard) {
        return heard.call().reception().signal().dotBits() >= LEAST_DOTS
                ? heard.call().phasingS()
                : heard.slotS(Frame.dxSlot(0));
    }

    /** An open squelch puts noise around a call, and the edges of that noise are no breaks. */
    private static boolean endsInNoise(short[] burst, int rate) {
        if (burst.length < (NOISE_BEFORE_S + NOISE_AFTER_S) * rate) {
            return false;
        }
        AudioLevel end = AudioLevel.of(List.of(Arrays.copyOfRange(burst, burst.length - rate / 12, burst.length)));
        return end.peak() > AudioLevel.of(List.of(burst)).peak() / 10 && !end.isTonal();
    }

    /** A call of the bench as it came back, if it did. */
    public static Optional<RadioCall> echoOf(BenchSession session, SentCall sent) {
        return session.heard().stream()
                .filter(heard -> session.traits().can(Ability.REAL_TIME))
                .filter(heard -> repeats(heard.sequence(), sent.symbols()))
                .filter(heard -> heard.call().endS() > sent.startS()
                        && heard.call().startS() - sent.startS()
                                <= session.traits().timingS() + SoundSettings.MOST_LATENCY_S)
                .findFirst();
    }

    /** An answer has another sender and address, so a damaged call that differs in fewer places is the same call. */
    private static boolean repeats(Sequence heard, List<Integer> sent) {
        List<@Nullable Integer> read = heard.symbols();
        int compared = Math.min(read.size(), sent.size());
        long wrong = IntStream.range(0, compared)
                .filter(i -> read.get(i) != null && !sent.get(i).equals(read.get(i)))
                .count();
        long right = IntStream.range(0, compared)
                .filter(i -> sent.get(i).equals(read.get(i)))
                .count();
        return right == sent.size() || (!heard.clean() && wrong <= MOST_WRONG && 2 * right > sent.size());
    }
}

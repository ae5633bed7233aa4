package dsc.steps.listen;

import dsc.bench.BenchSession;
import dsc.bench.RadioBurst;
import dsc.bench.link.Pcm;
import dsc.modem.ToneMeter;
import dsc.protocol.Band;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Tells an antenna tuner's tone or bare carrier, which an MF/HF radio may key before it sends, from modulation. */
public final class TuningSignals {
    /** Automatic tuners give up well before this. A longer signal is a stuck transmitter. */
    public static final double LONGEST_S = 20;

    /** -60 dB of full scale: a bare carrier. */
    private static final int SILENT_PEAK = 33;

    /** The share of a burst at each end that may hold the transmitter's settling, and a receiver's gate. */
    private static final double EDGE = 0.1;

    private TuningSignals() {}

    /** The radio's finished bursts that hold nothing but tuning, among those that began in a span of time. */
    static List<RadioBurst> between(BenchSession session, double fromS, double toS) {
        return IntStream.range(0, session.bursts().size())
                .filter(i -> session.burstStarts().get(i) >= fromS
                        && session.burstStarts().get(i) < toS
                        && is(session, i))
                .mapToObj(session.bursts()::get)
                .toList();
    }

    /** Whether a burst is one; it may still be going on. */
    static boolean is(BenchSession session, int burst) {
        boolean open = burst >= session.bursts().size();
        double endS = open ? session.now() : session.bursts().get(burst).endS();
        return session.band() == Band.HF
                && endS - session.burstStarts().get(burst) <= LONGEST_S
                && session.heard().stream().noneMatch(call -> call.burst() == burst)
                && steady(
                        open
                                ? session.latestAudio(LONGEST_S)
                                : session.bursts().get(burst).signal().audio(),
                        session.traits().sampleRate());
    }

    /** Whether audio is silence or one tone. */
    static boolean steady(short[] audio, int rate) {
        int edge = (int) (audio.length * EDGE);
        short[] middle = Arrays.copyOfRange(audio, edge, audio.length - edge);
        return IntStream.range(0, middle.length).allMatch(n -> Math.abs(middle[n]) <= SILENT_PEAK)
                || ToneMeter.steadyTone(Pcm.samples(middle), rate).isPresent();
    }
}

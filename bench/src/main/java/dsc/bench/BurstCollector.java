package dsc.bench;

import dsc.bench.io.BenchException;
import dsc.bench.link.AirSignal;
import dsc.bench.link.Block;
import dsc.bench.link.Pcm;
import dsc.bench.link.RadioLink;
import dsc.modem.Decoder;
import dsc.modem.HeardCall;
import dsc.protocol.Band;
import dsc.protocol.Reception;
import dsc.protocol.Signal;
import java.nio.ShortBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gathers the radio's signal into bursts and decodes it. The decoder gets just the samples that are kept. */
final class BurstCollector {
    /** Bounds the memory that a stuck transmitter or an open squelch can take. */
    private static final long MOST_SAMPLES = 100_000_000;

    private final int samplesPerTick;
    private final Decoder decoder;
    private final BooleanSupplier mayMissOpening;
    private final BitSet cut = new BitSet();
    private final List<RadioBurst> bursts = new ArrayList<>();
    private final List<Double> starts = new ArrayList<>();
    private final List<RadioCall> calls = new ArrayList<>();
    private final List<AirSignal> open = new ArrayList<>();
    private long openedAt;
    private long kept;

    /** @param mayMissOpening tells, as a burst begins, whether its first dots may have gone unheard */
    BurstCollector(Band band, int sampleRate, BooleanSupplier mayMissOpening) {
        this.mayMissOpening = mayMissOpening;
        samplesPerTick = sampleRate / RadioLink.TICKS_PER_SECOND;
        decoder = Decoder.of(band, sampleRate, this::note);
    }

    void hear(long tick, Block block) {
        AirSignal emission = block.emission();
        int silent = block.ticks() - (emission == null ? 0 : 1);
        if (silent > 0) {
            decoder.skip((long) silent * samplesPerTick);
            endBurst();
        }
        if (emission != null) {
            add(tick + silent, emission);
        }
    }

    void close() {
        if (inBurst()) {
            decoder.finish();
            endBurst();
        }
    }

    boolean inBurst() {
        return !open.isEmpty();
    }

    short[] latest(int ticks) {
        return joined(open.subList(Math.max(0, open.size() - ticks), open.size()), AirSignal::audio, samplesPerTick);
    }

    List<Double> starts() {
        return Collections.unmodifiableList(starts);
    }

    List<RadioBurst> bursts() {
        return Collections.unmodifiableList(bursts);
    }

    List<RadioCall> calls() {
        return Collections.unmodifiableList(calls);
    }

    private void add(long tick, AirSignal emission) {
        short[] iq = emission.iq();
        if (emission.audio().length != samplesPerTick || (iq != null && iq.length != 2 * samplesPerTick)) {
            throw new BenchException(
                    "the link gave " + emission.audio().length + " samples for a tick of " + samplesPerTick);
        }
        kept += samplesPerTick;
        if (kept > MOST_SAMPLES) {
            throw new BenchException("the bench's receiver is never silent; close its squelch, or raise the gate");
        }
        if (inBurst() && !continues(open.get(0), emission)) {
            endBurst();
        }
        if (!inBurst()) {
            openedAt = tick;
            cut.set(starts.size(), mayMissOpening.getAsBoolean());
            starts.add(BenchSession.seconds(tick));
        }
        open.add(emission);
        decoder.accept(Pcm.samples(emission.audio()), 0, samplesPerTick);
    }

    private static boolean continues(AirSignal first, AirSignal next) {
        return first.frequencyHz() == next.frequencyHz() && (first.iq() == null) == (next.iq() == null);
    }

    private void endBurst() {
        if (!inBurst()) {
            return;
        }
        AirSignal first = open.get(0);
        short[] iq = first.iq() == null ? null : joined(open, AirSignal::iq, 2 * samplesPerTick);
        AirSignal signal = new AirSignal(first.frequencyHz(), joined(open, AirSignal::audio, samplesPerTick), iq);
        bursts.add(new RadioBurst(openedAt, open.size(), signal));
        open.clear();
    }

    private static short[] joined(List<AirSignal> ticks, Function<AirSignal, short @Nullable []> part, int length) {
        ShortBuffer all = ShortBuffer.allocate(ticks.size() * length);
        ticks.forEach(tick -> all.put(part.apply(tick)));
        return all.array();
    }

    private void note(HeardCall call) {
        int burst = starts.size() - 1;
        while (burst > 0 && starts.get(burst) > call.phasingS()) {
            burst--;
        }
        AirSignal signal = burst < bursts.size() ? bursts.get(burst).signal() : open.get(0);
        boolean opensBurst = calls.isEmpty() || calls.get(calls.size() - 1).burst() != burst;
        calls.add(new RadioCall(
                cut.get(burst) && opensBurst ? withDotsInDoubt(call) : call, signal.frequencyHz(), burst));
    }

    private static HeardCall withDotsInDoubt(HeardCall call) {
        Reception heard = call.reception();
        Signal signal = heard.signal();
        Signal doubted = new Signal(
                signal.yHz(), signal.bHz(), signal.baud(), signal.dotBits(), false, signal.inverted(), signal.ebN0Db());
        return new HeardCall(
                call.startS(),
                call.endS(),
                new Reception(heard.band(), heard.call(), heard.expansion(), doubted),
                call.phasingS(),
                call.softBits());
    }
}

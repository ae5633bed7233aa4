package dsc.steps.runner;

import dsc.bench.io.BenchException;
import dsc.bench.link.AirSignal;
import dsc.bench.link.Block;
import dsc.bench.link.LinkTraits;
import dsc.bench.link.RadioLink;
import dsc.bench.link.StepRevision;
import dsc.evidence.folder.Clip;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A radio that does just what a recording says, tick for tick, whatever it is sent. */
final class ReplayLink implements RadioLink {
    private final LinkTraits traits;
    private final StepRevision revision;
    private final long end;
    private final Queue<StoredAudio.Piece> bursts;
    private final Queue<TapeFile.Bytes> serial;
    private final Function<String, Clip> clips;
    private @Nullable AirSignal loaded;
    private long tick;

    ReplayLink(TapeFile recording, LinkTraits traits, Function<String, Clip> clips) {
        this.traits = traits;
        this.revision = recording.revision();
        this.end = recording.ticks();
        this.bursts = new ArrayDeque<>(recording.bursts());
        this.serial = new ArrayDeque<>(recording.serial());
        this.clips = clips;
    }

    @Override
    public LinkTraits traits() {
        return traits;
    }

    @Override
    public StepRevision revision() {
        return revision;
    }

    @Override
    public Block exchange(Block toRadio) {
        if (tick >= end) {
            throw new BenchException("the recording ends before the scenario does");
        }
        StoredAudio.Piece burst = bursts.peek();
        TapeFile.Bytes bytes = serial.peek();
        long until = Math.min(end, tick + toRadio.ticks());
        if (burst != null) {
            until = Math.min(until, burst.startTick() + 1);
        }
        if (bytes != null) {
            until = Math.min(until, bytes.tick());
        }
        int ticks = (int) Math.max(1, until - tick);
        tick += ticks;
        return new Block(
                ticks,
                burst != null && tick > burst.startTick() ? lastTickOf(burst) : null,
                bytes != null && tick >= bytes.tick() ? serial.remove().text() : "");
    }

    @Override
    public void close() {}

    private AirSignal lastTickOf(StoredAudio.Piece burst) {
        AirSignal whole = loaded == null ? load(burst) : loaded;
        long played = tick - burst.startTick();
        if (played > burst.ticks()) {
            throw new BenchException("the bursts of the recording overlap");
        }
        loaded = whole;
        if (played == burst.ticks()) {
            bursts.remove();
            loaded = null;
        }
        int to = (int) played * traits.samplesPerTick();
        int from = to - traits.samplesPerTick();
        short[] iq = whole.iq();
        return new AirSignal(
                whole.frequencyHz(),
                Arrays.copyOfRange(whole.audio(), from, to),
                iq == null ? null : Arrays.copyOfRange(iq, 2 * from, 2 * to));
    }

    private AirSignal load(StoredAudio.Piece burst) {
        short[] audio = samples(burst.audio(), burst);
        if (burst.i() == null || burst.q() == null) {
            return new AirSignal(burst.frequencyHz(), audio);
        }
        short[] i = samples(burst.i(), burst);
        short[] q = samples(burst.q(), burst);
        short[] iq = new short[2 * i.length];
        for (int n = 0; n < i.length; n++) {
            iq[2 * n] = i[n];
            iq[2 * n + 1] = q[n];
        }
        return new AirSignal(burst.frequencyHz(), audio, iq);
    }

    private short[] samples(String name, StoredAudio.Piece burst) {
        Clip clip = clips.apply(name);
        if (clip.rate() != traits.sampleRate()
                || clip.samples().length != (long) burst.ticks() * traits.samplesPerTick()) {
            throw new BenchException(name + " has not the rate and the length that the recording gives it");
        }
        return clip.samples();
    }
}

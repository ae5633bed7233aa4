package dsc.bench.lockstep;

import dsc.bench.io.BenchException;
import dsc.bench.io.Threads;
import dsc.bench.link.Block;
import dsc.bench.link.LinkTraits;
import dsc.bench.link.RadioLink;
import dsc.protocol.text.Plain;
import java.io.IOException;
import java.net.ProtocolException;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** The harness's end of the stream. A read from a pipe cannot time out, so another thread does the talking. */
public final class LockStepLink implements RadioLink {
    private static final int USUAL_RATE = 48000;

    private final Peer peer;
    private final double timeoutS;
    private final ExecutorService talker = Executors.newSingleThreadExecutor(work -> Threads.daemon("lock-step", work));
    private final LinkTraits traits;
    private @Nullable BenchException broken;

    /**
     * @param startS how long the peer may take to start and greet
     * @param timeoutS how long it may take over one block
     */
    public LockStepLink(Peer peer, double startS, double timeoutS) {
        this.peer = peer;
        this.timeoutS = timeoutS;
        this.traits = talk(startS, "the greeting", () -> Greeting.ask(peer.in(), peer.out()));
    }

    /** The most that a peer can offer, for planning a run before it has been asked. */
    public static LinkTraits bestTraits() {
        return LinkTraits.simulated(USUAL_RATE, any -> true);
    }

    @Override
    public LinkTraits traits() {
        return traits;
    }

    @Override
    public Block exchange(Block toRadio) {
        return talk(timeoutS, "a block", () -> {
            BlockCodec.write(peer.out(), toRadio);
            return BlockCodec.read(peer.in(), traits.samplesPerTick(), toRadio.ticks());
        });
    }

    @Override
    public void close() {
        if (broken == null) {
            broken = new BenchException("the stream to " + peer.name() + " is closed");
            peer.close();
            talker.shutdown();
        }
    }

    private <T> T talk(double seconds, String what, Callable<T> talk) {
        if (broken != null) {
            throw broken;
        }
        try {
            return Threads.result(
                    talker.submit(() -> explained(talk)),
                    seconds,
                    () -> peer.name() + " hangs: no answer to " + what + " within " + Plain.number(seconds) + " s");
        } catch (BenchException e) {
            close();
            broken = e;
            throw e;
        }
    }

    private <T> T explained(Callable<T> talk) throws Exception {
        try {
            return talk.call();
        } catch (ProtocolException e) {
            throw new BenchException(peer.name() + " breaks the lock-step protocol: " + e.getMessage(), e);
        } catch (IOException e) {
            throw new BenchException(peer.name() + " " + peer.ending().get(), e);
        }
    }
}

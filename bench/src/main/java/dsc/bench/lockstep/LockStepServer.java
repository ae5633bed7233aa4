package dsc.bench.lockstep;

import dsc.bench.io.BenchException;
import dsc.bench.link.Block;
import dsc.bench.link.RadioLink;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ProtocolException;

/** The radio's end of the stream. */
public final class LockStepServer {
    private LockStepServer() {}

    /** Answers blocks until the harness ends the stream. */
    public static void serve(RadioLink radio, InputStream in, OutputStream out) {
        try {
            Greeting.answer(in, out, radio.traits());
            while (true) {
                Block block = BlockCodec.read(in, radio.traits().samplesPerTick(), Integer.MAX_VALUE);
                if (block.emission() != null && block.ticks() > 1) {
                    throw new ProtocolException("a block with audio lasts " + block.ticks() + " ticks, not one");
                }
                BlockCodec.write(out, radio.exchange(block));
            }
        } catch (EOFException e) {
            // The run is over.
        } catch (ProtocolException e) {
            throw new BenchException("the other end breaks the lock-step protocol: " + e.getMessage(), e);
        } catch (IOException e) {
            throw new BenchException("the lock-step stream broke: " + e.getMessage(), e);
        }
    }
}

package dsc.cli.bench;

import dsc.bench.io.Glitch;
import dsc.bench.link.AirSignal;
import dsc.bench.link.Block;
import dsc.bench.link.RadioLink;
import java.io.PrintWriter;
import java.util.function.Supplier;

/**
 * Joins a simulated radio to a real-time link, back to back. Audio carries no frequency, so the radio
 * hears everything on one, and is heard on whichever it uses.
 */
final class FarEnd {
    private final RadioLink air;
    private final long frequencyHz;
    private final PrintWriter progress;

    FarEnd(RadioLink air, long frequencyHz, PrintWriter progress) {
        this.air = air;
        this.frequencyHz = frequencyHz;
        this.progress = progress;
    }

    /** Runs until the link breaks or the process is stopped. */
    void run(Supplier<RadioLink> radios) {
        try (RadioLink radio = radios.get()) {
            air.begin();
            progress.println("The simulated radio is on. Stop it with Ctrl-C.");
            Block fromRadio = Block.silence(1);
            while (!Thread.currentThread().isInterrupted()) {
                fromRadio = onFrequency(radio.exchange(onFrequency(carry(fromRadio))));
            }
        }
    }

    /** A real radio goes on after a hiccup, and the harness at the other end sees the damage for itself. */
    private Block carry(Block fromRadio) {
        try {
            return air.exchange(fromRadio);
        } catch (Glitch e) {
            progress.println("dsc: warning: " + e.getMessage());
            return Block.silence(1);
        }
    }

    private Block onFrequency(Block block) {
        AirSignal emission = block.emission();
        return emission == null ? block : new Block(1, new AirSignal(frequencyHz, emission.audio()), block.serial());
    }
}

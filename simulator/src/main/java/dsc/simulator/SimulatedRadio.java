package dsc.simulator;

import dsc.bench.link.Block;
import dsc.bench.link.LinkTraits;
import dsc.bench.link.RadioLink;
import dsc.bench.radio.RadioDescription;
import dsc.protocol.Band;
import dsc.protocol.Measurement;
import dsc.simulator.fault.Fault;
import java.util.EnumSet;
import java.util.Set;

/** A software radio at the far end of a link. It is reached by samples and serial bytes alone. */
public final class SimulatedRadio implements RadioLink {
    private final LinkTraits traits;

    public SimulatedRadio(RadioDescription description, Set<Fault> faults, long seed, int sampleRate) {
        traits = new LinkTraits(
                sampleRate,
                EnumSet.complementOf(EnumSet.of(LinkTraits.Ability.REAL_TIME)),
                new Measurement(0, 0),
                0,
                null);
    }

    /** The lowest round rate that carries the band's audio and IQ. */
    public static int defaultSampleRate(Band band) {
        return band == Band.VHF ? 24_000 : 8_000;
    }

    @Override
    public LinkTraits traits() {
        return traits;
    }

    @Override
    public Block exchange(Block toRadio) {
        return Block.silence(toRadio.ticks());
    }

    @Override
    public void close() {}
}

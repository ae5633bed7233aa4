package dsc.steps.runner;

import dsc.bench.link.Block;
import dsc.bench.link.LinkTraits;
import dsc.bench.link.Listening;
import dsc.bench.link.RadioLink;
import dsc.bench.link.RfLevel;
import dsc.bench.link.StepRevision;
import org.jspecify.annotations.Nullable;

/** A link that passes everything on to another, for changing one thing about it. */
public abstract class ForwardingLink implements RadioLink {
    private final RadioLink link;

    protected ForwardingLink(RadioLink link) {
        this.link = link;
    }

    @Override
    public LinkTraits traits() {
        return link.traits();
    }

    @Override
    public StepRevision revision() {
        return link.revision();
    }

    @Override
    public void begin() {
        link.begin();
    }

    @Override
    public void confirm() {
        link.confirm();
    }

    @Override
    public Block exchange(Block toRadio) {
        return link.exchange(toRadio);
    }

    @Override
    public void level(long hertz, @Nullable RfLevel level) {
        link.level(hertz, level);
    }

    @Override
    public void listen(Listening listening) {
        link.listen(listening);
    }

    @Override
    public void close() {
        link.close();
    }
}

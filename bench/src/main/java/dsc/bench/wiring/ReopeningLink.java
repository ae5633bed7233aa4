package dsc.bench.wiring;

import dsc.bench.io.BenchException;
import dsc.bench.io.Glitch;
import dsc.bench.link.Block;
import dsc.bench.link.LinkTraits;
import dsc.bench.link.Listening;
import dsc.bench.link.RadioLink;
import dsc.bench.link.RfLevel;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Opens a broken link anew for the next scenario, so that one crash of the firmware does not cost a night's run. */
final class ReopeningLink implements RadioLink {
    private final Supplier<RadioLink> again;
    private final LinkTraits traits;
    private @Nullable RadioLink link;
    private boolean broken;

    ReopeningLink(RadioLink first, Supplier<RadioLink> again) {
        this.again = again;
        this.link = first;
        this.traits = first.traits();
    }

    @Override
    public LinkTraits traits() {
        return traits;
    }

    @Override
    public void begin() {
        if (broken) {
            close();
            link = again.get();
            if (!link.traits().equals(traits)) {
                close();
                throw new BenchException("the link came back with another sample rate or other abilities");
            }
            broken = false;
        }
        run(RadioLink::begin);
    }

    @Override
    public Block exchange(Block toRadio) {
        return use(open -> open.exchange(toRadio));
    }

    @Override
    public void level(long hertz, @Nullable RfLevel level) {
        run(open -> open.level(hertz, level));
    }

    @Override
    public void listen(Listening listening) {
        run(open -> open.listen(listening));
    }

    @Override
    public void confirm() {
        run(RadioLink::confirm);
    }

    @Override
    public void close() {
        if (link != null) {
            link.close();
            link = null;
        }
    }

    private void run(Consumer<RadioLink> action) {
        use(open -> {
            action.accept(open);
            return open;
        });
    }

    private <T> T use(Function<RadioLink, T> action) {
        if (link == null) {
            throw new BenchException("the link is closed");
        }
        try {
            return action.apply(link);
        } catch (BenchException e) {
            broken |= !(e instanceof Glitch);
            throw e;
        }
    }
}

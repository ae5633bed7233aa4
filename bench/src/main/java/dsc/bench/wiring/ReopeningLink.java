package dsc.bench.wiring;

import dsc.bench.io.BenchException;
import dsc.bench.io.Glitch;
import dsc.bench.link.Block;
import dsc.bench.link.LinkTraits;
import dsc.bench.link.RadioLink;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Opens a broken link anew for the next scenario, so that one crash of the firmware does not cost a night's run. */
final class ReopeningLink implements RadioLink {
    private final Supplier<RadioLink> opener;
    private final LinkTraits traits;
    private @Nullable RadioLink link;
    private boolean broken;

    ReopeningLink(RadioLink first, Supplier<RadioLink> opener) {
        this.opener = opener;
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
            link = reopened();
            broken = false;
        }
        use(open -> {
            open.begin();
            return open;
        });
    }

    @Override
    public Block exchange(Block toRadio) {
        return use(open -> open.exchange(toRadio));
    }

    @Override
    public void confirm() {
        use(open -> {
            open.confirm();
            return open;
        });
    }

    @Override
    public void close() {
        RadioLink open = link;
        link = null;
        if (open != null) {
            open.close();
        }
    }

    private RadioLink reopened() {
        RadioLink fresh = opener.get();
        if (!fresh.traits().equals(traits)) {
            fresh.close();
            throw new BenchException("the link came back with another sample rate or other abilities");
        }
        return fresh;
    }

    private <T> T use(Function<RadioLink, T> action) {
        RadioLink open = link;
        if (open == null) {
            throw new BenchException("the link is closed");
        }
        try {
            return action.apply(open);
        } catch (BenchException e) {
            broken |= !(e instanceof Glitch);
            throw e;
        }
    }
}

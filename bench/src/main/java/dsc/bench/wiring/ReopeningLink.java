package dsc.bench.wiring;

import dsc.bench.io.BenchException;
import dsc.bench.io.Glitch;
import dsc.bench.link.Block;
import dsc.bench.link.LinkTraits;
import dsc.bench.link.RadioLink;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Opens a broken link anew for the next scenario, so that one crash of the firmware does not cost a night's run. */
final class ReopeningLink implements RadioLink {
    private final Opener opener;
    private final LinkTraits traits;
    private @Nullable RadioLink link;
    private boolean broken;

    interface Opener {
        RadioLink open(boolean again);
    }

    ReopeningLink(Opener opener) {
        RadioLink first = opener.open(false);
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
            link = opener.open(true);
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
    public void confirm() {
        run(RadioLink::confirm);
    }

    @Override
    public void close() {
        RadioLink open = link;
        link = null;
        if (open != null) {
            open.close();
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

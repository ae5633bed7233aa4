package dsc.bench.wiring;

import dsc.bench.BenchException;
import dsc.bench.io.Glitch;
import dsc.bench.link.Block;
import dsc.bench.link.LinkTraits;
import dsc.bench.link.RadioLink;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Opens a broken link anew for the next scenario, so that one crash of the firmware does not cost a
 * night's run. When it breaks in several scenarios in a row, the rest end at once with the same cause.
 */
final class Reopening implements RadioLink {
    private static final int MOST_IN_A_ROW = 3;

    private final Supplier<RadioLink> opener;
    private final LinkTraits traits;
    private @Nullable RadioLink link;
    private @Nullable BenchException broken;
    private int inARow;

    Reopening(RadioLink first, Supplier<RadioLink> opener) {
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
        inARow = broken == null ? 0 : inARow + 1;
        if (broken != null) {
            close();
            if (inARow < MOST_IN_A_ROW) {
                link = noting(this::reopened);
                broken = null;
            }
        }
        noting(() -> {
            open().begin();
            return this;
        });
    }

    @Override
    public Block exchange(Block toRadio) {
        return noting(() -> open().exchange(toRadio));
    }

    @Override
    public void confirm() {
        noting(() -> {
            open().confirm();
            return this;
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

    private RadioLink open() {
        RadioLink open = link;
        if (open == null) {
            throw broken != null ? broken : new BenchException("the link is closed");
        }
        return open;
    }

    private <T> T noting(Supplier<T> action) {
        try {
            return action.get();
        } catch (BenchException e) {
            if (!(e instanceof Glitch)) {
                broken = e;
            }
            throw e;
        }
    }
}

package dsc.bench.wiring;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.bench.io.BenchException;
import dsc.bench.io.Glitch;
import dsc.bench.link.Block;
import dsc.bench.link.LinkTraits;
import dsc.bench.link.RadioLink;
import dsc.bench.lockstep.LockStepLink;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReopeningLinkTest {
    private int opened;
    private int closed;
    private final RadioLink link = new ReopeningLink(new Fragile(), Fragile::new);

    @Test
    void aCrashCostsOneScenario() {
        assertThat(Stream.of("crash", "", "crash", "crash", "", "crash", "").map(this::scenario))
                .containsExactly("crashed", "ok", "crashed", "crashed", "ok", "crashed", "ok");
        link.close();
        assertThat(closed).isEqualTo(opened).isEqualTo(5);
    }

    @Test
    void aGlitchLeavesTheLinkOpen() {
        assertThat(Stream.of("glitch", "glitch", "glitch", "").map(this::scenario))
                .endsWith("glitched", "ok");
        assertThat(opened).isOne();
    }

    private String scenario(String serial) {
        try {
            link.begin();
            link.exchange(new Block(1, null, serial));
            link.confirm();
            return "ok";
        } catch (BenchException e) {
            return e.getMessage();
        }
    }

    private final class Fragile implements RadioLink {
        Fragile() {
            opened++;
        }

        @Override
        public LinkTraits traits() {
            return LockStepLink.bestTraits();
        }

        @Override
        public Block exchange(Block toRadio) {
            return switch (toRadio.serial()) {
                case "crash" -> throw new BenchException("crashed");
                case "glitch" -> throw new Glitch("glitched");
                default -> toRadio;
            };
        }

        @Override
        public void close() {
            closed++;
        }
    }
}

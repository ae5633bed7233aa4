package dsc.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dsc.bench.control.Controls;
import dsc.bench.io.BenchException;
import dsc.bench.link.AirSignal;
import dsc.bench.link.Block;
import dsc.bench.link.LinkTraits;
import dsc.bench.link.RadioLink;
import dsc.bench.nmea.Sentence;
import dsc.protocol.Band;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BenchSessionTest {
    private final List<Block> given = new ArrayList<>();

    private BenchSession session(UnaryOperator<Block> radio) {
        RadioLink link = new RadioLink() {
            @Override
            public LinkTraits traits() {
                return new LinkTraits(8000, Set.of(), null, 0, null);
            }

            @Override
            public Block exchange(Block toRadio) {
                given.add(toRadio);
                return radio.apply(toRadio);
            }

            @Override
            public void close() {}
        };
        return new BenchSession(link, Band.HF, Controls.NONE);
    }

    @Test
    void aDayOfSilenceIsOneExchange() {
        BenchSession session = session(block -> Block.silence(block.ticks()));

        session.pass(86_400);

        assertThat(session.now()).isEqualTo(86_400);
        assertThat(given).hasSize(1);
    }

    @Test
    void aFeedGoesOutOnceASecond() {
        BenchSession session = session(block -> Block.silence(Math.min(30, block.ticks())));

        session.feed(second -> List.of("fix " + second));
        session.pass(2.5);

        assertThat(given.stream().map(Block::serial).filter(text -> !text.isEmpty()))
                .containsExactly("fix 0\r\n", "fix 1\r\n", "fix 2\r\n");
    }

    @Test
    void aChangeOfFrequencyBeginsANewBurst() {
        BenchSession session = session(block -> switch (given.size()) {
            case 1 -> new Block(50, new AirSignal(2_187_500, new short[80]), "");
            case 2 -> new Block(1, new AirSignal(2_187_500, new short[80]), "");
            case 3 -> new Block(1, new AirSignal(8_414_500, new short[80]), "");
            default -> Block.silence(block.ticks());
        });

        session.pass(1);

        assertThat(session.bursts().stream()
                        .map(b -> List.of(
                                b.startTick(), (long) b.ticks(), b.signal().frequencyHz())))
                .containsExactly(List.of(49L, 2L, 2_187_500L), List.of(51L, 1L, 8_414_500L));
    }

    @Test
    void aLineMayArriveInPieces() {
        List<String> pieces = List.of("$CDD", "SC,12\r", "\n$CD", "DSE\n");
        BenchSession session = session(block -> new Block(1, null, pieces.get(given.size() - 1)));

        session.pass(0.04);

        assertThat(session.lines())
                .containsExactly(new SerialLog.Line(0.02, true, "$CDDSC,12"), new SerialLog.Line(0.04, true, "$CDDSE"));
    }

    @Test
    void aLinkThatRunsAheadOfTheClockIsBroken() {
        BenchSession session = session(block -> Block.silence(block.ticks() + 1));

        assertThatThrownBy(() -> session.pass(1))
                .isInstanceOf(BenchException.class)
                .hasMessageContaining("101 ticks");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\0", "\u00FF", "\u0011", "$CDDSC,20,3", "$CDALR,1*7B"})
    void aSentenceIsReadWhateverStandsBeforeIt(String before) {
        Sentence report = Sentence.of("CDDSC", "20", "2110000010");
        BenchSession session = session(block -> new Block(block.ticks(), null, before + report.line() + "\r\n"));
        session.pass(0.01);
        assertThat(Sentence.all(session.linesFromRadio())).contains(report);
    }
}

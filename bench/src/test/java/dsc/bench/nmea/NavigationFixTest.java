package dsc.bench.nmea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dsc.bench.radio.RadioDescription.PositionSentence;
import dsc.protocol.Position;
import java.time.Instant;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class NavigationFixTest {
    private static final Instant TIME = Instant.parse("2025-06-15T12:34:56Z");
    private static final NavigationFix FIX =
            new NavigationFix(Position.parse("50 30.1234 N 001 15.5678 W"), TIME, true);

    @Test
    void writesEachType() {
        assertThat(FIX.sentence(PositionSentence.RMC, NavigationFix.Style.DEFAULT)
                        .line())
                .isEqualTo("$GPRMC,123456.00,A,5030.1234,N,00115.5678,W,0.0,0.0,150625,,,A*45");
        assertThat(FIX.sentence(PositionSentence.GGA, NavigationFix.Style.DEFAULT)
                        .line())
                .isEqualTo("$GPGGA,123456.00,5030.1234,N,00115.5678,W,1,08,1.0,5.0,M,47.0,M,,*7D");
        assertThat(FIX.sentence(PositionSentence.GLL, NavigationFix.Style.DEFAULT)
                        .line())
                .isEqualTo("$GPGLL,5030.1234,N,00115.5678,W,123456.00,A,A*77");
        assertThat(FIX.sentence(PositionSentence.GNS, new NavigationFix.Style("GN", 4, true))
                        .line())
                .isEqualTo("$GNGNS,123456.00,5030.1234,N,00115.5678,W,AN,08,1.0,5.0,47.0,,,S*39");
        assertThat(FIX.zda(NavigationFix.Style.DEFAULT).line()).isEqualTo("$GPZDA,123456.00,15,06,2025,00,00*66");
    }

    @Test
    void flagsALostFixInEveryType() {
        NavigationFix lost = new NavigationFix(FIX.position(), TIME, false);
        Sentence rmc = lost.sentence(PositionSentence.RMC, NavigationFix.Style.DEFAULT);
        assertThat(rmc.field(2) + rmc.field(12)).isEqualTo("VN");
        assertThat(lost.sentence(PositionSentence.GGA, NavigationFix.Style.DEFAULT)
                        .field(6))
                .isEqualTo("0");
        assertThat(lost.sentence(PositionSentence.GLL, NavigationFix.Style.DEFAULT)
                        .fields())
                .endsWith("V", "N");
        assertThat(lost.sentence(PositionSentence.GNS, NavigationFix.Style.DEFAULT)
                        .field(6))
                .isEqualTo("NN");
    }

    @Test
    void cutsDecimalsOffSoThatMinutesNeverReachSixty() {
        NavigationFix edge = new NavigationFix(Position.parse("09 59.9999 S 179 59.9999 E"), TIME, true);
        assertThat(edge.sentence(PositionSentence.GLL, new NavigationFix.Style("GP", 2, false))
                        .fields())
                .containsExactly("0959.99", "S", "17959.99", "E", "123456.00", "A");
        assertThat(edge.sentence(PositionSentence.GLL, new NavigationFix.Style("GP", 0, true))
                        .field(1))
                .isEqualTo("0959");
        assertThat(edge.sentence(PositionSentence.GLL, new NavigationFix.Style("GP", 6, true))
                        .field(1))
                .isEqualTo("0959.999900");
    }

    @Test
    void refusesATalkerThatWouldMakeTheSentenceProprietary() {
        assertThatIllegalArgumentException().isThrownBy(() -> new NavigationFix.Style("PG", 4, true));
    }

    @Property(seed = "1", tries = 200)
    void anyPositionFitsASentenceAndReadsBack(
            @ForAll @IntRange(max = 54_000_000) int latitude,
            @ForAll boolean south,
            @ForAll @IntRange(max = 108_000_000) int longitude,
            @ForAll boolean west,
            @ForAll PositionSentence type) {
        Position position = new Position(latitude, south, longitude, west);
        String line = new NavigationFix(position, TIME, true)
                .sentence(type, new NavigationFix.Style("GN", 6, true))
                .line();
        String place = line.replaceFirst(
                ".*,(\\d\\d)(\\d\\d\\.\\d+),([NS]),(\\d{3})(\\d\\d\\.\\d+),([EW]),.*", "$1 $2 $3 $4 $5 $6");

        assertThat(line.length() + 2).isLessThanOrEqualTo(82);
        assertThat(Position.parse(place)).isEqualTo(position);
    }
}

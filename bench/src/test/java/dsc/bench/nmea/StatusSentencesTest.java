package dsc.bench.nmea;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatusSentencesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            $CDALF,2,1,4,143000.00,B,C,V,,3123,1,1,0,SAFETY: TEST | true
            $CDALF,2,2,4,,,,V,,3123,1,1,0,From 235098765          | false
            $CDALF,1,1,5,143010.00,B,C,N,,3123,1,2,0,SAFETY: TEST | false
            $CDALR,143000,001,A,V,DISTRESS                        | true
            $CDALR,143005,001,A,A,DISTRESS                        | true
            $CDALR,,,V,V,                                         | false
            $CDALR,143000,001,A,V,DISTRESS*FF                     | false
            """)
    void anAlarmCountsWhileItsCauseIsPresent(String line, boolean active) {
        assertThat(ReportSentences.alarm(List.of(line))).isEqualTo(active);
    }

    @Property(seed = "4", tries = 300)
    void anyTextStaysInItsField(@ForAll @CharRange(from = '\0', to = '\u00FF') @StringLength(max = 40) String text) {
        String line = Sentence.of("CDALR", "", "1", "A", "V", text).line();
        assertThat(line).matches("[ -~]*");
        assertThat(Sentence.parse(line).orElseThrow().field(5).strip()).isEqualTo(text.strip());
    }

    @Property(seed = "5", tries = 300)
    void noChangedCharacterLeavesTheChecksumGood(
            @ForAll int place, @ForAll @CharRange(from = '\0', to = '\u00FF') char other) {
        String line =
                Lines.of("CDDSC,12,2350987650,12,05,00,0350612904,1430,,,S,E").get(0);
        int at = 1 + Math.floorMod(place, line.indexOf('*') - 1);
        String changed = line.substring(0, at) + other + line.substring(at + 1);
        boolean good = Sentence.parse(changed)
                .filter(read -> read.checksum() == Sentence.Checksum.GOOD)
                .isPresent();
        assertThat(good).isEqualTo(changed.equals(line));
    }
}

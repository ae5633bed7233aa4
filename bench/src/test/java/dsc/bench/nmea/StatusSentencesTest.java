package dsc.bench.nmea;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.protocol.FrequencyElement;
import java.util.List;
import java.util.OptionalInt;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class StatusSentencesTest {
    @Test
    void joinsTheTwoSentencesOfAnAlert() {
        List<Alert> alerts = Alert.all(Lines.of(
                "CDALF,2,1,4,143000.00,B,C,V,,3123,1,1,0,SAFETY: TEST",
                "CDALF,2,2,4,,,,,,3123,1,1,0,From 235098765",
                "CDALF,1,1,5,143010.00,B,C,N,,3123,1,2,0,SAFETY: TEST"));
        assertThat(alerts.get(0))
                .isEqualTo(new Alert(
                        OptionalInt.of(3123),
                        Alert.State.UNACKNOWLEDGED,
                        Alert.Priority.CAUTION,
                        "SAFETY: TEST From 235098765"));
        assertThat(alerts).extracting(Alert::active).containsExactly(true, false);
    }

    @Test
    void readsTheOlderAlarmSentence() {
        List<Alert> alerts =
                Alert.all(Lines.of("CDALR,143000,001,A,V,DISTRESS", "CDALR,143005,001,A,A,DISTRESS", "CDALR,,,V,V,"));
        assertThat(alerts)
                .extracting(Alert::state)
                .containsExactly(Alert.State.UNACKNOWLEDGED, Alert.State.ACKNOWLEDGED, Alert.State.RECTIFIED);
        assertThat(Alert.all(List.of("$CDALR,143000,001,A,V,DISTRESS*FF"))).isEmpty();
    }

    @Test
    void readsTuningButNotAnEchoedCommand() {
        List<TuningReport> reports = TuningReport.all(
                Lines.of("CDFSI,900016,,d,9", "CTFSI,021875,021875,m,5,C", "CTFSI,081950,087190,m,0,R"));
        assertThat(reports).hasSize(2);
        assertThat(reports.get(0).receive()).contains(FrequencyElement.parse("channel 16"));
        assertThat(reports.get(0).power()).hasValue(9);
        assertThat(reports.get(1).transmit()).contains(FrequencyElement.parse("8195 kHz"));
        assertThat(reports.get(1).receive()).contains(FrequencyElement.parse("8719 kHz"));
        assertThat(reports.get(1).mode()).isEqualTo("m");
    }

    @Property(seed = "4", tries = 300)
    void anyTextStaysInItsField(@ForAll @CharRange(from = '\0', to = '\u00FF') @StringLength(max = 40) String text) {
        String line = Sentence.of("CDALR", "", "1", "A", "V", text).line();
        assertThat(line).matches("[ -~]*");
        assertThat(Alert.all(List.of(line)))
                .singleElement()
                .extracting(alert -> alert.text().strip())
                .isEqualTo(text.strip());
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

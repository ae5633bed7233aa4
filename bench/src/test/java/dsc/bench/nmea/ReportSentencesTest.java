package dsc.bench.nmea;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.bench.radio.CallKind;
import dsc.bench.received.ReportedCall;
import dsc.protocol.Field;
import dsc.protocol.Mmsi;
import dsc.protocol.Position;
import dsc.protocol.UtcTime;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Mistakes that other readers of these sentences have made. */
class ReportSentencesTest {
    private static final String ALERT = "CDDSC,12,4401234560,12,05,00,0350612904,1430,,,S,E";
    private static final String EXPANSION = "CDDSE,1,1,A,4401234560,00,12345678";
    private static final String RELAY = "CDDSC,16,0044001010,12,12,00,0350612904,1430,2350987650,05,S,";
    private static final Position FINE = Position.parse("35 06.1234 N 129 04.5678 E");

    @ParameterizedTest
    @ValueSource(strings = {"", "12"})
    @DisplayName("an alert is read with or without its category")
    void category(String category) {
        ReportedCall dsc = Lines.report("CDDSC,12,4401234560," + category + ",05,00,0350612904,1430,,,S,");
        assertThat(dsc.kind()).contains(CallKind.DISTRESS_ALERT);
        assertThat(dsc.symbol(Field.NATURE)).hasValue(105);
    }

    @Test
    @DisplayName("a relay keeps its sender, its casualty, its telecommand and its nature apart")
    void relay() {
        ReportedCall dsc = Lines.report(RELAY);
        assertThat(Mmsi.of(dsc.field(Field.SELF_ID))).contains(new Mmsi("004400101"));
        assertThat(Mmsi.of(dsc.field(Field.DISTRESS_ID))).contains(new Mmsi("235098765"));
        assertThat(dsc.symbol(Field.TC1)).hasValue(112);
        assertThat(dsc.symbol(Field.NATURE)).hasValue(105);
    }

    @Test
    @DisplayName("a distress acknowledgement is no relay")
    void acknowledgement() {
        assertThat(Lines.report(RELAY).kind()).contains(CallKind.RELAY);
        assertThat(Lines.report(RELAY.replace(",12,12,", ",12,10,")).kind()).contains(CallKind.DISTRESS_ACK);
        assertThat(Lines.report(RELAY.replace(",S,", ",B,")).kind()).contains(CallKind.RELAY_ACK);
    }

    @Test
    @DisplayName("an alert with no position and no time is still an alert")
    void unknownPosition() {
        ReportedCall dsc = Lines.report("CDDSC,12,4401234560,12,07,00,9999999999,8888,,,S,");
        assertThat(dsc.kind()).contains(CallKind.DISTRESS_ALERT);
        assertThat(Position.of(dsc.field(Field.MESSAGE2))).isEmpty();
        assertThat(UtcTime.of(dsc.field(Field.TIME))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0, N, E", "1, N, W", "2, S, E", "3, S, W"})
    @DisplayName("each quadrant is read, and the expansion moves it away from zero")
    void quadrants(int quadrant, String north, String east) {
        ReportedCall report = Lines.report(ALERT.replace(",0350", "," + quadrant + "350"), EXPANSION);
        assertThat(Lines.refined(report)).contains(Position.parse("35 06.1234 " + north + " 129 04.5678 " + east));
    }

    @Test
    @DisplayName("one report, whether the DSE is prompt, late or absent")
    void expansion() {
        assertThat(Lines.refined(Lines.report(ALERT, EXPANSION))).contains(FINE);
        assertThat(Lines.refined(Lines.report(ALERT, "CDHBT,30,A,1", "CDHBT,30,A,2", EXPANSION)))
                .contains(FINE);
        assertThat(Lines.report(ALERT).expanded().complete()).isFalse();
        assertThat(Lines.refined(Lines.report(ALERT))).isEmpty();
    }

    @Test
    @DisplayName("the type tells a call, not the talker")
    void talker() {
        ReportedCall report = Lines.report(
                "CDGLL,3506.1234,N,12904.5678,E,143000,A",
                ALERT.replace("CDDSC", "CVDSC"),
                "CDGGA,143001,,,,,0",
                EXPANSION);
        assertThat(Lines.refined(report)).contains(FINE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"002241024", "022410240", "000000001"})
    @DisplayName("leading zeros stay")
    void leadingZeros(String mmsi) {
        assertThat(Mmsi.of(Lines.report("CDDSC,20," + mmsi + "0,00,00,26,900072,,,,R,")
                        .field(Field.SELF_ID)))
                .contains(new Mmsi(mmsi));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 5, 6, 7, 8, 9, 10, 11})
    @DisplayName("a relay survives the loss of any optional field")
    void blankField(int field) {
        String[] fields = RELAY.split(",", -1);
        fields[field] = "";
        ReportedCall dsc = Lines.report(String.join(",", fields));
        assertThat(dsc.kind()).contains(CallKind.RELAY);
        assertThat(Mmsi.of(dsc.field(Field.SELF_ID))).contains(new Mmsi("004400101"));
        assertThat(Position.of(dsc.field(Field.MESSAGE2)).isPresent()).isEqualTo(field != 6);
    }

    @Test
    void anExpansionNeverGoesToAnEarlierCall() {
        List<ReportedCall> reports =
                ReportSentences.calls(Lines.of(EXPANSION, ALERT, RELAY, EXPANSION, ALERT, EXPANSION, EXPANSION));
        assertThat(reports)
                .extracting(report -> report.expanded().owners().size())
                .containsExactly(0, 0, 1);
    }

    @Test
    void anExpansionMayTakeTwoSentences() {
        String first = "CDDSE,2,1,A,4401234560,02,0123";
        assertThat(Lines.report(ALERT, first).expanded().complete()).isFalse();
        assertThat(Lines.refined(Lines.report(ALERT, first, "CDDSE,2,2,A,4401234560,00,12345678")))
                .contains(FINE);
    }

    @Test
    void aWrongChecksumInEitherSentenceShows() {
        assertThat(Lines.report(ALERT, EXPANSION).intact()).isTrue();
        assertThat(ReportSentences.calls(List.of(Lines.of(ALERT).get(0), "$" + EXPANSION + "*FF"))
                        .get(0)
                        .intact())
                .isFalse();
    }
}

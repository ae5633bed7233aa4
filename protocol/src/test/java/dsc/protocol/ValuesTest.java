package dsc.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest {
    @ParameterizedTest
    @CsvSource({
        "440123456, 44 01 23 45 60, false, false",
        "044012345, 04 40 12 34 50, false, true",
        "004400101, 00 44 00 10 10, true, false",
        "002241024, 00 22 41 02 40, true, false"
    })
    void f39IdentitiesKeepLeadingZeros(String digits, String symbols, boolean coast, boolean group) {
        Mmsi identity = Mmsi.of(Symbols.parse(symbols)).orElseThrow();
        assertThat(identity).hasToString(digits).isEqualTo(Mmsi.parse(digits));
        assertThat(Symbols.text(identity.symbols())).isEqualTo(symbols);
        assertThat(List.of(identity.isCoast(), identity.isGroup())).containsExactly(coast, group);
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {
                "35°06'N 129°04'E, 03 50 61 29 04, 35.1, 129.0667",
                "50°27'N 003°31'W, 15 02 70 03 31, 50.45, -3.5167",
                "33°52'S 151°13'E, 23 35 21 51 13, -33.8667, 151.2167",
                "34°36'S 058°22'W, 33 43 60 58 22, -34.6, -58.3667"
            })
    void f36OnePositionInEachQuadrant(String text, String symbols, double latitude, double longitude) {
        Position position = Position.of(Symbols.parse(symbols)).orElseThrow();
        assertThat(position).hasToString(text).isEqualTo(Position.parse(text));
        assertThat(Symbols.text(position.symbols())).isEqualTo(symbols);
        assertThat(Position.ofDegrees(latitude, longitude).rounded()).isEqualTo(position);
        assertThat(Position.ofDegrees(position.latitudeDegrees(), position.longitudeDegrees()))
                .isEqualTo(position);
    }

    @ParameterizedTest
    @CsvSource({
        "01 00 00 90 00, true", "01 00 00 91 00, true", "01 00 01 79 59, true", "09 00 01 80 00, true",
        "09 10 00 10 00, false", "09 00 10 10 00, false", "01 00 01 80 01, false", "01 06 00 10 00, false",
        "01 00 00 10 60, false", "41 00 00 10 00, false", "99 99 99 99 99, false", "01 00 00 10 126, false"
    })
    void f27LatitudeEndsAt90AndLongitudeAt180(String symbols, boolean valid) {
        assertThat(Position.of(Symbols.parse(symbols)).isPresent()).isEqualTo(valid);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "35°06.1234'N 129°04.5678'E",
                "35°06.1234′N 129°04.5678′E",
                "35 06.1234 N 129 04.5678 E",
                " 35-06,12349n, 129-04,5678e "
            })
    void aFinePositionGivesTheCallsAndTheExpansionsSymbols(String text) {
        Position position = Position.parse(text);
        assertThat(Symbols.text(position.symbols())).isEqualTo("03 50 61 29 04");
        assertThat(Symbols.text(Expansion.symbols(position, 127))).isEqualTo("100 12 34 56 78 127");
    }

    @Test
    void aFractionAddsAwayFromTheEquatorAndGreenwich() {
        Position whole = Position.of(Symbols.parse("30 00 00 00 00")).orElseThrow();
        Position fine = Expansion.read(Symbols.parse("100 50 00 25 00 127"))
                .refine(whole)
                .orElseThrow();
        assertThat(fine).hasToString("00°00.5000'S 000°00.2500'W");
        assertThat(whole.samePlace(Position.parse("0N 0E"))).isTrue();
        assertThat(fine.samePlace(whole)).isFalse();
        assertThat(Position.parse("10N 180E").samePlace(Position.parse("10N 180W")))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "11S 12E 3x5, 21 10 12 03 05", "10S 10E 10x10, 21 00 10 10 10", "10N 20W 20x30, 11 00 20 20 30",
        "40N 120E 7 x 15, 04 01 20 07 15", "10N 25W 20x35, 11 00 25 20 35", "12S 12E 4x7, 21 20 12 04 07"
    })
    void theAreasOfBothEditionsFigures(String text, String symbols) {
        Area area = Area.parse(text);
        assertThat(Symbols.text(area.symbols())).isEqualTo(symbols);
        assertThat(Area.of(Symbols.parse(symbols))).contains(area);
        assertThat(Area.parse(area.toString())).isEqualTo(area);
    }

    @ParameterizedTest
    @CsvSource({
        "04 01 20 07 15, 33 01 N 134 59 E, true", "04 01 20 07 15, 32 59 N 130 00 E, false",
        "04 01 20 07 15, 35 00 N 135 01 E, false", "04 01 20 07 15, 39 59 N 120 01 E, true",
        "04 01 20 07 15, 40 01 N 125 00 E, false", "04 01 20 07 15, 35 00 N 119 59 E, false",
        "00 51 75 10 10, 04 59 S 175 01 W, true", "00 51 75 10 10, 05 01 S 180 00 E, false",
        "00 51 75 10 10, 00 00 N 174 59 W, false", "11 00 20 20 30, 09 59 S 009 59 E, true"
    })
    void f28HeightRunsSouthAndWidthEast(String area, String position, boolean inside) {
        assertThat(Area.of(Symbols.parse(area)).orElseThrow().contains(Position.parse(position)))
                .isEqualTo(inside);
    }

    @ParameterizedTest
    @CsvSource({
        "2182 kHz, 02 18 20", "8414.5 kHz, 08 41 45", "25208.5 kHz, 25 20 85", "MF/HF channel 1206, 30 12 06",
        "4209.25 kHz, 40 42 09 25", "12579.75 kHz, 41 25 79 75", "channel 16, 90 00 16", "channel 2019, 90 20 19",
        "M.586 channel 123, 80 01 23", "none, 126 126 126"
    })
    void everyFormOfFrequencyElement(String text, String symbols) {
        assertThat(Symbols.text(FrequencyElement.parse(text).symbols())).isEqualTo(symbols);
        assertThat(FrequencyElement.of(Symbols.parse(symbols)).orElseThrow()).hasToString(text);
    }

    @ParameterizedTest
    @CsvSource({
        "8195, 8719, 08 19 50 08 71 90",
        "4209.25, none, 40 42 09 25 126 126 126 126",
        "4209.25, 4210, 40 42 09 25 40 42 10 00"
    })
    void bothElementsOfAMessageHaveOneWidth(String receive, String transmit, String symbols) {
        List<Integer> message = FrequencyElement.message(
                FrequencyElement.parse(Band.HF, receive), FrequencyElement.parse(Band.HF, transmit));
        assertThat(Symbols.text(message)).isEqualTo(symbols);
    }

    @ParameterizedTest
    @CsvSource({"0012345, 105 00 01 23 45", "00123456, 106 00 12 34 56", "7, 105 07"})
    void oddAndEvenNumbers(String digits, String symbols) {
        assertThat(Symbols.text(NetworkNumber.parse(digits).symbols())).isEqualTo(symbols);
        assertThat(NetworkNumber.of(Symbols.parse(symbols))).contains(new NetworkNumber(digits));
    }

    @Test
    void times() {
        assertThat(UtcTime.parse("00:05").symbols()).containsExactly(0, 5);
        assertThat(UtcTime.of(List.of(14, 30))).contains(UtcTime.parse("1430"));
        assertThat(UtcTime.of(List.of(24, 0))).isEmpty();
        assertThat(UtcTime.of(UtcTime.UNKNOWN)).isEmpty();
    }

    static Stream<Arguments> badText() {
        return Stream.of(
                bad(Mmsi::parse, "44012345", "nine digits"),
                bad(Position::parse, "35 60 N 129 04 E", "below 60"),
                bad(Position::parse, "91 00 N 129 04 E", "within 90"),
                bad(Area::parse, "40N 120E 100x15", "0 to 99"),
                bad(Area::parse, "40 30N 120E 1x1", "whole degrees"),
                bad(UtcTime::parse, "24:00", "23:59"),
                bad(FrequencyElement::parse, "156.8 MHz", "below 30 MHz"),
                bad(FrequencyElement::parse, "channel 3016", "below 3000"),
                bad(NetworkNumber::parse, "1".repeat(17), "1 to 16 digits"),
                bad(Symbols::parse, "112 128", "symbol 2"),
                bad(Symbols::parse, " ", "got 0"),
                bad(Symbols::parse, "1 ".repeat(257), "got 257"),
                bad(Symbols::parse, "1".repeat(1_000_000), "at most 4096"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource
    void badText(Function<String, ?> parser, String text, String cause) {
        assertThatThrownBy(() -> parser.apply(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    private static Arguments bad(Function<String, ?> parser, String text, String cause) {
        return Arguments.of(parser, text, cause);
    }
}

package dsc.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CallTest {
    private static final String RELAY =
            "120 120 00 44 00 10 10 112 44 01 23 45 60 112 44 06 54 32 10 105 03 50 61 29 04 14 30 109 117";

    @Test
    void f29f33ARelayKeepsItsSenderApartFromTheCasualty() {
        Call relay = Call.read(Band.HF, Symbols.parse(RELAY));
        assertThat(relay.fields().stream().map(field -> field.id() + "=" + Words.field(relay, field, Edition.M493_16)))
                .containsExactly(
                        "format=individual call",
                        "address=004400101",
                        "category=distress",
                        "self_id=440123456",
                        "tc1=distress relay",
                        "distress_id=440654321",
                        "nature=sinking",
                        "message2=35°06'N 129°04'E",
                        "time=14:30 UTC",
                        "subsequent=J3E telephony",
                        "eos=acknowledgement requested");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            vhf-alert | distress alert from 440123456: flooding, 35°06'N 129°04'E, at 14:30 UTC, F3E/G3E telephony
            vhf-test | safety call from 440123456 to 004400101: test, acknowledgement requested
            vhf-group-rt | routine call from 440123456 to group 044012345: F3E/G3E telephony, channel 6
            vhf-all-ships-medical | urgency call from 440123456 to all ships: F3E/G3E telephony, medical transport, channel 16
            mfhf-area-rt | safety call from 440123456 to area 40°N 120°E 7°x15°: J3E telephony, 2182 kHz
            vhf-auto-end-ack | routine automatic service acknowledgement from 004400101 to 440123456: end of call, duration 00:06:50, number 0012345
            vhf-position-ack | safety acknowledgement from 440123456 to 004400101: ship position, 35°06'N 129°04'E, at 14:30 UTC
            """)
    void f24EachFormatIsNamedRightly(String id, String summary) {
        CallRow row = CallTable.row(id).orElseThrow();
        assertThat(Call.read(row.band(), row.example()).summary()).isEqualTo(summary);
    }

    @ParameterizedTest
    @CsvSource({
        "110, 44 06 54 32 10, 127, distress acknowledgement from",
        "110, 44 01 23 45 60, 127, distress self-cancel from",
        "112, 44 06 54 32 10, 127, distress relay from",
        "112, 44 06 54 32 10, 122, distress relay acknowledgement from"
    })
    void f34AnAcknowledgementIsNotARelay(int tc1, String casualty, int eos, String opening) {
        String symbols = "116 116 112 44 01 23 45 60 " + tc1 + " " + casualty + " 101 03 50 61 29 04 14 30 100 " + eos;
        assertThat(Call.read(Band.VHF, Symbols.parse(symbols)).summary()).startsWith(opening);
    }

    @Test
    void f35AnAlertWithNoPositionIsStillAnAlert() {
        Call alert = Call.read(Band.VHF, Symbols.parse("112 112 44 01 23 45 60 107 99 99 99 99 99 88 88 100 127"));
        assertThat(alert.position()).isEmpty();
        assertThat(alert.summary()).startsWith("distress alert").contains("position unknown, time unknown");
    }

    @Test
    void f40AnUnreadFieldCostsNoOtherField() {
        Call whole = Call.read(Band.HF, Symbols.parse(RELAY));
        for (Field blank : whole.fields()) {
            List<Integer> symbols = new ArrayList<>(whole.symbols());
            int from = whole.indexOf(blank).orElseThrow();
            for (int i = 0; i < whole.field(blank).orElseThrow().size(); i++) {
                symbols.set(from + i, null);
            }
            Call damaged = Call.read(Band.HF, symbols);
            assertThat(whole.fields())
                    .as(blank.title())
                    .allMatch(field -> field == blank || damaged.field(field).equals(whole.field(field)));
        }
    }

    @Test
    void f30OneFormatSpecifierIsEnoughToSplitACall() {
        List<Integer> symbols = new ArrayList<>(Symbols.parse(RELAY));
        symbols.set(0, null);
        assertThat(Call.read(Band.HF, symbols).symbol(Field.FORMAT)).hasValue(120);
    }

    @Test
    void joiningTheFieldsOfEveryExampleGivesItBack() {
        for (CallRow row : CallTable.rows()) {
            Call call = Call.read(row.band(), row.example());
            Map<Field, List<Integer>> fields = new EnumMap<>(Field.class);
            call.fields().forEach(field -> fields.put(field, call.field(field).orElseThrow()));
            assertThat(Call.join(fields)).isEqualTo(row.example());
            assertThat(call.summary()).doesNotContain("invalid", "unassigned", "unreadable");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            100 64 90 53 80 127 | finer position 0.6490' of latitude, 0.5380' of longitude
            101 01 15 00 127 | position source differential GPS, dilution of precision 1.5, datum WGS-84
            102 01 24 103 29 80 122 | speed 12.4 kn; course 298.0°
            104 29 15 11 41 01 127 | station name SEA 1
            105 12 34 56 78 30 00 45 50 126 126 09 00 127 | finer area corner 12.34' and 56.78', height 30.00', width 45.50', speed unknown, course 90.0°
            126 106 00 12 127 | persons on board 12
            100 110 102 126 117 | finer position requested; speed not available
            107 01 127 | unknown specifier 107 01
            """)
    void expansionsInPlainWords(String symbols, String words) {
        assertThat(Words.expansion(Symbols.parse(symbols))).isEqualTo(words);
    }

    @Test
    void aSymbolsMeaningDependsOnItsRoleAndEdition() {
        assertThat(Words.symbol(Field.CATEGORY, 106, Edition.LEGACY)).isEqualTo("106 (ship's business)");
        assertThat(Words.symbol(Field.CATEGORY, 106, Edition.M493_16)).isEqualTo("106 (automatic connection system)");
        assertThat(Words.symbol(Field.SUBSEQUENT, 111, Edition.LEGACY)).isEqualTo("111 (H3E telephony)");
        assertThat(Words.symbol(Field.TC1, 111, Edition.M493_16)).isEqualTo("111 (unassigned)");
        assertThat(Words.meaning(Field.NATURE, 109, Edition.LEGACY)).isEmpty();
    }
}

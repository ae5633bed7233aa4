package dsc.bench.nmea;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.bench.received.ReportedCall.Difference;
import dsc.protocol.Band;
import dsc.protocol.Call;
import dsc.protocol.Symbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTest {
    private static final String SHIP = " 23 50 98 76 50 ";
    private static final String RADIO = " 44 01 23 45 60 ";
    private static final String COAST = " 00 44 00 10 10 ";
    private static final String DISTRESS = " 105 03 50 61 29 04 14 30 100 ";
    private static final String NONE = " 126 126 126 ";
    private static final Map<String, String> CALLS = Map.ofEntries(
            Map.entry("alert", "112 112" + SHIP + DISTRESS + "127"),
            Map.entry("lost", "112 112" + SHIP + "107 99 99 99 99 99 88 88 100 127"),
            Map.entry("cancel", "116 116 112" + SHIP + "110" + SHIP + DISTRESS + "127"),
            Map.entry("ack", "116 116 112" + COAST + "110" + SHIP + DISTRESS + "127"),
            Map.entry("relay", "120 120" + RADIO + "112" + COAST + "112" + SHIP + DISTRESS + "117"),
            Map.entry("nameless", "116 116 112" + COAST + "112 126 126" + NONE + DISTRESS + "127"),
            Map.entry("call", "120 120" + RADIO + "100" + SHIP + "100 126 90 00 72" + NONE + "117"),
            Map.entry("answer", "120 120" + RADIO + "100" + SHIP + "100 126 90 00 72" + NONE + "122"),
            Map.entry("pair", "120 120" + RADIO + "100" + COAST + "109 126 08 71 90 08 19 50 117"),
            Map.entry("fine", "120 120" + RADIO + "100" + COAST + "113 126 40 42 09 25 40 42 09 25 117"),
            Map.entry("test", "120 120" + RADIO + "108" + SHIP + "118 126" + NONE + NONE + "117"),
            Map.entry("position", "120 120" + RADIO + "108" + SHIP + "121 126 03 50 61 29 04 126 14 30 122"),
            Map.entry("area", "102 102 04 01 20 07 15 110" + COAST + "109 126 02 18 20" + NONE + "127"),
            Map.entry("phone", "123 123" + RADIO + "100" + COAST + "101 126 90 00 26 105 00 12 34 117"));
    private static final List<Integer> FRACTIONS = List.of(100, 12, 34, 56, 78, 127);
    private static final String ALERT = "CDDSC,12,2350987650,12,05,00,0350612904,1430,,,S,E";
    private static final String RELAY = "CDDSC,20,0044001010,12,12,00,0350612904,1430,2350987650,05,R,";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            alert    | 12,2350987650,12,05,00,0350612904,1430,,,S,
            alert    | 12,235098765,,05,00,0350612904,1430,,,R
            lost     | 12,2350987650,12,07,00,9999999999,8888,,,S,
            lost     | 12,2350987650,12,07,00,,,,,S,
            cancel   | 16,2350987650,12,10,00,0350612904,1430,2350987650,05,S,
            cancel   | 12,2350987650,12,05,00,0350612904,1430,2350987650,,S,
            ack      | 16,0044001010,12,10,00,0350612904,1430,2350987650,05,S,
            relay    | 20,0044001010,12,112,00,0350612904,1430,2350987650,05,,
            nameless | 16,0044001010,12,12,00,0350612904,1430,,05,S,
            call     | 20,2350987650,00,00,26,900072,,,,R,
            call     | 20,2350987650,00,00,,900072900072,,,,,R
            pair     | 20,0044001010,00,09,26,087190081950,,,,R,
            fine     | 20,0044001010,00,13,26,4042092540420925,,,,R,
            fine     | 20,0044001010,00,13,26,042092,,,,R,
            test     | 20,2350987650,08,18,26,,,,,R,
            test     | 20,2350987650,08,18,26,262626262626,,,,R,
            call     | 20,2350987650,00,00,26,900072262626,,,,R,
            position | 20,2350987650,08,21,26,035061290426,1430,,,B,
            nameless | 16,0044001010,12,12,00,0350612904,1430,9999999999,05,S,
            nameless | 16,0044001010,12,12,00,0350612904,1430,2626262626,05,S,
            area     | 02,0044001010,10,09,26,021820,,,,S,
            phone    | 23,0044001010,00,01,26,900026,05001234,,,R,
            fine     | 20,0044001010,00,13,26,042093042093,,,,R,
            position | 20,2350987650,08,21,26,0350612904,1430,,,B,
            position | 20,2350987650,00,21,26,0350612904,1430,,,B,
            area     | 02,0401200715,10,09,26,021820,,,,S,
            phone    | 23,0044001010,00,01,26,900026,01234,,,R,
            """)
    void acceptsEverySpellingOfTheSameCall(String call, String fields) {
        assertThat(differences(call, List.of(), "CDDSC," + fields)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            alert    | 12,2350987660,12,05,00,0350612904,1430,,,S,            | caller
            alert    | 12,,12,05,00,0350612904,1430,,,S,                      | caller
            alert    | 12,2350987650,12,06,00,0350612904,1430,,,S,            | nature of distress
            alert    | 12,2350987650,12,05,09,0350612904,1430,,,S,            | subsequent communications
            alert    | 12,2350987650,12,05,00,1350612904,1430,,,S,            | position
            alert    | 12,2350987650,12,05,00,,1430,,,S,                      | position
            alert    | 12,2350987650,12,05,00,0350612904,8888,,,S,            | time
            alert    | 12,2350987650,12,05,00,0350612904,1430,2350987650,,S,  | kind of call
            lost     | 12,2350987650,12,07,00,0000000000,8888,,,S,            | position
            lost     | 12,2350987650,12,07,00,9999999999,0000,,,S,            | time
            cancel   | 12,2350987650,12,05,00,0350612904,1430,,,S,            | kind of call
            ack      | 16,0044001010,12,12,00,0350612904,1430,2350987650,05,S | kind of call
            relay    | 20,0044001010,12,12,00,0350612904,1430,0044001010,05,R | identity in distress
            relay    | 16,0044001010,12,12,00,0350612904,1430,2350987650,05,R | format specifier
            nameless | 16,0044001010,12,12,00,0350612904,1430,0044001010,05,S | identity in distress
            call     | 20,4401234560,00,00,26,900072,,,,R,                    | caller
            call     | 20,2350987650,08,00,26,900072,,,,R,                    | category
            call     | 20,2350987650,00,00,26,900008,,,,R,                    | channel or frequency
            call     | 20,2350987650,00,00,26,900072,,,,B,                    | end of sequence
            answer   | 20,2350987650,00,00,26,900072,,,,,                     | end of sequence
            pair     | 20,0044001010,00,09,26,081950087190,,,,R,              | channel or frequency
            pair     | 20,0044001010,00,09,26,087190,,,,R,                    | channel or frequency
            test     | 20,2350987650,08,03,26,,,,,R,                          | kind of call
            position | 20,2350987650,08,21,26,0350612904,1430,,,R,            | kind of call
            area     | 02,0401201507,10,09,26,021820,,,,S,                    | area
            phone    | 23,0044001010,00,01,26,900026,1234,,,R,                | network number
            """)
    void findsWhatIsWrong(String call, String fields, String field) {
        assertThat(differences(call, List.of(), "CDDSC," + fields))
                .extracting(Difference::field)
                .contains(field);
    }

    @Test
    void saysItInPlainWords() {
        assertThat(differences("alert", List.of(), "CDDSC,12,2350987650,12,01,00,2350612904,1430,,,S,"))
                .containsExactly(
                        new Difference("nature of distress", "105 (sinking)", "101 (flooding)"),
                        new Difference("position", "35°06'N 129°04'E", "35°06'S 129°04'E"));
    }

    @Test
    void anExpansionMustBeTheOneSent() {
        String right = "CDDSE,1,1,A,2350987650,00,12345678";
        assertThat(differences("alert", FRACTIONS, ALERT, right)).isEmpty();
        assertThat(differences("alert", FRACTIONS, ALERT, right.replace("12345678", "56781234")))
                .hasSize(1);
        assertThat(differences("alert", FRACTIONS, ALERT, right.replace("12345678", "00000000")))
                .hasSize(1);
        assertThat(differences("alert", FRACTIONS, ALERT, right.replace("12345678", "1234567")))
                .hasSize(1);
        assertThat(differences("alert", FRACTIONS, ALERT, right.replace("235", "236")))
                .hasSize(1);
        assertThat(differences("alert", List.of(), ALERT, right)).hasSize(1);
    }

    @Test
    void anExpansionMayBeLeftOutUnlessItIsAnnounced() {
        assertThat(differences("relay", FRACTIONS, RELAY)).isEmpty();
        assertThat(differences("alert", FRACTIONS, ALERT))
                .extracting(Difference::field)
                .containsExactly("expansion");
    }

    @Test
    void theExpansionOfARelayMayNameEitherStation() {
        assertThat(differences("relay", FRACTIONS, RELAY + "E", "CDDSE,1,1,A,2350987650,00,12345678"))
                .isEmpty();
        assertThat(differences("relay", FRACTIONS, RELAY + "E", "CDDSE,1,1,A,0044001010,00,12345678"))
                .isEmpty();
    }

    @Test
    void noSingleWrongDigitGoesUnnoticed() {
        for (int at = 0; at < RELAY.length(); at++) {
            for (char digit = '0'; digit <= '9' && Character.isDigit(RELAY.charAt(at)); digit++) {
                String changed = RELAY.substring(0, at) + digit + RELAY.substring(at + 1);
                assertThat(differences("relay", List.of(), changed).isEmpty())
                        .as(changed)
                        .isEqualTo(changed.equals(RELAY));
            }
        }
    }

    @Property(seed = "2", tries = 500)
    void garbageNeverThrowsAndNeverMatches(@ForAll("fields") List<String> fields, @ForAll("calls") String call) {
        String line = String.join(",", fields);
        assertThat(differences(call, FRACTIONS, "CDDSC," + line, "CDDSE," + line))
                .isNotEmpty();
    }

    @Property(seed = "3", tries = 300)
    void anyDamagedCallCanBeCompared(
            @ForAll("calls") String call, @ForAll int place, @ForAll byte symbol, @ForAll boolean cut) {
        List<Integer> symbols = new ArrayList<>(Symbols.parse(CALLS.get(call)));
        int index = Math.floorMod(place, symbols.size());
        symbols.set(index, symbol & 0x7F);
        Call sent = Call.read(Band.HF, cut ? symbols.subList(0, index) : symbols);
        assertThat(Lines.report("CDDSC,20,9876543210,00,00,26,900001,,,,R,").differences(sent, List.of()))
                .isNotEmpty();
    }

    @Provide
    Arbitrary<String> calls() {
        return Arbitraries.of(CALLS.keySet().stream().sorted().toList());
    }

    @Provide
    Arbitrary<List<String>> fields() {
        return Arbitraries.oneOf(
                        Arbitraries.of(
                                "",
                                "12",
                                "16",
                                "20",
                                "02",
                                "23",
                                "10",
                                "1",
                                "2",
                                "E",
                                "R",
                                "B",
                                "-1",
                                "99999999999999999999"),
                        Arbitraries.strings().numeric().ofMaxLength(17),
                        Arbitraries.strings().withChars("AVSC .^2?").ofMaxLength(4))
                .list()
                .ofMaxSize(15);
    }

    private static List<Difference> differences(String call, List<Integer> expansion, String... bodies) {
        return Lines.report(bodies).differences(Call.read(Band.VHF, Symbols.parse(CALLS.get(call))), expansion);
    }
}

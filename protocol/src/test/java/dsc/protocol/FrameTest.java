package dsc.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrameTest {
    private static final List<Integer> ALERT = Symbols.parse("112 112 44 01 23 45 60 101 03 50 61 29 04 14 30 100 127");

    @Test
    void anAlertGoesOutInThisOrder() {
        assertThat(onAir(Frame.of(ALERT, 20))).isEqualTo(Symbols.parse("""
                125 111 125 110 125 109 125 108 125 107 125 106 112 105 112 104
                44 112 1 112 23 44 45 1 60 23 101 45 3 60 50 101
                61 3 29 50 4 61 14 29 30 4 100 14 127 30 32 100 127 127 127 32"""));
        assertThat(Frame.of(ALERT, 20).bits()).hasSize(540);
    }

    @Test
    void aTestCallGoesOutInThisOrder() {
        List<Integer> test = Symbols.parse("120 120 0 46 34 6 0 108 21 53 22 0 0 118 126 126 126 126 126 126 126 117");
        assertThat(onAir(Frame.of(test, 20))).isEqualTo(Symbols.parse("""
                125 111 125 110 125 109 125 108 125 107 125 106 120 105 120 104
                0 120 46 120 34 0 6 46 0 34 108 6 21 0 53 108 22 21 0 53 0 22 118 0 126 0 126 118 126 126 126 126
                126 126 126 126 126 126 117 126 85 126 117 117 117 85"""));
    }

    @Test
    void anExpansionGoesOutAsHeardOnTheAir() {
        List<Integer> all = onAir(Frame.of(ALERT, 20).withExpansion(Symbols.parse("100 64 90 53 80 127")));
        assertThat(all.subList(52, all.size()))
                .isEqualTo(Symbols.parse("100 126 64 126 90 100 53 64 80 90 127 53 100 80 127 127 127 100"));
    }

    @Test
    void theEccOfEveryExampleAndPublishedVectorIsReproduced() {
        List<CSVRecord> calls = Tables.read("calls.csv");
        List<CSVRecord> vectors = Tables.read("vectors.csv");
        assertThat(Stream.of(calls.size(), vectors.size())).containsExactly(91, 4);
        calls.forEach(row -> assertThat(Frame.ecc(Symbols.parse(row.get("example"))))
                .as(row.get("id"))
                .hasToString(row.get("example_ecc")));
        vectors.forEach(row -> assertThat(Frame.ecc(Symbols.parse(row.get("symbols"))))
                .as(row.get("source"))
                .hasToString(row.get("ecc")));
    }

    @ParameterizedTest
    @CsvSource({
        "112 112 44 01 23 45 60 107 99 99 99 99 99 88 88 111 127, 67",
        "116 116 112 00 44 00 10 10 110 44 01 23 45 60 107 99 99 99 99 99 88 88 111 127, 117",
        "120 120 00 44 00 10 10 106 44 01 23 45 60 109 126 55 03 50 61 29 04 117, 81",
        "120 120 00 44 00 10 10 108 44 01 23 45 60 121 126 126 126 126 126 126 126 126 126 122, 110"
    })
    void theEccCountsTheFormatOnce(String symbols, int ecc) {
        assertThat(Frame.ecc(Symbols.parse(symbols))).isEqualTo(ecc);
    }

    private static List<Integer> onAir(Frame frame) {
        return frame.words().stream()
                .map(word -> TenBitCode.symbol(word).orElseThrow())
                .toList();
    }
}

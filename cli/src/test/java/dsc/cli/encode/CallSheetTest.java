package dsc.cli.encode;

import static dsc.cli.Ran.line;
import static dsc.cli.audio.KnownCalls.ALERT;
import static dsc.cli.audio.KnownCalls.TEST_CALL;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dsc.protocol.InputException;
import dsc.protocol.Symbols;
import dsc.protocol.notation.CallField;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CallSheetTest {
    private static final String CLEAN = """
            from,to,tc1,nature,latitude,longitude,time,note
            440123456,,,flooding,35.1,129.0666667,14:30,
            440123456,004400101,test,,,,,시험
            """;

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    static Stream<String> asSpreadsheetsSaveIt() {
        return Stream.of(
                CLEAN,
                "\ufeff" + CLEAN.replace("\n", "\r\n"),
                CLEAN.replace(',', ';').replace('.', ','),
                CLEAN.replace(',', '\t'),
                "sep=,\nCalls for the lab,,,\n\n" + CLEAN.replace("\n", ",,\n,,,\n\n"),
                CLEAN.replace("from,to,tc1", " From , \"TO\",TC 1").replace("flooding", "FLOODING"),
                CLEAN.replace("004400101", "4400101").replace("14:30", "14:30:00"),
                CLEAN.replace("004400101", "'004400101").replace("440123456", "4.40123456E+08"),
                CLEAN.replace("004400101", "4400101.0").replace("440123456", "\"440,123,456\""));
    }

    @ParameterizedTest
    @MethodSource("asSpreadsheetsSaveIt")
    void readsTheSameCalls(String text) throws IOException {
        for (Charset charset : List.of(UTF_8, UTF_16)) {
            assertThat(read(text, charset))
                    .extracting(EncodedCall::symbols)
                    .containsExactly(Symbols.parse(ALERT), Symbols.parse(TEST_CALL));
        }
    }

    @ParameterizedTest
    @CsvSource({"windows-949, 시험", "windows-1252, Café"})
    void readsAWindowsCodePageAndWarnsOfAColumnItDoesNotKnow(String page, String remark) throws IOException {
        String text = "from;nature;position;time;vessel\n440123456;101;35°06'N 129°04'E;14:30;" + remark;

        assertThat(read(text, Charset.forName(page)))
                .extracting(EncodedCall::symbols)
                .containsExactly(Symbols.parse(ALERT));
        assertThat(warnings).singleElement().asString().contains("unknown column \"vessel\" is passed over");
    }

    @ParameterizedTest
    @ValueSource(strings = {"8414,5", "8,414.5", "8.414,50", "8 414,5", "８４１４．５"})
    void readsAFrequencyHoweverItIsGrouped(String frequency) throws IOException {
        List<EncodedCall> calls = read("band;from;to;frequency\nMF/HF;440123456;440654321;" + frequency, UTF_8);

        assertThat(calls.get(0).symbols()).containsSequence(8, 41, 45, 126, 126, 126);
    }

    @Test
    void saysWhenItPutsZerosBack() throws IOException {
        read(CLEAN.replace("004400101", "44012345"), UTF_8);

        assertThat(warnings).singleElement().asString().contains("line 3, address: read 44012345 as 044012345");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nature    | natrue     | line 1: unknown column "natrue"; did you mean "nature"?
            004400101 | 4.4E+06    | line 3, address
            004400101 | 14400101   | line 3, address: an MMSI has nine digits
            35.1      | 35,1,,x    | line 2: it has more cells than there are headings
            test      | "test      | line 3: a quotation mark is not closed
            note      | self id    | two columns are headed self_id
            14:30     | 0.604      | line 2, time
            """)
    void namesTheLineAndTheCause(String right, String wrong, String message) {
        assertThatThrownBy(() -> read(CLEAN.replace(right, wrong), UTF_8))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesMoreCallsThanItsLimit() {
        assertThatThrownBy(() -> read("symbols\n" + "127\n".repeat(10_001), UTF_8))
                .hasMessageContaining("line 10002: there are more calls than the limit of 10000");
    }

    @Test
    void whatDecodePrintsCanBeEncodedAgain() throws IOException {
        Path sheet = Files.writeString(folder.resolve("calls.csv"), CLEAN);
        Path first = folder.resolve("first.wav");
        Path second = folder.resolve("second.wav");
        line("encode --band vhf --csv", sheet, "--out", first).succeeded();
        Files.writeString(sheet, line("decode --format csv", first).succeeded().out());

        line("encode --csv", sheet, "--out", second).succeeded();

        assertThat(Files.mismatch(first, second)).isEqualTo(-1);
    }

    private List<EncodedCall> read(String text, Charset charset) throws IOException {
        Path file = Files.writeString(folder.resolve("calls.csv"), text, charset);
        return CallSheet.read(file, Map.of(CallField.BAND, "vhf"), warnings::add);
    }
}

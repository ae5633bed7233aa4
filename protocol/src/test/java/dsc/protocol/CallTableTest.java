package dsc.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.protocol.CallRow.Mark;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CallTableTest {
    @Test
    void everyExampleFitsItsOwnRowAndRepliesExist() {
        assertThat(CallTable.rows()).hasSize(91).allSatisfy(row -> {
            assertThat(CallTable.match(Call.read(row.band(), row.example()))).contains(row);
            assertThat(row.replies()).allMatch(id -> CallTable.row(id).isPresent());
        });
    }

    @ParameterizedTest
    @CsvSource({
        "A, 71/0/20, 71/7/13",
        "D, 21/0/20, 26/2/13",
        "E, 25/0/25, 28/1/21",
        "H, 12/0/29, 16/1/24",
        "COAST, 59/2/30, 74/9/8"
    })
    void rowsRequiredCompatibleAndForbiddenPerClass(StationClass station, String sent, String received) {
        assertThat(counts(row -> row.sends(station))).isEqualTo(sent);
        assertThat(counts(row -> row.receives(station))).isEqualTo(received);
    }

    @ParameterizedTest
    @CsvSource({"OPEN, 3/0/29, 2/0/30", "CLOSED, 3/0/34, 4/0/33"})
    void rowsPerModeOfClassM(CallRow.Loop loop, String sent, String received) {
        assertThat(counts(row -> row.sends(loop))).isEqualTo(sent);
        assertThat(counts(row -> row.receives(loop))).isEqualTo(received);
    }

    @Test
    void aSelfCancelIsNoAcknowledgement() {
        CallRow cancel = CallTable.row("vhf-self-cancel").orElseThrow();
        assertThat(CallTable.match(Call.read(Band.VHF, cancel.example()))).containsExactly(cancel);
    }

    @Test
    void theDotRuleAgreesWithTheTableOnEveryExample() {
        for (CSVRecord cells : Tables.read("calls.csv")) {
            CallRow row = CallTable.row(cells.get("id")).orElseThrow();
            Call call = Call.read(row.band(), row.example());
            String byAddress = cells.get("example").startsWith("00", 8) ? "20" : "200";
            assertThat(DotPattern.of(call, Edition.M493_16).bits())
                    .as(row.id())
                    .hasToString(cells.get("dot_bits").replace("BY_ADDRESS", byAddress));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "M493_16, mfhf-relay-all-ships, 200 20", "M493_16, mfhf-all-ships-rt, 200 20", "M493_16, mf-self-cancel, 200",
        "LEGACY, mfhf-test, 200", "LEGACY, mfhf-test-ack, 200", "LEGACY, mfhf-relay-individual, 200",
        "LEGACY, mfhf-routine-rt, 20", "LEGACY, mfhf-poll-ack, 20", "LEGACY, mfhf-poll, 200",
        "LEGACY, mfhf-routine-rt-ack, 20 200", "LEGACY, mfhf-area-rt, 200", "LEGACY, vhf-alert, 20"
    })
    void dotLengthsThatAreOpenOrDifferByEdition(Edition edition, String id, String lengths) {
        CallRow row = CallTable.row(id).orElseThrow();
        assertThat(Symbols.text(DotPattern.of(Call.read(row.band(), row.example()), edition)
                        .allowed()))
                .isEqualTo(lengths);
    }

    @Test
    void anAreaThatOpensWithTwoZerosIsNoCoastStation() {
        String symbols = "102 102 00 51 75 10 10 108 44 01 23 45 60 109 126 02 18 20 02 18 20 127";
        assertThat(DotPattern.of(Call.read(Band.HF, Symbols.parse(symbols)), Edition.M493_16)
                        .allowed())
                .containsExactly(200);
    }

    private static String counts(Function<CallRow, Mark> column) {
        List<Mark> marks = CallTable.rows().stream().map(column).toList();
        return String.join(
                "/",
                List.of(Mark.REQUIRED, Mark.BACKWARD_COMPATIBLE, Mark.NOT_ALLOWED).stream()
                        .map(mark -> Long.toString(
                                marks.stream().filter(mark::equals).count()))
                        .toList());
    }
}

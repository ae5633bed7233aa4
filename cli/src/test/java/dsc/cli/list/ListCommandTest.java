package dsc.cli.list;

import static dsc.cli.Ran.dsc;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dsc.bench.radio.RadioFile;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListCommandTest {
    @ParameterizedTest
    @CsvSource({"radios, name", "scenarios, id", "faults, name", "steps, phrase", "coverage, id"})
    void everyFormatListsTheSameThings(String topic, String key) throws IOException {
        List<String> names =
                json(topic).stream().map(line -> line.get(key).asText()).toList();
        CSVFormat csv = CSVFormat.RFC4180.builder().setHeader().get();
        assertThat(names).isNotEmpty().doesNotHaveDuplicates();
        assertThat(csv.parse(new StringReader(
                                dsc("list", topic, "--format", "csv").out()))
                        .getRecords())
                .extracting(row -> row.get(key))
                .isEqualTo(names);
        assertThat(dsc("list", topic).out()).containsSubsequence(names);
    }

    @Test
    void everyFaultNamesABuiltInRadio() throws IOException {
        assertThat(json("faults"))
                .extracting(line -> line.get("radio").asText())
                .isSubsetOf(RadioFile.BUILT_IN);
    }

    @Test
    void coverageCitesTheClausesOfItsEdition() {
        assertThat(dsc("list", "coverage", "--radio", "m493-13-vhf-class-d").out())
                .containsPattern("vhf-alert +M.493-13 Table 4.1 +DSC-")
                .doesNotContain("M.493-16");
    }

    @Test
    void aRadioNarrowsTheScenarios() {
        assertThat(dsc("list", "scenarios", "--radio", "mfhf-class-a", "--tags", "DSC-FRAME-003")
                        .out()
                        .lines())
                .singleElement()
                .asString()
                .startsWith("DSC-FRAME-003.hf");
    }

    private static List<JsonNode> json(String topic) throws IOException {
        return new ObjectMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(dsc("list", topic, "--format", "json").out())
                .readAll();
    }
}

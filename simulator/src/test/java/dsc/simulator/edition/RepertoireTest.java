package dsc.simulator.edition;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.bench.radio.RadioDescription;
import dsc.bench.radio.RadioFile;
import dsc.protocol.Symbols;
import dsc.simulator.call.Message;
import dsc.simulator.call.MessageParser;
import dsc.simulator.call.OutgoingCall;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The radio's own logic against the call table, which it never reads. */
class RepertoireTest {
    @ParameterizedTest
    @CsvSource({
        "vhf-class-a, a_tx",
        "vhf-class-d, d_tx",
        "vhf-class-h, h_tx",
        "vhf-coast, coast_tx",
        "mfhf-class-a, a_tx",
        "mfhf-class-e, e_tx",
        "mfhf-coast, coast_tx"
    })
    void aClassSendsTheExamplesThatTheTableGivesIt(String name, String column) throws IOException {
        RadioDescription radio = RadioFile.load(name).description();
        List<String> lines = Files.readAllLines(Path.of(System.getProperty("dsc.root"), "fixtures/tables/calls.csv"));
        List<String> header = List.of(lines.get(0).split(","));
        Map<String, Boolean> byTable = new TreeMap<>();
        Map<String, Boolean> byRadio = new TreeMap<>();
        for (String line : lines.subList(1, lines.size())) {
            List<String> row = List.of(line.split(",", -1));
            if (row.get(header.indexOf("band")).equals(radio.band().title())) {
                Message call = MessageParser.split(radio.band(), Symbols.parse(row.get(header.indexOf("example"))))
                        .orElseThrow();
                long hertz = row.get(header.indexOf("only_on")).equals("HF") ? 8_414_500 : 2_187_500;
                byTable.put(row.get(0), row.get(header.indexOf(column)).matches("[RB]"));
                byRadio.put(
                        row.get(0),
                        EditionProfile.of(radio.edition())
                                .allows(
                                        radio,
                                        EditionProfile.of(radio.edition()).practices()::contains,
                                        new OutgoingCall(call, hertz)));
            }
        }
        // These have the same symbols as rows that the other side of the automatic service sends.
        byTable.keySet().removeIf(id -> id.matches("mfhf-auto-(request-.*|signal-test|ack-.*)"));

        assertThat(byRadio).hasSizeGreaterThan(40).containsAllEntriesOf(byTable);
    }
}

package dsc.cli.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dsc.cli.Ran;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

@EnabledIfSystemProperty(named = "dsc.recordings", matches = ".+")
class RealTrafficTest {
    @Test
    void theNonconformingCallsFailForTheirOwnReasonsAndNoOtherDoes() {
        Ran checked = Ran.line("check", System.getProperty("dsc.recordings"), "--format", "json");
        List<JsonNode> calls = checked.calls();
        assertThat(calls.stream()
                        .filter(call -> verdict(call).equals("FAIL"))
                        .map(call ->
                                Path.of(call.get("file").asText()).getFileName() + " " + Checked.rules(call, "FAIL")))
                .containsExactly(
                        "v139.mp3 [field.position]",
                        "v179.mp3 [call]",
                        "v193.mp3 [field.frequency]",
                        "v244.mp3 [call]",
                        "v266.mp3 [call]");
        assertThat(calls).filteredOn(call -> verdict(call).equals("PASS")).hasSizeGreaterThan(calls.size() / 2);
        assertThat(checked.err()).contains("Stations: 4 FAIL").doesNotContain("calls in which it was heard");
        assertThat(checked.code()).isEqualTo(1);
    }

    private static String verdict(JsonNode call) {
        return call.get("verdict").asText();
    }
}

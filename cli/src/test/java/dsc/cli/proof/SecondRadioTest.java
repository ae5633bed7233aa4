package dsc.cli.proof;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dsc.cli.Ran;
import dsc.cli.RowSample;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A conforming radio that shares nothing with the simulator fails no scenario, in any of its styles. */
@EnabledIfSystemProperty(named = "dsc.secondRadio", matches = ".+")
class SecondRadioTest {
    private static final String ALL_STYLES = "long-lead,countdown-minutes,accept-switch,early-reminder,cancel-now";

    @TempDir
    Path folder;

    @Test
    void itPassesTheWholeSuiteInAllItsStyles() throws IOException {
        assertThat(run(ALL_STYLES, "not @inspection")).hasSizeGreaterThan(800);
    }

    /** The sweeps repeat with other values what the rest has shown, and take most of the time. */
    @Test
    void itPassesWithNoStyle() throws IOException {
        assertThat(run("", "not @inspection" + (RowSample.whole() ? "" : " and not @sweep")))
                .hasSizeGreaterThan(300);
    }

    /** One style might make up for another, so each is also played alone where it matters. */
    @ParameterizedTest
    @CsvSource({
        "long-lead, DSC-MOD or DSC-DOTS or DSC-BUSY-003 or DSC-ALERT-006",
        "countdown-minutes, DSC-ALERT-022 or DSC-ALERT-040",
        "accept-switch, @option:channel-switching or @option:follows-calls",
        "early-reminder, DSC-ALARM or DSC-AUTO-009 or DSC-AUTO-019 or DSC-POS-005",
        "cancel-now, DSC-CANCEL or DSC-TX-003"
    })
    void itPassesInEachStyleAlone(String style, String tags) throws IOException {
        assertThat(run(style, tags)).isNotEmpty();
    }

    private List<JsonNode> run(String styles, String tags) throws IOException {
        Path radio = Path.of(System.getProperty("dsc.secondRadio")).toAbsolutePath();
        Path bench = Files.writeString(folder.resolve("bench.toml"), """
                link = "lock-step"
                [lockstep]
                command = ["env", "RADIO_STYLE=%s", "python3", "-B", '%s']
                """.formatted(styles, radio.resolve("main.py")));
        Path out = folder.resolve("run");

        Ran.dsc("run", "--radio", radio.resolve("radio.toml"), "--bench", bench, "--tags", tags, "--out", out)
                .succeeded();

        List<JsonNode> results = new ArrayList<>();
        Ran.parse(Files.readString(out.resolve("run.json"))).get("results").forEach(results::add);
        assertThat(results)
                .filteredOn(result -> !result.get("advisory").asBoolean())
                .extracting(result -> result.get("verdict").asText())
                .contains("PASS")
                .isSubsetOf("PASS", "NOT_APPLICABLE");
        return results;
    }
}

package dsc.cli.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dsc.cli.Ran;
import dsc.protocol.Band;
import dsc.protocol.Edition;
import dsc.protocol.Measurement;
import dsc.protocol.check.CheckOptions;
import dsc.protocol.check.EmissionRules;
import dsc.protocol.check.Finding;
import dsc.protocol.check.Limit;
import dsc.protocol.text.Plain;
import dsc.steps.runner.suite.Scenario;
import dsc.steps.runner.suite.Suite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A figure gets the same verdict from {@code dsc run} as from {@code dsc check}. */
class OneJudgeTest {
    private static final Pattern MEASURED = Pattern.compile("its \"(.*)\" is between (\\S+) and (\\S+).*");

    @TempDir
    private Path dir;

    @ParameterizedTest
    @CsvSource({
        "VHF, Y tone, tones.y", "VHF, B tone, tones.b", "HF, centre, tones.centre",
        "VHF, rate error, rate", "HF, rate error, rate", "VHF, Y index, index.y",
        "VHF, B index, index.b", "VHF, pre-emphasis, emphasis", "HF, carrier error, carrier",
        "VHF, carrier error, carrier"
    })
    void theFeaturesAndTheRulesHaveTheSameLimits(Band band, String figure, String rule) throws IOException {
        Limit ofCheck = limitsOfCheck(band).get(rule);
        List<Matcher> steps = Suite.published().scenarios().stream()
                .filter(scenario -> isFor(band, scenario))
                .filter(scenario -> !scenario.tags().values("option").contains("united-states"))
                .flatMap(scenario -> scenario.steps().stream())
                .map(step -> MEASURED.matcher(step.text()))
                .filter(step -> step.matches() && step.group(1).equals(figure))
                .toList();

        assertThat(steps)
                .isNotEmpty()
                .allSatisfy(step -> assertThat(
                                new Limit(Double.parseDouble(step.group(2)), Double.parseDouble(step.group(3)), ""))
                        .hasToString(new Limit(ofCheck.low(), ofCheck.high(), "").toString()));
    }

    @Test
    void aRunTooFailsACoarseFigureOnlyBeyondTwiceItsUncertainty() throws IOException {
        JsonNode figure = runYTone("wide", 1290, 1310).findValue("measurements").get(0);
        double value = figure.get("value").asDouble();
        double doubt = figure.get("uncertainty").asDouble();

        assertThat(runYTone("near", value + 1.4 * doubt, value + 1.6 * doubt)
                        .get("verdict")
                        .asText())
                .isEqualTo("INCONCLUSIVE");
        assertThat(runYTone("far", value + 2.4 * doubt, value + 2.6 * doubt)
                        .get("verdict")
                        .asText())
                .isEqualTo("FAIL");
    }

    private JsonNode runYTone(String name, double low, double high) throws IOException {
        Path feature =
                Files.writeString(dir.resolve(name + ".feature"), """
                Feature: Tones
                  @LAB-001 @clause:M.493-16/A1/1.3.2
                  Scenario: The Y tone
                    When the operator sends an ordinary call
                    Then its "Y tone" is between %s and %s Hz
                """.formatted(Plain.number(low), Plain.number(high)));
        Ran.dsc("run", "--features", feature, "--seed", 1, "--out", dir.resolve(name));
        return Ran.parse(Files.readString(dir.resolve(name).resolve("run.json")));
    }

    private static boolean isFor(Band band, Scenario scenario) {
        return scenario.tags().values("band").stream().allMatch(band.id()::equals);
    }

    private Map<String, Limit> limitsOfCheck(Band band) throws IOException {
        Map<String, Limit> limits = new HashMap<>();
        Path file = new Take(band).save(dir.resolve("call.wav"));
        for (JsonNode finding :
                Ran.dsc("check", file, "--direct", "--format", "json").call().get("findings")) {
            limits.put(
                    finding.get("rule").asText(),
                    new Limit(
                            finding.path("low").asDouble(), finding.path("high").asDouble(), ""));
        }
        Measurement any = new Measurement(0, 0);
        CheckOptions options = CheckOptions.of(Edition.DEFAULT);
        List<Finding> fromIq = new ArrayList<>(EmissionRules.modulation(any, any, any, options));
        fromIq.add(EmissionRules.carrier(band, any, options));
        fromIq.forEach(finding -> limits.put(finding.rule(), finding.measured().limit()));
        return limits;
    }
}

package dsc.cli.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dsc.cli.Ran;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Cucumber as an IDE starts it, with nothing of ours but the name of the glue. */
class UsersCucumberTest {
    @TempDir
    Path dir;

    @Test
    void aGoodRadioPassesAndWhatWasNotJudgedIsSkipped() throws Exception {
        Map<String, String> outcomes = outcomes("-Ddsc.radio=vhf-class-d");

        assertThat(outcomes)
                .containsEntry("The error-check character is right", "passed")
                .containsEntry("Test call one is answered", "passed")
                .containsEntry("An advisory limit", "passed");
        assertThat(outcomes.get("Test call small is answered"))
                .startsWith("skipped")
                .contains("NOT_APPLICABLE");
        assertThat(outcomes.get("The button is red")).startsWith("skipped").contains("NOT_RUN");
    }

    @Test
    void aFaultFailsAlsoWhereOnlyAStandingCheckSeesIt() throws Exception {
        Map<String, String> outcomes = outcomes("-Ddsc.fault=wrong-ecc", "-Ddsc.strict=true");

        assertThat(outcomes.get("The error-check character is right"))
                .startsWith("failed")
                .contains("FAIL: ");
        assertThat(outcomes.get("Test call one is answered"))
                .startsWith("failed")
                .contains("standing check");
        assertThat(outcomes.get("The button is red")).startsWith("failed").contains("NOT_RUN");
    }

    @Test
    void aNamedBenchIsUsed() throws Exception {
        try (Firmware firmware = new Firmware()) {
            firmware.goOn();

            assertThat(outcomes("-Ddsc.bench=" + firmware.benchFile(dir)))
                    .containsEntry("Test call two is answered", "passed");
            assertThat(firmware.heard).anyMatch(line -> line.contains("AUTO_TEST"));
        }
    }

    @Test
    void aMistakeInAPropertyFailsEveryScenarioByName() throws Exception {
        assertThat(outcomes("-Ddsc.radio=vhf-class-z").values())
                .isNotEmpty()
                .allSatisfy(outcome -> assertThat(outcome).startsWith("failed").contains("vhf-class-z"));
    }

    /** Of each scenario, the worst status of its steps and hooks, with the message. */
    private Map<String, String> outcomes(String... properties) throws Exception {
        Path report = dir.resolve("report.json");
        List<Object> command =
                new ArrayList<>(List.of(Jar.JAVA, Jar.QUICK, "-cp", System.getProperty("java.class.path")));
        command.addAll(List.of(properties));
        command.addAll(List.of("io.cucumber.core.cli.Main", "--glue", "dsc.steps.glue", "--plugin", "json:" + report));
        command.add(Lab.features(dir, Lab.FEATURE));
        try (Jar cucumber = new Jar(dir, command.toArray())) {
            Ran ran = cucumber.await();
            assertThat(report).as(ran.out() + ran.err()).isNotEmptyFile();
        }
        Map<String, String> outcomes = new LinkedHashMap<>();
        for (JsonNode scenario : Ran.parse(Files.readString(report)).get(0).get("elements")) {
            List<String> statuses = scenario.findValuesAsText("status");
            String worst = statuses.contains("failed") ? "failed" : statuses.contains("skipped") ? "skipped" : "passed";
            outcomes.put(
                    scenario.get("name").asText(),
                    worst + String.join(" ", scenario.findValuesAsText("error_message")));
        }
        return outcomes;
    }
}

package dsc.steps.runner;

import dsc.protocol.notation.Spelling;
import dsc.steps.ScenarioContext;
import dsc.steps.runner.cucumber.CucumberEngine;
import dsc.steps.runner.cucumber.RunningScenario;
import dsc.steps.runner.suite.FeatureProblems;
import dsc.steps.runner.suite.Scenario;
import io.cucumber.plugin.event.Status;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the steps that are not in the vocabulary, before anything is run. */
public final class StepCheck {
    private static final Pattern DECIMAL_COMMA = Pattern.compile("(^| )-?\\d+,\\d+( |$)");

    private final FeatureProblems remarks = new FeatureProblems();
    private @Nullable StepVocabulary vocabulary;

    private StepCheck() {}

    /** Throws, naming each such step with its file, its line and the nearest phrase. */
    public static void require(List<Scenario> scenarios) {
        StepCheck check = new StepCheck();
        new CucumberEngine().match(scenarios, scenario -> check.new Matching(scenario));
        check.remarks.requireNoErrors();
    }

    private String hint(String step) {
        if (DECIMAL_COMMA.matcher(step).find()) {
            return "; write a decimal point in place of the comma";
        }
        if (vocabulary == null) {
            vocabulary = new StepVocabulary();
        }
        return vocabulary
                        .nearest(step)
                        .map(phrase -> "; the nearest is \"" + phrase.example() + "\"")
                        .orElse("") + " (dsc list steps shows them all)";
    }

    private final class Matching implements RunningScenario {
        private final Scenario scenario;
        private final Iterator<Scenario.Line> lines;

        Matching(Scenario scenario) {
            this.scenario = scenario;
            this.lines = scenario.steps().iterator();
        }

        @Override
        public ScenarioContext context() {
            throw new IllegalStateException("steps are only being matched");
        }

        @Override
        public void stepEnded(Status status, @Nullable Throwable thrown) {
            Scenario.Line line = lines.next();
            String step = Spelling.quoted(line.text());
            if (status == Status.UNDEFINED) {
                remarks.error(scenario.file(), line.number(), "there is no step " + step + hint(line.text()));
            } else if (status == Status.AMBIGUOUS) {
                remarks.error(
                        scenario.file(), line.number(), "the step " + step + " can be read as more than one phrase");
            }
        }

        @Override
        public void ended(@Nullable Throwable thrown) {
            if (thrown != null && lines.hasNext()) {
                remarks.error(scenario.file(), scenario.line(), String.valueOf(thrown.getMessage()));
            }
        }
    }
}

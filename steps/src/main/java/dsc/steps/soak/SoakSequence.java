package dsc.steps.soak;

import dsc.steps.runner.suite.FeatureFile;
import dsc.steps.runner.suite.Suite;
import java.util.List;
import java.util.stream.Collectors;

/** Scenarios that one radio plays in order. As a feature file, it is run and verified like any other. */
public final class SoakSequence {
    /** The one scenario with a RESET, so that a sequence always starts from the same state. */
    private static final String OPENING = """

              @SOAK-0000 @clause:M.493-16/A4/3.1.1
              Scenario: The radio starts in standby
                Then the radio shows "stage standby"
            """;

    private final long seed;
    private final List<SoakScenario> scenarios;

    SoakSequence(long seed, List<SoakScenario> scenarios) {
        this.seed = seed;
        this.scenarios = List.copyOf(scenarios);
    }

    List<SoakScenario> scenarios() {
        return scenarios;
    }

    SoakSequence with(List<SoakScenario> others) {
        return new SoakSequence(seed, others);
    }

    /** How many results it gives after the opening one. */
    public int length() {
        return scenarios.stream().mapToInt(SoakScenario::times).sum();
    }

    /** The file names its seed, so that it plays alike whatever seed it is run with. */
    public String gherkin() {
        return "@seed:" + seed + "\nFeature: Soak\n" + OPENING
                + scenarios.stream().map(SoakScenario::gherkin).collect(Collectors.joining());
    }

    public Suite suite() {
        return Suite.of(List.of(new FeatureFile("soak.feature", gherkin())));
    }
}

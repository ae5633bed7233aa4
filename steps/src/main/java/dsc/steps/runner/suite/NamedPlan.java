package dsc.steps.runner.suite;

import dsc.bench.radio.RadioDescription;
import dsc.evidence.PlanRecord;
import dsc.protocol.notation.Spelling;
import dsc.protocol.text.Plain;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How much of a suite a run is to play. It follows from the features and the radio file alone. */
public enum NamedPlan {
    FULL,
    /** Each requirement at least once, with the least work at the radio. */
    APPROVAL,
    /** A few calls, none of them a distress call. */
    SURVEY;

    /** An edition may have changed a scenario's call into one of these, and a survey may be made with the antenna on. */
    private static final Pattern DISTRESS =
            Pattern.compile("alert|distress|relay|cancel|(format|category) 112", Pattern.CASE_INSENSITIVE);

    /** The one by which a run with this {@link PlanRecord#name} chose from its features. */
    public static NamedPlan recorded(String name) {
        return name.equals(PlanRecord.SOAK)
                ? FULL
                : Spelling.parse(NamedPlan.class, name.replaceFirst("^" + PlanRecord.CUSTOM, ""));
    }

    public String id() {
        return Plain.word(this);
    }

    /** In the suite's order. Only the full plan keeps the scenarios that do not apply, to say why. */
    public List<Scenario> scenarios(Suite suite, RadioDescription radio) {
        List<Scenario> all = suite.scenariosFor(radio);
        Stream<Scenario> applicable = all.stream()
                .filter(scenario -> Applicability.exclusion(scenario, radio).isEmpty());
        return switch (this) {
            case FULL -> all;
            case APPROVAL -> ApprovalChoice.from(applicable.toList());
            case SURVEY ->
                applicable
                        .filter(scenario -> scenario.tags().has(id())
                                && scenario.steps().stream()
                                        .noneMatch(step ->
                                                DISTRESS.matcher(step.text()).find()))
                        .toList();
        };
    }
}

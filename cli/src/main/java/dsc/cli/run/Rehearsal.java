package dsc.cli.run;

import dsc.bench.control.Controls;
import dsc.bench.control.Key;
import dsc.bench.control.Readout;
import dsc.bench.control.Reply;
import dsc.bench.control.Request;
import dsc.bench.link.PlannedLink;
import dsc.bench.operator.Lack;
import dsc.bench.operator.OperatorRehearsal;
import dsc.bench.wiring.BenchFile;
import dsc.bench.wiring.ControlsDriver;
import dsc.evidence.Text;
import dsc.evidence.Verdict;
import dsc.protocol.Call;
import dsc.protocol.InputException;
import dsc.steps.runner.FinishedScenario;
import dsc.steps.runner.RadioConnector;
import dsc.steps.runner.Runner;
import dsc.steps.runner.suite.Scenario;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import org.jspecify.annotations.Nullable;

/** Plays scenarios on a good simulated radio with only the abilities of the bench, to learn what they would take. */
final class Rehearsal {
    private final RunRequest job;
    private final @Nullable BenchFile bench;
    private final ControlsDriver.Kind controls;
    private final @Nullable OperatorRehearsal operator;
    private final Map<String, Traffic> traffic = new ConcurrentHashMap<>();

    /** The calls of one scenario, and whether the radio is left with one open. */
    record Traffic(List<Call> sent, List<Call> heard, boolean leftOpen) {}

    /**
     * What one scenario would take. Its verdict is shown only where it would not be judged.
     *
     * @param skipped why it would not be judged; empty if it would
     * @param benchS without the operator's time
     * @param actions a person's; none where a program works the controls
     * @param requests to the controls, whoever works them
     */
    record Estimate(
            Scenario scenario,
            Verdict verdict,
            String skipped,
            double benchS,
            List<OperatorRehearsal.Action> actions,
            int requests,
            Traffic traffic) {
        double seconds() {
            return benchS
                    + actions.stream()
                            .mapToDouble(OperatorRehearsal.Action::seconds)
                            .sum();
        }
    }

    Rehearsal(RunRequest job) {
        this.job = job;
        bench = job.scope().simulated() ? null : job.bench();
        controls = job.controls();
        operator = bench != null && controls.attended()
                ? new OperatorRehearsal(job.radio(), bench.controls().lacks())
                : null;
    }

    /** Throws for a step whose values cannot be used, which would otherwise show only hours into a run. */
    List<Estimate> play(List<Scenario> scenarios) {
        Map<String, Estimate> estimates = new ConcurrentHashMap<>();
        Set<String> errors = new ConcurrentSkipListSet<>();
        // What an operator is asked depends on what went before.
        new Runner(job.radio(), this::connect, job.seed(), operator == null ? Runner.allCores() : 1)
                .run(scenarios, played -> {
                    if (played.misworded()) {
                        errors.add(Text.line(played.reason()));
                    }
                    estimates.put(played.scenario().id(), estimate(played));
                });
        if (!errors.isEmpty()) {
            throw new InputException(String.join("\n", errors));
        }
        return scenarios.stream().map(scenario -> estimates.get(scenario.id())).toList();
    }

    /** What the scenarios relied on, and the bench file does not say is lacking. */
    Set<Lack> assumed() {
        return operator == null ? Set.of() : operator.assumed();
    }

    private Estimate estimate(FinishedScenario played) {
        boolean skipped = played.verdict() == Verdict.NOT_RUN || played.verdict() == Verdict.NOT_APPLICABLE;
        return new Estimate(
                played.scenario(),
                played.verdict(),
                skipped ? played.reason() : "",
                played.summary().durationS(),
                operator == null ? List.of() : operator.takeActions(),
                controls == ControlsDriver.Kind.NONE ? 0 : played.requests(),
                traffic.getOrDefault(played.scenario().id(), new Traffic(List.of(), List.of(), false)));
    }

    private RadioConnector.Connection connect(Scenario scenario, long seed) {
        RadioConnector.Connection simulated = new Simulation(job.radio(), Set.of()).connect(scenario, seed);
        if (bench == null) {
            return simulated;
        }
        return new RadioConnector.Connection(
                new PlannedLink(simulated.link(), job.radio().band(), bench.plannedTraits()),
                standIn(scenario, simulated.controls()));
    }

    private Controls standIn(Scenario scenario, Controls sentences) {
        Controls inspecting = (request, waiting) -> request instanceof Request.Inspect inspection
                ? new Reply(Reply.Status.OK, wanted(scenario, inspection))
                : sentences.ask(request, waiting);
        return switch (controls) {
            case SENTENCES -> sentences;
            case OPERATOR, BROWSER, COMMAND -> operator == null ? inspecting : operator.over(inspecting);

            case NONE ->
                (request, waiting) -> {
                    if (request.equals(new Request.Press(Key.RESET)) && !waiting.opening()) {
                        boolean open = !sentences
                                .ask(new Request.Read(Readout.PROCEDURES), waiting)
                                .text()
                                .equals("0");
                        traffic.put(scenario.id(), new Traffic(waiting.sent(), waiting.heard(), open));
                    }
                    return Controls.NONE.ask(request, waiting);
                };
        };
    }

    /** The answer that lets the scenario go on to its other questions. */
    private static String wanted(Scenario scenario, Request.Inspect inspection) {
        return inspection.choices().stream()
                .filter(choice -> scenario.steps().stream()
                        .anyMatch(step -> step.text().contains(inspection.question())
                                && step.text().endsWith('"' + choice + '"')))
                .findFirst()
                .orElse(inspection.choices().get(0));
    }
}

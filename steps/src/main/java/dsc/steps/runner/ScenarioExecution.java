package dsc.steps.runner;

import dsc.bench.control.Controls;
import dsc.bench.io.BenchException;
import dsc.bench.link.Block;
import dsc.bench.link.RadioLink;
import dsc.evidence.RunFolderException;
import dsc.evidence.Verdict;
import dsc.protocol.InputException;
import dsc.steps.ScenarioContext;
import dsc.steps.ledger.EarlyVerdict;
import dsc.steps.ledger.Observation;
import dsc.steps.runner.cucumber.RunningScenario;
import dsc.steps.runner.suite.Scenario;
import io.cucumber.plugin.event.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One scenario from its first step to the radio's return to standby. */
final class ScenarioExecution implements RunningScenario {

    private final Scenario scenario;
    private final Runner runner;
    private final Consumer<FinishedScenario> ended;
    private final List<Verdict> steps = new ArrayList<>();
    private @Nullable ScenarioContext context;
    private @Nullable Breakdown breakdown;
    private int observed;
    private boolean leaving;

    ScenarioExecution(Scenario scenario, Runner runner, Consumer<FinishedScenario> ended) {
        this.scenario = scenario;
        this.runner = runner;
        this.ended = ended;
    }

    @Override
    public ScenarioContext context() {
        if (context == null) {
            context = runner.contextFor(scenario, Stoppable::new);
            context.lookahead()
                    .follow(scenario.steps().stream().map(Scenario.Line::text).toList(), steps::size);
            if (scenario.tags().noReset()) {
                context.beginWithoutReset();
            } else {
                context.begin();
            }
        }
        return context;
    }

    @Override
    public void stepEnded(Status status, @Nullable Throwable thrown) {
        List<Observation> all = context == null ? List.of() : context.ledger().observations();
        Verdict verdict = all.subList(observed, all.size()).stream()
                .map(Observation::verdict)
                .filter(made -> made == Verdict.FAIL || made == Verdict.INCONCLUSIVE)
                .reduce(Verdict.PASS, Verdict::worst);
        observed = all.size();
        if (thrown != null) {
            verdict = verdict.worst(take(thrown));
        } else if (status == Status.SKIPPED) {
            verdict = Verdict.NOT_RUN;
        } else if (status != Status.PASSED) {
            verdict = take(new InputException("there is no such step"));
        }
        steps.add(verdict);
        if (context != null && (thrown != null || status != Status.SKIPPED)) {
            context.stepEnded();
        }
    }

    @Override
    public void ended(@Nullable Throwable thrown) {
        if (thrown != null) {
            take(thrown);
        }
        boolean playedOut = !runner.stopped();
        leaving = true;
        if (context != null) {
            try {
                context.end(breakdown != null || runner.stopped());
            } catch (RuntimeException e) {
                take(e);
            }
        }
        if (playedOut) {
            ended.accept(FinishedScenario.of(scenario, context, steps, breakdown));
        }
    }

    /** Notes what was thrown, and gives the verdict of the step that threw it. The first breakdown stands. */
    private Verdict take(Throwable thrown) {
        Throwable cause = unwrapped(thrown);
        if (cause instanceof EarlyVerdict halt) {
            return halt.verdict();
        }
        if (cause instanceof Controls.Stopped) {
            runner.stop();
            return Verdict.NOT_RUN;
        }
        if (breakdown == null) {
            breakdown = explain(cause);
        }
        return Verdict.ERROR;
    }

    private Breakdown explain(Throwable cause) {
        // In a replay, the run folder is the bench.
        if (cause instanceof BenchException || cause instanceof RunFolderException) {
            return new Breakdown(Breakdown.Cause.BENCH, String.valueOf(cause.getMessage()));
        }
        List<Scenario.Line> lines = scenario.steps();
        int line = steps.size() < lines.size() ? lines.get(steps.size()).number() : scenario.line();
        String place = scenario.file().name() + ":" + line + ": ";
        return cause instanceof InputException
                ? new Breakdown(Breakdown.Cause.WORDING, place + cause.getMessage())
                : new Breakdown(Breakdown.Cause.HARNESS, place + "the harness broke: " + cause);
    }

    /** Cucumber wraps what is thrown while it prepares a step. */
    private static Throwable unwrapped(Throwable thrown) {
        Throwable cause = thrown.getCause();
        return cause != null && thrown.getClass().getName().startsWith("io.cucumber.") ? unwrapped(cause) : thrown;
    }

    /** Breaks off the step under way when the run is stopped, but lets the radio be put in standby. */
    private final class Stoppable extends ForwardingLink {
        Stoppable(RadioLink link) {
            super(link);
        }

        @Override
        public Block exchange(Block toRadio) {
            if (runner.stopped() && !leaving) {
                throw new Controls.Stopped();
            }
            return super.exchange(toRadio);
        }
    }
}

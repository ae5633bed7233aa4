package dsc.cli.run;

import dsc.bench.control.Controls;
import dsc.bench.control.Reply;
import dsc.bench.control.Request;
import dsc.bench.link.LinkTraits;
import dsc.bench.link.PlannedLink;
import dsc.bench.wiring.BenchFile;
import dsc.bench.wiring.ControlsDriver;
import dsc.cli.command.Exit;
import dsc.evidence.Text;
import dsc.evidence.Verdict;
import dsc.protocol.InputException;
import dsc.steps.runner.FinishedScenario;
import dsc.steps.runner.RadioConnector;
import dsc.steps.runner.Runner;
import dsc.steps.runner.suite.Scenario;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import org.jspecify.annotations.Nullable;

/** Tells what a run would take, by playing it on a good simulated radio with only the abilities of the bench. */
final class DryRun {
    /** An assumption, which the output states. */
    private static final int SECONDS_PER_ACTION = 15;

    private final RunRequest job;
    private final @Nullable BenchFile bench;
    private final ControlsDriver.Kind controls;

    /** @param skipped why the scenario would not be judged; empty if it would */
    private record Estimate(Scenario scenario, Verdict verdict, String skipped, double seconds, int actions) {}

    DryRun(RunRequest job) {
        this.job = job;
        this.bench = job.scope().simulated() ? null : job.bench();
        this.controls =
                bench == null ? ControlsDriver.Kind.SENTENCES : bench.controls().kind();
    }

    /** Prints the plan and returns the exit code. */
    int print(List<Scenario> scenarios, PrintWriter out) {
        List<Estimate> all = rehearse(scenarios);
        List<Estimate> played =
                all.stream().filter(one -> one.skipped().isEmpty()).toList();
        List<Estimate> overnight =
                played.stream().filter(one -> one.scenario().tags().has("long")).toList();
        out.println(Text.line("Plan for " + job.describe()));
        int width =
                all.stream().mapToInt(one -> one.scenario().id().length()).max().orElse(0);
        for (Estimate one : all) {
            String id = one.scenario().id();
            String cost = one.skipped().isEmpty()
                    ? String.format(
                            Locale.ROOT,
                            "%12s %3d actions  %s",
                            time(one.seconds()),
                            one.actions(),
                            one.scenario().title())
                    : one.verdict() + ": " + one.skipped();
            out.println(Text.line(id + " ".repeat(width - id.length() + 2) + cost));
        }
        out.println();
        out.println("Scenarios that would run: " + played.size() + "; " + count(all, Verdict.NOT_RUN)
                + " would be NOT_RUN and " + count(all, Verdict.NOT_APPLICABLE) + " NOT_APPLICABLE");
        boolean realTime = bench != null && bench.plannedTraits().can(LinkTraits.Ability.REAL_TIME);
        out.println("Time in real time: " + time(seconds(played))
                + (overnight.isEmpty() ? "" : ", of which " + time(seconds(overnight)) + " in those tagged @long")
                + (realTime ? "" : ". This run is in simulated time, and takes far less"));
        int actions = played.stream().mapToInt(Estimate::actions).sum();
        out.println("Operator actions: "
                + (controls.attended()
                        ? actions + ", taken as " + SECONDS_PER_ACTION + " s each"
                        : "0" + (actions > 0 ? " (" + actions + " uses of the controls are made without one)" : "")));
        return played.isEmpty() ? Exit.UNDECIDED : Exit.PASSED;
    }

    /** Throws for a step whose values cannot be used, which would otherwise show only hours into a run. */
    void requirePlayable(List<Scenario> scenarios) {
        rehearse(scenarios);
    }

    private List<Estimate> rehearse(List<Scenario> scenarios) {
        Map<String, Estimate> estimates = new ConcurrentHashMap<>();
        Set<String> errors = new ConcurrentSkipListSet<>();
        int perAction = controls.attended() ? SECONDS_PER_ACTION : 0;
        new Runner(job.radio(), this::connect, job.seed(), Runner.allCores()).run(scenarios, played -> {
            if (played.misworded()) {
                errors.add(Text.line(played.reason()));
            }
            boolean skipped = played.verdict() == Verdict.NOT_RUN || played.verdict() == Verdict.NOT_APPLICABLE;
            int actions = actions(played);
            estimates.put(
                    played.scenario().id(),
                    new Estimate(
                            played.scenario(),
                            played.verdict(),
                            skipped ? played.reason() : "",
                            played.summary().durationS() + actions * perAction,
                            actions));
        });
        if (!errors.isEmpty()) {
            throw new InputException(String.join("\n", errors));
        }
        return scenarios.stream().map(scenario -> estimates.get(scenario.id())).toList();
    }

    private int actions(FinishedScenario played) {
        // A made-up answer can end an inspection early; each step that was left is one more question.
        long left = played.summary().steps().stream()
                .filter(step -> step.status() == Verdict.NOT_RUN)
                .count();
        return switch (controls) {
            case NONE -> 0;
            case SENTENCES, COMMAND -> played.requests() + (int) left;
            // An operator who has just put the radio in standby is not asked to again.
            case OPERATOR, BROWSER -> played.requests() + (int) left - 1;
        };
    }

    private RadioConnector.Connection connect(Scenario scenario, long seed) {
        RadioConnector.Connection simulated = new Simulation(job.radio(), Set.of()).connect(scenario, seed);
        if (bench == null) {
            return simulated;
        }
        return new RadioConnector.Connection(
                new PlannedLink(simulated.link(), job.radio().band(), bench.plannedTraits()),
                standIn(simulated.controls()));
    }

    /** The answers to inspections are made up. No verdict of a dry run is shown or kept. */
    private Controls standIn(Controls sentences) {
        return switch (controls) {
            case NONE -> Controls.NONE;
            case SENTENCES -> sentences;
            case OPERATOR, BROWSER, COMMAND ->
                (request, waiting) -> request instanceof Request.Inspect inspection
                        ? new Reply(Reply.Status.OK, inspection.choices().get(0))
                        : sentences.ask(request, waiting);
        };
    }

    private static long count(List<Estimate> estimates, Verdict verdict) {
        return estimates.stream().filter(one -> one.verdict() == verdict).count();
    }

    private static double seconds(List<Estimate> estimates) {
        return estimates.stream().mapToDouble(Estimate::seconds).sum();
    }

    private static String time(double seconds) {
        long whole = (long) Math.ceil(seconds);
        if (whole < 60) {
            return whole + " s";
        }
        return whole < 3600
                ? whole / 60 + " min " + whole % 60 + " s"
                : whole / 3600 + " h " + whole / 60 % 60 + " min";
    }
}

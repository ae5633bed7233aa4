package dsc.cli.run;

import dsc.bench.radio.RadioDescription;
import dsc.bench.radio.RadioFile;
import dsc.bench.wiring.BenchFile;
import dsc.bench.wiring.ControlsDriver;
import dsc.bench.wiring.Wiring;
import dsc.evidence.PlanRecord;
import dsc.evidence.Result;
import dsc.evidence.Run;
import dsc.evidence.Scope;
import dsc.evidence.folder.RunFolder;
import dsc.evidence.folder.RunWriter;
import dsc.protocol.InputException;
import dsc.protocol.notation.Spelling;
import dsc.simulator.Variant;
import dsc.steps.runner.Harness;
import dsc.steps.runner.Plan;
import dsc.steps.runner.RunInputs;
import dsc.steps.runner.StepCheck;
import dsc.steps.runner.suite.NamedPlan;
import dsc.steps.runner.suite.Scenario;
import dsc.steps.runner.suite.Selection;
import dsc.steps.runner.suite.Suite;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a run is to do, with everything about it checked that can be before a bench is opened. */
record RunRequest(RunInputs inputs, @Nullable BenchFile bench, Plan plan, long seed, Scope scope) {
    /** Fixed, so that a plain run repeats, and shards belong together. */
    private static final long DEFAULT_SEED = 1;

    private static final Pattern SHARD = Pattern.compile("(\\d{1,3})/(\\d{1,3})");

    /** @param earlier the run to resume, which supplies what the options leave out */
    static RunRequest of(RunOptions options, @Nullable RunFolder earlier, Consumer<String> warnings) {
        Scope before = earlier == null ? Scope.WHOLE : earlier.run().scope();
        if (earlier != null && !before.simulated() && (options.bench == null || options.radio == null)) {
            throw new InputException(
                    earlier.dir() + ": was run on a bench, so give --radio and --bench again to resume it");
        }
        BenchFile bench = options.bench == null ? null : BenchFile.read(options.bench);
        boolean simulated = bench == null || bench.wiring() instanceof Wiring.Simulator;
        if (!simulated) {
            options.variant.requireUnused();
        }
        RunInputs inputs = new RunInputs(radio(options, earlier), suite(options, earlier));
        RadioDescription radio = inputs.radio().description();
        Variant variant = options.variant.variant(radio, before, warnings);
        String tags = options.tags.isEmpty() ? before.selection() : joined(options.tags);

        inputs.suite().warnings().forEach(warnings);
        new Selection(tags)
                .unknownTo(inputs.suite().scenarios())
                .forEach(unknown -> warnings.accept("no scenario has the tag or id " + unknown));
        String recorded = earlier == null ? NamedPlan.FULL.id() : earlier.run().planName();
        NamedPlan name = options.plan == null ? NamedPlan.recorded(recorded) : options.plan;
        Plan plan = Plan.of(inputs.suite(), radio, name, tags);
        if (recorded.equals(PlanRecord.SOAK)) {
            plan = plan.asSoak();
        }
        List<String> changes = inputs.suite().changes();
        if (!changes.isEmpty()) {
            StepCheck.require(plan.scenarios());
        }
        if (options.shard != null) {
            plan = part(plan, radio, options.shard);
        } else if (before.shard() != null) {
            plan = plan.part(radio, before.shard().index(), before.shard().count());
        }
        long seed = Objects.requireNonNullElse(
                options.seed, earlier == null ? DEFAULT_SEED : earlier.run().seed());
        boolean strict = options.strict || before.strict();
        return new RunRequest(
                inputs,
                bench,
                plan,
                seed,
                new Scope(simulated, variant.faultNames(), tags, changes, strict, plan.shard(), variant.styleNames()));
    }

    /** The same radio and bench, for all of a soak's sequence. */
    RunRequest asSoak(Suite drawn) {
        return new RunRequest(
                new RunInputs(inputs.radio(), drawn),
                bench,
                Plan.of(drawn, radio(), NamedPlan.FULL, "").asSoak(),
                seed,
                new Scope(scope.simulated(), scope.faults(), "", drawn.changes(), false, null, scope.styles()));
    }

    RadioDescription radio() {
        return inputs.radio().description();
    }

    ControlsDriver.Kind controls() {
        return bench == null || scope.simulated()
                ? ControlsDriver.Kind.SENTENCES
                : bench.controls().kind();
    }

    Variant variant() {
        return Variant.named(scope.faults(), scope.styles());
    }

    /** The radio, and what sets this run of it apart. */
    String describe() {
        RadioDescription radio = radio();
        return radio.name()
                + (radio.firmware().isEmpty() ? "" : ", firmware " + radio.firmware())
                + (scope.simulated() ? " (simulated)" : "")
                + (scope.faults().isEmpty() ? "" : ", with the faults " + String.join(", ", scope.faults()))
                + (scope.styles().isEmpty() ? "" : ", in the styles " + String.join(", ", scope.styles())) + ", seed "
                + seed
                + (plan.isFull() ? "" : ", " + plan.whole().name() + " plan");
    }

    /** The planned scenarios that have no result yet, or are to have another. */
    List<Scenario> lacking(List<Result> results, Set<String> redo) {
        Set<String> done = results.stream().map(Result::id).collect(Collectors.toSet());
        return plan.scenarios().stream()
                .filter(scenario -> redo.contains(scenario.id()) || !done.contains(scenario.id()))
                .toList();
    }

    void storeIn(RunWriter writer) {
        inputs.storeIn(writer);
        if (bench != null) {
            writer.storeInput(RunInputs.BENCH, bench.source().text().getBytes(StandardCharsets.UTF_8));
        }
    }

    /** Refuses to add to a run whose record would then misstate how some of its results came about. */
    void requireSameAs(RunFolder earlier) {
        earlier.run().differenceFrom(start()).ifPresent(conflict -> {
            throw new InputException(earlier.dir() + ": cannot be resumed, as " + conflict);
        });
    }

    /** Begins the record in a new folder; without one, under {@code reports}. */
    RunWriter create(@Nullable Path target) {
        Run run = start();
        return RunWriter.create(target == null ? Path.of("reports", run.id()) : target, run);
    }

    /** The record of this job as it starts now. */
    Run start() {
        return Run.suite(
                        Harness.version(),
                        seed,
                        inputs.declared(),
                        BenchRecords.of(bench),
                        scope,
                        inputs.fingerprints(),
                        plan.ids())
                .following(plan.whole());
    }

    private static RadioFile radio(RunOptions options, @Nullable RunFolder earlier) {
        return options.radio == null && earlier != null
                ? RunInputs.radioOf(earlier)
                : RadioFile.load(Objects.requireNonNullElse(options.radio, RadioFile.DEFAULT));
    }

    private static Suite suite(RunOptions options, @Nullable RunFolder earlier) {
        if (options.features != null) {
            return Suite.read(options.features);
        }
        boolean own =
                earlier != null && !earlier.run().scope().changedFeatures().isEmpty();
        return earlier != null && own ? RunInputs.suiteOf(earlier) : Suite.published();
    }

    private static String joined(List<String> expressions) {
        return expressions.size() == 1
                ? expressions.get(0).strip()
                : expressions.stream().collect(Collectors.joining(") and (", "(", ")"));
    }

    private static Plan part(Plan plan, RadioDescription radio, String shard) {
        Matcher numbers = SHARD.matcher(shard.strip());
        int index = numbers.matches() ? Integer.parseInt(numbers.group(1)) : 0;
        if (index < 1 || index > Integer.parseInt(numbers.group(2))) {
            throw new InputException("--shard takes I/N with I from 1 to N and N up to 999, such as 2/3, but got "
                    + Spelling.quoted(shard));
        }
        return plan.part(radio, index, Integer.parseInt(numbers.group(2)));
    }
}

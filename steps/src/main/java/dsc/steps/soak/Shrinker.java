package dsc.steps.soak;

import dsc.evidence.Result;
import dsc.steps.runner.Runner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** Finds a short sequence in which the same scenario fails again. Each trial starts from RESET. */
public final class Shrinker {
    /** Enough repeats to wrap a counter of eight bits. */
    private static final int MOST_REPEATS = 300;

    /** All trials together play at most this many times the sequence, and the repeats. */
    private static final int BUDGET_FACTOR = 4;

    private final SoakSequence whole;
    private final SoakFailure failure;
    private final Supplier<Runner> runners;
    private SoakScenario failing;
    private List<SoakScenario> history;
    private int budget;

    private Shrinker(SoakSequence whole, int index, SoakFailure failure, Supplier<Runner> runners) {
        this.whole = whole;
        this.failure = failure;
        this.runners = runners;
        failing = whole.scenarios().get(index);
        history = whole.scenarios().subList(0, index);
        budget = BUDGET_FACTOR * (index + MOST_REPEATS);
    }

    /** @param runners gives one for each trial */
    public static Optional<Shrinker> ofFirstFailure(
            SoakSequence whole, List<Result> results, Supplier<Runner> runners) {
        Map<String, SoakFailure> failures = new HashMap<>();
        results.forEach(result -> SoakFailure.in(result).ifPresent(found -> failures.put(result.id(), found)));
        for (int index = 0; index < whole.scenarios().size(); index++) {
            SoakFailure found = failures.get(whole.scenarios().get(index).id());
            if (found != null) {
                return Optional.of(new Shrinker(whole, index, found, runners));
            }
        }
        return Optional.empty();
    }

    /** The shortest sequence that was seen to fail. */
    public SoakSequence shortest() {
        return sequence(history, failing);
    }

    /** Tries shorter sequences until none is left to try, the budget is spent, or a runner is stopped. */
    public void shorten() {
        // Most faults need little history, and a recent one; those that count need much, but not a certain one.
        if (!keepRecent(0, 8) && !repeat(3) && !repeat(MOST_REPEATS)) {
            keepRecent(16, history.size() - 1);
        }
        dropHistory();
        for (int group = failing.groups().size() - 1; group >= 0; group--) {
            if (failing.groups().get(group).optional()) {
                keepIfFailing(history, failing.without(group));
            }
        }
    }

    private boolean keepRecent(int fewest, int most) {
        for (int count = fewest; count <= Math.min(most, history.size()); count = Math.max(1, 2 * count)) {
            if (keepIfFailing(history.subList(history.size() - count, history.size()), failing)) {
                return true;
            }
        }
        return false;
    }

    private boolean repeat(int times) {
        if (times > budget) {
            return false;
        }
        budget -= times;
        OptionalInt row = failureIn(sequence(List.of(), failing.repeated(times)), 0);
        row.ifPresent(before -> {
            history = List.of();
            failing = failing.repeated(before + 1);
        });
        return row.isPresent();
    }

    /** Takes out ever smaller runs of scenarios, as delta debugging does. */
    private void dropHistory() {
        for (int run = Integer.highestOneBit(Math.max(1, history.size() - 1)); run >= 1; run /= 2) {
            int from = 0;
            while (from < history.size()) {
                List<SoakScenario> rest = new ArrayList<>(history);
                rest.subList(from, Math.min(from + run, rest.size())).clear();
                if (!keepIfFailing(rest, failing)) {
                    from += run;
                }
            }
        }
    }

    private boolean keepIfFailing(List<SoakScenario> before, SoakScenario last) {
        SoakSequence candidate = sequence(before, last);
        if (candidate.length() > budget) {
            return false;
        }
        budget -= candidate.length();
        boolean fails = failureIn(candidate, before.size()).isPresent();
        if (fails) {
            history = before;
            failing = last;
        }
        return fails;
    }

    /** How many scenarios came before the first that shows the failure, of those from {@code first} on. */
    private OptionalInt failureIn(SoakSequence sequence, int first) {
        Runner runner = runners.get();
        // The opening scenario is no part of the count.
        AtomicInteger played = new AtomicInteger(-1);
        AtomicInteger found = new AtomicInteger(-1);
        runner.run(sequence.suite().scenarios(), finished -> {
            int before = played.getAndIncrement();
            if (before >= first && failure.showsIn(finished.summary())) {
                found.set(before);
                runner.stop();
            }
        });
        if (runner.stopped() && found.get() < 0) {
            budget = 0;
        }
        return found.get() < 0 ? OptionalInt.empty() : OptionalInt.of(found.get());
    }

    private SoakSequence sequence(List<SoakScenario> before, SoakScenario last) {
        List<SoakScenario> all = new ArrayList<>(before);
        all.add(last);
        return whole.with(all);
    }
}

package dsc.steps.runner;

import dsc.bench.radio.RadioDescription;
import dsc.evidence.PlanRecord;
import dsc.evidence.Scope;
import dsc.steps.runner.suite.Applicability;
import dsc.steps.runner.suite.NamedPlan;
import dsc.steps.runner.suite.PublishedFeatures;
import dsc.steps.runner.suite.Scenario;
import dsc.steps.runner.suite.Selection;
import dsc.steps.runner.suite.Shards;
import dsc.steps.runner.suite.Suite;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The scenarios that must each have a result in a run.
 *
 * @param shard null when the run is not split
 * @param whole the named plan, of which a selection or a shard is a part
 */
public record Plan(List<Scenario> scenarios, Scope.@Nullable Shard shard, PlanRecord whole) {

    /** Those of a named plan's scenarios that a tag expression selects. */
    public static Plan of(Suite suite, RadioDescription radio, NamedPlan name, String tags) {
        List<Scenario> all = name.scenarios(suite, radio);
        List<PlanRecord.Due> due = all.stream()
                .filter(scenario -> !scenario.tags().advisory()
                        && Applicability.exclusion(scenario, radio).isEmpty())
                .map(scenario -> new PlanRecord.Due(
                        scenario.id(), scenario.title(), scenario.tags().clauses()))
                .toList();
        boolean published = suite.files().containsAll(PublishedFeatures.files());
        return new Plan(
                new Selection(tags).from(all),
                null,
                new PlanRecord((published ? "" : PlanRecord.CUSTOM) + name.id(), due));
    }

    public Plan asSoak() {
        return new Plan(scenarios, shard, new PlanRecord(PlanRecord.SOAK, whole.scenarios()));
    }

    public boolean isFull() {
        return NamedPlan.recorded(whole.name()) == NamedPlan.FULL;
    }

    /** One of {@code count} parts of this plan, counted from 1. */
    public Plan part(RadioDescription radio, int index, int count) {
        return new Plan(Shards.part(scenarios, radio, index, count), new Scope.Shard(index, count, ids()), whole);
    }

    public List<String> ids() {
        return scenarios.stream().map(Scenario::id).toList();
    }
}

package dsc.steps.runner;

import dsc.bench.radio.RadioDescription;
import dsc.evidence.Scope;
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
 */
public record Plan(List<Scenario> scenarios, Scope.@Nullable Shard shard) {
    /** The radio's scenarios that a tag expression selects. */
    public static Plan of(Suite suite, RadioDescription radio, String tags) {
        return new Plan(new Selection(tags).from(suite.scenariosFor(radio)), null);
    }

    /** One of {@code count} parts of this plan, counted from 1. */
    public Plan part(RadioDescription radio, int index, int count) {
        return new Plan(Shards.part(scenarios, radio, index, count), new Scope.Shard(index, count, ids()));
    }

    public List<String> ids() {
        return scenarios.stream().map(Scenario::id).toList();
    }
}

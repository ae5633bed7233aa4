package dsc.cli.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.bench.radio.RadioDescription;
import dsc.cli.run.Simulation;
import dsc.evidence.Result;
import dsc.evidence.StandingFaults;
import dsc.evidence.Verdict;
import dsc.simulator.fault.Fault;
import dsc.simulator.fault.Faults;
import dsc.steps.runner.Runner;
import dsc.steps.runner.suite.NamedPlan;
import dsc.steps.runner.suite.Scenario;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * The approval plan catches four in five of the faults that the full plan catches on a class D radio. To save time only the faults
 * of VHF radios are tried, on the scenarios of their own clauses; {@code -Ddsc.wholePlans=true} tries all on all.
 */
@EnabledIfSystemProperty(named = "dsc.realParts", matches = "true")
class ApprovalShareTest {
    private static final RadioDescription RADIO = Bench.builtIn("vhf-class-d");

    @Test
    void approvalCatchesFourFaultsInFive() {
        List<Scenario> approval = NamedPlan.APPROVAL.scenarios(Bench.SUITE, RADIO);
        List<Scenario> others = Bench.playableOn(RADIO).stream()
                .filter(scenario -> !approval.contains(scenario))
                .toList();
        List<Fault> faults = Faults.all().stream()
                .filter(fault ->
                        Boolean.getBoolean("dsc.wholePlans") || fault.radio().contains("vhf-"))
                .toList();
        List<Fault> missed =
                faults.stream().filter(fault -> !catches(approval, fault)).toList();
        List<String> left = missed.stream()
                .filter(fault -> catches(others, fault))
                .map(Fault::name)
                .toList();

        int caught = faults.size() - missed.size();
        System.out.println("The approval plan catches " + caught + " of " + (caught + left.size())
                + " faults, and leaves " + left);
        assertThat(caught)
                .as("it leaves %s", left)
                .isGreaterThanOrEqualTo(4 * left.size())
                .isPositive();
    }

    private static boolean catches(List<Scenario> scenarios, Fault fault) {
        Map<Boolean, List<Scenario>> own = scenarios.stream()
                .filter(Bench::canFail)
                .collect(Collectors.partitioningBy(
                        scenario -> fault.breaksAnyOf(scenario.tags().values("clause"))));
        return fails(own.get(true), fault) || (Boolean.getBoolean("dsc.wholePlans") && fails(own.get(false), fault));
    }

    private static boolean fails(List<Scenario> scenarios, Fault fault) {
        List<Result> results = new CopyOnWriteArrayList<>();
        Runner runner = new Simulation(RADIO, Set.of(fault)).runner(1);
        runner.run(scenarios, played -> {
            results.add(played.summary());
            if (played.verdict() == Verdict.FAIL) {
                runner.stop();
            }
        });
        return StandingFaults.addedTo(results).stream().anyMatch(result -> result.verdict() == Verdict.FAIL);
    }
}

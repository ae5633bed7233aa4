package dsc.steps.runner.suite;

import dsc.bench.radio.RadioDescription;
import dsc.protocol.Band;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Splits a plan among benches. The expected durations come from the text of the scenarios alone, so
 * that every bench arrives at the same split without asking the others.
 */
public final class Shards {
    private static final Pattern TIME =
            Pattern.compile("(\\d{1,6}(?:\\.\\d+)?) ?(s|seconds?|min|minutes?|h|hours?)\\b");

    private Shards() {}

    private record Weighed(Scenario scenario, double seconds) {}

    /**
     * The scenarios of one shard, in their order.
     *
     * @param index from 1 to {@code count}
     */
    public static List<Scenario> part(List<Scenario> plan, RadioDescription radio, int index, int count) {
        // Long, short and inapplicable scenarios are each dealt out apart. Otherwise a day's wait,
        // which simulated time skips, would be all that its shard gets.
        Map<Integer, List<Weighed>> kinds = new TreeMap<>();
        for (Scenario scenario : plan) {
            boolean applies = Applicability.exclusion(scenario, radio).isEmpty();
            int kind = !applies ? 2 : scenario.tags().has("long") ? 1 : 0;
            kinds.computeIfAbsent(kind, k -> new ArrayList<>())
                    .add(new Weighed(scenario, applies ? expectedSeconds(scenario, radio.band()) : 1));
        }
        Set<String> ours = new HashSet<>();
        for (List<Weighed> kind : kinds.values()) {
            double[] loads = new double[count];
            kind.sort(Comparator.comparingDouble(Weighed::seconds).reversed());
            for (Weighed next : kind) {
                int lightest = lightest(loads);
                loads[lightest] += next.seconds();
                if (lightest == index - 1) {
                    ours.add(next.scenario().id());
                }
            }
        }
        return plan.stream().filter(scenario -> ours.contains(scenario.id())).toList();
    }

    /** The times that the steps name, and for each step about the length of a call. */
    static double expectedSeconds(Scenario scenario, Band band) {
        double seconds = 0;
        for (Scenario.Line step : scenario.steps()) {
            seconds += (band == Band.VHF ? 2 : 8) + secondsNamed(step.text());
        }
        return seconds;
    }

    static double secondsNamed(String step) {
        return TIME.matcher(step)
                .results()
                .mapToDouble(time -> Double.parseDouble(time.group(1))
                        * switch (time.group(2).charAt(0)) {
                            case 'h' -> 3600;
                            case 'm' -> 60;
                            default -> 1;
                        })
                .sum();
    }

    private static int lightest(double[] loads) {
        int lightest = 0;
        for (int i = 1; i < loads.length; i++) {
            if (loads[i] < loads[lightest]) {
                lightest = i;
            }
        }
        return lightest;
    }
}

package dsc.steps.runner.suite;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The order for a bench that is worked by hand: hand work in blocks, and the long waits between them. */
public final class AttendedOrder {
    /** Enough to show that the bench works before it is left alone, and early enough for a day's wait to end next morning. */
    private static final double FIRST_BLOCK_S = 3600;

    private static final double LONG_WAIT_S = 1800;

    private AttendedOrder() {}

    public static List<Scenario> of(List<Scenario> scenarios) {
        Map<Boolean, List<Scenario>> waits = scenarios.stream()
                .collect(Collectors.partitioningBy(scenario -> Effort.longestWaitS(scenario) >= LONG_WAIT_S));
        List<Scenario> order = keepingSettings(Objects.requireNonNull(waits.get(false)));
        int first = 0;
        for (double seconds = 0; first < order.size() && seconds < FIRST_BLOCK_S; first++) {
            seconds += Effort.seconds(order.get(first));
        }
        order.addAll(first, Objects.requireNonNull(waits.get(true)));
        return order;
    }

    /** Scenarios that rest on the same settings follow the first of them, so that nothing is put back between. */
    private static List<Scenario> keepingSettings(List<Scenario> scenarios) {
        Map<List<String>, List<Scenario>> groups = new LinkedHashMap<>();
        for (Scenario scenario : scenarios) {
            List<String> settings = Effort.settings(scenario);
            groups.computeIfAbsent(settings.isEmpty() ? List.of(scenario.id()) : settings, key -> new ArrayList<>())
                    .add(scenario);
        }
        return groups.values().stream().flatMap(List::stream).collect(Collectors.toCollection(ArrayList::new));
    }
}

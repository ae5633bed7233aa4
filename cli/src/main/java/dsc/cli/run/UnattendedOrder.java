package dsc.cli.run;

import dsc.bench.radio.CallKind;
import dsc.protocol.Call;
import java.util.Comparator;
import java.util.List;

/**
 * The order for a radio that nobody returns to standby. A call that it does not answer stays open, and it may then
 * answer no other by itself (M.493-16 A4 §3.2.1.2), so the scenarios that need an answer go first.
 */
final class UnattendedOrder {
    private UnattendedOrder() {}

    static List<Rehearsal.Estimate> of(List<Rehearsal.Estimate> estimates) {
        return estimates.stream()
                .sorted(Comparator.comparing(
                        Rehearsal.Estimate::traffic,
                        Comparator.comparing((Rehearsal.Traffic traffic) ->
                                        traffic.heard().isEmpty())
                                .thenComparing(Rehearsal.Traffic::leftOpen)
                                // Another radio may keep open a call that the simulated one drops.
                                .thenComparingInt(traffic ->
                                        traffic.sent().size() - traffic.heard().size())
                                .thenComparingInt(traffic -> traffic.sent().stream()
                                        .mapToInt(UnattendedOrder::disturbance)
                                        .max()
                                        .orElse(0))))
                .toList();
    }

    private static int disturbance(Call call) {
        return switch (CallKind.of(call)) {
            case TEST, POLL, POSITION_REQUEST -> 0;
            case DISTRESS_ALERT, DISTRESS_ACK, RELAY, RELAY_ACK -> 2;
            default -> 1;
        };
    }
}

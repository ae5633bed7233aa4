package dsc.evidence.station;

import dsc.evidence.CallRecord;
import dsc.evidence.Check;
import dsc.evidence.Result;
import dsc.evidence.SlotRecord;
import dsc.evidence.Verdict;
import dsc.evidence.station.StationAudit.RuleCount;
import java.time.Instant;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Takes the calls of a check one by one, keeps none of them, and judges their stations. */
public final class StationTally {
    private final Map<String, StationEvidence> stations = new HashMap<>();
    private final StationEvidence unknownSenders = new StationEvidence();
    private final Map<String, RuleCount> rules = new TreeMap<>();
    private final Map<List<String>, List<String>> ruleLists = new HashMap<>();
    private final Set<Long> spoiltCalls = new HashSet<>();
    private final SlotLosses ofAll = new SlotLosses();
    private @Nullable Instant first;
    private @Nullable Instant last;

    /** Passes over what is no judged call. */
    public void add(Result result) {
        if (result.calls().isEmpty() || !(result.verdict().judged() || result.verdict() == Verdict.INCONCLUSIVE)) {
            return;
        }
        result.checks().stream()
                .collect(Collectors.toMap(
                        Check::rule, check -> check, BinaryOperator.minBy(Comparator.comparing(Check::verdict))))
                .values()
                .forEach(this::count);
        Instant heard = result.heard();
        if (heard != null) {
            first = first == null || heard.isBefore(first) ? heard : first;
            last = last == null || heard.isAfter(last) ? heard : last;
        }
        StationEvidence station = result.station().isEmpty()
                ? unknownSenders
                : stations.computeIfAbsent(result.station(), identity -> new StationEvidence());
        station.add(result, list -> ruleLists.computeIfAbsent(list, same -> list));
        CallRecord call = result.calls().get(0);
        // Without its end, a call's length is not known, nor which slot is which.
        if (call.ecc() != null && !isCopy(call)) {
            station.addSlots(result, ofAll);
        }
    }

    public StationAudit audit() {
        List<StationVerdict> verdicts = stations.entrySet().stream()
                .map(station -> station.getValue().verdict(station.getKey(), ofAll, this::clause))
                .sorted(Comparator.comparing(StationVerdict::verdict)
                        .thenComparing(station -> -station.broken().stream()
                                .mapToInt(BrokenRule::calls)
                                .max()
                                .orElse(0))
                        .thenComparing(StationVerdict::identity))
                .toList();
        return new StationAudit(
                verdicts, unknownSenders.verdict("", ofAll, this::clause), List.copyOf(rules.values()), first, last);
    }

    /** Two calls never have the very same noise, but a file that was copied does, and is no new evidence. */
    private boolean isCopy(CallRecord call) {
        long print =
                (long) call.slots().hashCode() << Integer.SIZE ^ Objects.hash(call.startS(), call.baud(), call.yHz());
        return call.slots().stream().anyMatch(SlotRecord::wrong) && !spoiltCalls.add(print);
    }

    private void count(Check check) {
        RuleCount rule = rules.computeIfAbsent(
                check.rule(), id -> new RuleCount(id, check.clause(), true, new EnumMap<>(Verdict.class), ""));
        rule.calls().merge(check.verdict(), 1, Integer::sum);
        String why = check.verdict() == Verdict.NOT_RUN && rule.whyNotAssessed().isEmpty()
                ? check.observed()
                : rule.whyNotAssessed();
        rules.put(
                rule.rule(),
                new RuleCount(
                        rule.rule(),
                        rule.clause(),
                        rule.sameClause() && rule.clause().equals(check.clause()),
                        rule.calls(),
                        why));
    }

    private String clause(String rule) {
        RuleCount counted = rules.get(rule);
        return counted == null ? "" : counted.clause();
    }
}

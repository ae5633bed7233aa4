package dsc.evidence.station;

import dsc.evidence.Counts;
import dsc.evidence.Text;
import dsc.evidence.Verdict;
import java.util.List;

/**
 * The verdict on one station, from all of its calls.
 *
 * @param identity empty for the calls whose sender is in doubt
 * @param undecided the rules that none of its calls showed to hold
 */
public record StationVerdict(
        String identity, Verdict verdict, Counts calls, List<BrokenRule> broken, List<String> undecided) {
    public String flagState() {
        return FlagStates.of(identity);
    }

    /** Such as {@code 2 of 5 calls}. */
    public String howOften(BrokenRule rule) {
        return rule.calls() + " of " + Text.count(calls.total(), "call");
    }
}

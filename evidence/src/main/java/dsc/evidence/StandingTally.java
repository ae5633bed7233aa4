package dsc.evidence;

import java.util.List;

/**
 * What the standing checks found in one scenario. It has no part in that scenario's verdict.
 *
 * @param calls how many of the radio's calls were judged
 * @param undecided how many of them the link left in doubt
 */
public record StandingTally(int calls, int undecided, List<Breach> breaches) {
    public StandingTally {
        breaches = List.copyOf(breaches);
    }

    /**
     * A rule that was broken.
     *
     * @param id of the result that stands for it; see {@link StandingFaults}
     * @param calls how many calls broke it
     */
    public record Breach(String id, String title, boolean advisory, int calls, Check first, FeatureLine source) {}
}

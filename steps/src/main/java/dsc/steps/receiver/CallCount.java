package dsc.steps.receiver;

import dsc.evidence.Curve;
import dsc.evidence.Verdict;
import dsc.protocol.text.Plain;
import org.apache.commons.math3.distribution.BetaDistribution;

/** How many calls were sent, and how many of them were lost. */
public record CallCount(int sent, int lost) {
    static final CallCount NONE = new CallCount(0, 0);

    private static final double TAIL = 0.025;

    /** Odds of 20 to 1 give a wrong decision in at most one count of 20, however often the count is looked at. */
    private static final double DECIDING_LOG_ODDS = Math.log(20);

    /** A receiver that loses this part of what it may is passed soonest. */
    private static final double GOOD_PART = 0.2;

    /** One that lies this part of the way from the limit to losing every call is failed soonest. */
    private static final double BAD_PART = 0.25;

    CallCount plus(boolean received) {
        return new CallCount(sent + 1, lost + (received ? 0 : 1));
    }

    /** Two of Wald's sequential tests, one for each side of the limit; INCONCLUSIVE while neither has decided. */
    Verdict against(double mostLost) {
        if (logOdds(GOOD_PART * mostLost, mostLost) >= DECIDING_LOG_ODDS) {
            return Verdict.PASS;
        }
        double bad = mostLost + BAD_PART * (1 - mostLost);
        return logOdds(bad, mostLost) >= DECIDING_LOG_ODDS ? Verdict.FAIL : Verdict.INCONCLUSIVE;
    }

    /** The per cent received, with the exact (Clopper-Pearson) 95 % bounds of a count whose size was fixed before. */
    public Curve.Point at(double x) {
        int received = sent - lost;
        double low =
                received == 0 ? 0 : new BetaDistribution(null, received, lost + 1).inverseCumulativeProbability(TAIL);
        double high =
                lost == 0 ? 1 : new BetaDistribution(null, received + 1, lost).inverseCumulativeProbability(1 - TAIL);
        return new Curve.Point(x, 100.0 * received / sent, 100 * low, 100 * high);
    }

    @Override
    public String toString() {
        return (sent - lost) + " of " + Plain.count(sent, "call") + " received";
    }

    private double logOdds(double share, double limit) {
        return lost * Math.log(share / limit) + (sent - lost) * Math.log((1 - share) / (1 - limit));
    }
}

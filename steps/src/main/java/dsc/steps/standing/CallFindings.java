package dsc.steps.standing;

import dsc.bench.RadioCall;
import dsc.evidence.Verdict;
import dsc.protocol.Edition;
import dsc.protocol.text.Plain;
import dsc.steps.ledger.Observation;
import java.util.EnumMap;
import java.util.Map;

/** What the standing checks make of one call: for each rule, its gravest objection. */
final class CallFindings {
    private final RadioCall heard;
    private final Edition edition;
    private final Map<StandingRule, Observation> objections = new EnumMap<>(StandingRule.class);

    CallFindings(RadioCall heard, Edition edition) {
        this.heard = heard;
        this.edition = edition;
    }

    void add(StandingRule rule, Observation made) {
        if (made.verdict() == Verdict.FAIL || made.verdict() == Verdict.INCONCLUSIVE) {
            objections.merge(rule, made, (first, next) -> next.verdict().compareTo(first.verdict()) < 0 ? next : first);
        }
    }

    /** @param subject where the edition lays it down; see {@link Edition#clause} */
    void broke(StandingRule rule, String subject, String expected, String observed) {
        add(
                rule,
                new Observation(
                        Verdict.FAIL,
                        Plain.word(rule),
                        edition.clause(subject),
                        expected,
                        observed,
                        heard.call().startS()));
    }

    Map<StandingRule, Observation> objections() {
        return objections;
    }
}

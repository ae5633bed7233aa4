package dsc.bench.control;

import java.util.List;
import java.util.Set;

/**
 * What a scenario is about to ask, so that a person need not be asked piecemeal or be taken by surprise. It changes
 * no request and no reply.
 *
 * @param questions those that follow the present one with nothing between
 * @param settings those that the scenario sets before it does anything else
 * @param timed the requests of its next step that has a time limit, which may be the present one; else none
 * @param limitS that limit
 * @param dueS the bench time at which it runs out; infinite until the step has begun
 */
public record Agenda(List<Request> questions, Set<Setting> settings, List<Request> timed, double limitS, double dueS) {
    public static final Agenda EMPTY = new Agenda(List.of(), Set.of(), List.of(), 0, Double.POSITIVE_INFINITY);

    /** Whether the present step's time limit is running. */
    public boolean running() {
        return Double.isFinite(dueS);
    }

    public Agenda withQuestions(List<Request> next) {
        return new Agenda(next, settings, timed, limitS, dueS);
    }
}

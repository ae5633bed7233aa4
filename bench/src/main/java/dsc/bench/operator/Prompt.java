package dsc.bench.operator;

import dsc.bench.control.Reply;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * One thing that the operator is asked.
 *
 * @param details lines under the headline: values to enter, or the choices
 * @param help what can be typed
 * @param reader makes a reply of a typed line; empty if it is no answer to this prompt
 * @param endsOnCall whether a call from the radio shows that the operator has done it
 */
record Prompt(
        String headline,
        List<String> details,
        String help,
        Function<String, Optional<Reply>> reader,
        boolean endsOnCall) {

    static Optional<Reply> ok(String value) {
        return Optional.of(new Reply(Reply.Status.OK, value));
    }
}

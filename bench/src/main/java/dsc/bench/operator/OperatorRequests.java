package dsc.bench.operator;

import dsc.bench.control.Controls.Waiting;
import dsc.bench.control.PanelValue;
import dsc.bench.control.Reply;
import dsc.bench.control.Request;
import dsc.bench.operator.Response.Action;
import dsc.protocol.text.Plain;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** Puts a scenario's requests to a person, unless the reply is known already. */
final class OperatorRequests {
    private final Prompter prompter;
    private final RadioState state;
    private final KnownLimits limits;
    private final BiFunction<Prompt, Waiting, Response> put;
    private final Function<Response, Reply> breakOff;

    /** The replies that a form has given to questions that are still to come. */
    private final Map<Request, Reply> answered = new HashMap<>();

    /** @param breakOff takes a response that ends the scenario or the run */
    OperatorRequests(
            Prompter prompter,
            RadioState state,
            Set<Lack> lacks,
            BiFunction<Prompt, Waiting, Response> put,
            Function<Response, Reply> breakOff) {
        this.prompter = prompter;
        this.state = state;
        this.put = put;
        this.breakOff = breakOff;
        limits = new KnownLimits(lacks);
    }

    void scenarioBegins() {
        limits.scenarioBegins();
        answered.clear();
    }

    void forgetThisScenario() {
        limits.forgetThisScenario();
    }

    Reply ask(Request request, Waiting bench) {
        if (request instanceof Request.Change change && state.holds(change, prompter.nowS(bench))) {
            return Reply.DONE;
        }
        return Optional.ofNullable(answered.remove(request))
                .or(() -> limits.known(request))
                .orElseGet(() -> request instanceof Request.Read || request instanceof Request.Inspect
                        ? question(request, bench)
                        : instruct(request, bench));
    }

    private Reply instruct(Request request, Waiting bench) {
        Instruction step = prompter.instruction(
                request, !state.alertMayRun() && !bench.agenda().running());
        state.asking(request);
        Response response = put.apply(step, bench);
        remember(request, response.action());
        PanelValue words = new PanelValue.Text(response.words());
        Reply reply =
                switch (response.action()) {
                    case DONE -> new Reply(Reply.Status.OK, words, response.retries());
                    case WARNING -> new Reply(Reply.Status.WARNED, words, response.retries());
                    case NO, NEVER -> new Reply(Reply.Status.REFUSED, words, response.retries());
                    case CANNOT -> KnownLimits.unable(request);
                    default -> breakOff.apply(response);
                };
        state.answered(request, reply, prompter.nowS(bench));
        return reply;
    }

    private Reply question(Request request, Waiting bench) {
        List<Request> all = Stream.concat(Stream.of(request), bench.agenda().questions().stream())
                .filter(one -> limits.known(one).isEmpty())
                .distinct()
                .toList();
        all.forEach(state::asking);
        Form form = prompter.form(all);
        Response response = put.apply(form, bench);
        if (response.action() != Action.DONE) {
            return breakOff.apply(response);
        }
        for (Request one : all) {
            Reply reply = form.reply(one, response.answers());
            if (!reply.ok()) {
                remember(one, Action.CANNOT);
            }
            int retries = one.equals(request) ? response.retries() : 0;
            answered.put(one, reply.ok() ? new Reply(reply.status(), reply.value(), retries) : KnownLimits.unable(one));
        }
        return Optional.ofNullable(answered.remove(request)).orElseThrow();
    }

    private void remember(Request request, Action action) {
        if (limits.note(request, action)) {
            prompter.tell("You will not be asked this again in this run."
                    + Lack.of(request)
                            .map(lack -> " For later runs, add \"" + Plain.word(lack)
                                    + "\" to lacks under [controls] in the bench file.")
                            .orElse(""));
        }
    }
}

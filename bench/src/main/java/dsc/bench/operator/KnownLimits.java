package dsc.bench.operator;

import dsc.bench.control.Draft;
import dsc.bench.control.Key;
import dsc.bench.control.PanelValue;
import dsc.bench.control.Reply;
import dsc.bench.control.Request;
import dsc.bench.operator.Response.Action;
import dsc.protocol.notation.CallField;
import dsc.protocol.notation.CallSpec;
import dsc.protocol.notation.CallValue;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What the radio or the bench cannot do, as the bench file or the operator has said. It is asked once. */
final class KnownLimits {
    /** Whether a radio offers any other key depends on what it is doing at the time. */
    private static final Set<Key> FUNCTIONS = Set.of(
            Key.HOLD,
            Key.SELECT,
            Key.PROPOSE,
            Key.PROPOSE_MODE,
            Key.REFUSE,
            Key.MENU,
            Key.VOICE,
            Key.TUNE,
            Key.TEST_SIGNAL);

    private static final String AS_BEFORE = "as the operator said before";

    private final Set<Lack> declared;
    private final Map<Request, Action> said = new HashMap<>();
    private final Set<Request> inThisScenario = new HashSet<>();

    KnownLimits(Set<Lack> declared) {
        this.declared = declared;
    }

    /** Whether a radio that lacks this once lacks it always. */
    static boolean lasting(Request request) {
        if (request instanceof Request.Press press) {
            return FUNCTIONS.contains(press.function());
        }
        return request instanceof Request.Compose compose
                ? compose.draft() != Draft.AMEND
                : !(request instanceof Request.Inspect);
    }

    /** Why a scenario cannot run when the operator cannot do this. */
    static Reply unable(Request request) {
        String why = Lack.of(request)
                .map(lack -> "it needs " + lack.words())
                .orElse(
                        request instanceof Request.Read
                                ? "it needs something that this radio has no way to show"
                                : "it needs a step that the operator has no means for");
        return new Reply(Reply.Status.UNAVAILABLE, why);
    }

    /** The reply that is known without asking. */
    Optional<Reply> known(Request request) {
        // A scenario that judges whether the radio takes a position by hand must still find that out.
        boolean judged = request instanceof Request.Change change && change.afresh();
        if (!judged && Lack.of(request).filter(declared::contains).isPresent()) {
            return Optional.of(unable(request));
        }
        Action action = said.get(kindOf(request));
        if (action == null || (action == Action.NO && judged)) {
            return Optional.empty();
        }
        inThisScenario.add(kindOf(request));
        return Optional.of(action == Action.CANNOT ? unable(request) : new Reply(Reply.Status.REFUSED, AS_BEFORE));
    }

    /** Tells whether it is remembered. */
    boolean note(Request request, Action action) {
        boolean remembered = action == Action.NEVER
                || action == Action.CANNOT
                || (action == Action.NO && request instanceof Request.Change change && !change.afresh());
        if (remembered) {
            said.put(kindOf(request), action);
            inThisScenario.add(kindOf(request));
        }
        return remembered;
    }

    void scenarioBegins() {
        inThisScenario.clear();
    }

    /** The slip may have been one of these answers. */
    void forgetThisScenario() {
        said.keySet().removeAll(inThisScenario);
    }

    /** The request without the identities, positions and channels that differ from one scenario to the next. */
    private static Request kindOf(Request request) {
        if (request instanceof Request.Press press) {
            boolean reason = press.argument().as(CallValue.Symbol.class).isPresent();
            return reason
                    ? new Request.Press(press.function(), press.argument(), false)
                    : new Request.Press(press.function());
        }
        if (request instanceof Request.Change change) {
            boolean varies = change.value() instanceof PanelValue.Fix
                    || change.value().as(CallValue.Identity.class).isPresent();
            return new Request.Change(change.setting(), varies ? PanelValue.Text.EMPTY : change.value());
        }
        if (request instanceof Request.Compose compose) {
            List<CallSpec.Entry> entries = compose.call().entries().stream()
                    .filter(entry -> entry.field() != CallField.ADDRESS && entry.field() != CallField.DISTRESS_ID)
                    .toList();
            return new Request.Compose(compose.draft(), new CallSpec(entries), compose.send());
        }
        return request instanceof Request.Read read ? new Request.Read(read.readout()) : request;
    }
}

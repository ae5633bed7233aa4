package dsc.bench.control;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** One request in the published vocabulary, which the control sentences and an external command share. */
public record Order(String verb, String item, String value) {
    /** The reply to an inspection from what has no eyes. */
    public static final Reply NO_INSPECTOR =
            new Reply(Reply.Status.UNAVAILABLE, "it needs an operator to inspect the radio");

    /**
     * Spells a request out, and gives the reply to its last order or to the first that is not OK.
     *
     * @return empty for an inspection, which has no order
     */
    public static Optional<Reply> carryOut(Request request, Function<Order, Reply> say) {
        if (request instanceof Request.Press press) {
            String verb = press.stopAtWarning() ? "TRY" : "PRESS";
            return Optional.of(say.apply(new Order(verb, press.key().name(), press.argument())));
        }
        if (request instanceof Request.Change change) {
            return Optional.of(say.apply(new Order("SET", change.setting().name(), change.value())));
        }
        if (request instanceof Request.Read read) {
            return Optional.of(say.apply(new Order("READ", read.readout().name(), "")));
        }
        return request instanceof Request.Compose compose ? Optional.of(compose(compose, say)) : Optional.empty();
    }

    /**
     * Reads an answer to this order; empty if the status is none of OK, WARN, NO and NA.
     *
     * @param who what answered, such as {@code the firmware}
     */
    public Optional<Reply> reply(String who, String status, String text) {
        return switch (status) {
            case "OK" -> Optional.of(new Reply(Reply.Status.OK, text));
            case "WARN" -> Optional.of(new Reply(Reply.Status.WARNED, text));
            case "NO" -> Optional.of(new Reply(Reply.Status.REFUSED, text));
            case "NA" -> Optional.of(new Reply(Reply.Status.UNAVAILABLE, who + " cannot do " + verb + " " + item));
            default -> Optional.empty();
        };
    }

    public List<String> words() {
        return List.of(verb, item, value);
    }

    private static Reply compose(Request.Compose compose, Function<Order, Reply> say) {
        Reply reply = say.apply(new Order("DRAFT", compose.draft().name(), ""));
        for (Request.Entered entered : compose.entries()) {
            if (reply.status() == Reply.Status.OK) {
                reply = say.apply(new Order("ENTER", entered.entry().name(), entered.value()));
            }
        }
        boolean send = reply.status() == Reply.Status.OK && compose.send();
        return send ? say.apply(new Order("PRESS", Key.SEND.name(), "")) : reply;
    }
}

package dsc.bench.control;

import dsc.protocol.Band;
import dsc.protocol.notation.CallSpec;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** One request in the published vocabulary, which the control sentences and an external command share. */
record Order(String verb, String item, String value) {
    /** The reply to an inspection from what has no eyes. */
    static final Reply NO_INSPECTOR = new Reply(Reply.Status.UNAVAILABLE, "it needs an operator to inspect the radio");

    /** A request spelt out. */
    static List<Order> of(Request request) {
        if (request instanceof Request.Press press) {
            String verb = press.stopAtWarning() ? "TRY" : "PRESS";
            return List.of(
                    new Order(verb, press.function().name(), press.argument().text()));
        }
        if (request instanceof Request.Change change) {
            return List.of(
                    new Order("SET", change.setting().name(), change.value().text()));
        }
        if (request instanceof Request.Read read) {
            return List.of(new Order("READ", read.readout().name(), ""));
        }
        if (request instanceof Request.Inspect inspect) {
            return List.of(new Order("INSPECT", inspect.question(), String.join("|", inspect.choices())));
        }
        Request.Compose compose = (Request.Compose) request;
        List<Order> orders =
                new ArrayList<>(List.of(new Order("DRAFT", compose.draft().name(), "")));
        for (CallSpec.Entry entry : compose.call().entries()) {
            orders.add(new Order(
                    "ENTER",
                    entry.field().controlName().orElseThrow(),
                    entry.value().text()));
        }
        if (compose.send()) {
            orders.add(new Order("PRESS", Key.SEND.name(), ""));
        }
        return orders;
    }

    /** Gives the reply to a request's last order, or to the first that is not OK. */
    static Reply carryOut(Request request, Band band, Function<Order, Reply> say) {
        Iterator<Order> orders = of(request).iterator();
        Reply reply = say.apply(orders.next());
        while (reply.ok() && orders.hasNext()) {
            reply = say.apply(orders.next());
        }
        return Reply.of(request, band, reply.status(), reply.text(), 0);
    }

    /**
     * Reads an answer to this order; empty if the status is none of OK, WARN, NO and NA.
     *
     * @param who what answered, such as {@code the firmware}
     */
    Optional<Reply> reply(String who, String status, String text) {
        return switch (status) {
            case "OK" -> Optional.of(new Reply(Reply.Status.OK, text));
            case "WARN" -> Optional.of(new Reply(Reply.Status.WARNED, text));
            case "NO" -> Optional.of(new Reply(Reply.Status.REFUSED, text));
            case "NA" -> Optional.of(new Reply(Reply.Status.UNAVAILABLE, who + " cannot do " + verb + " " + item));
            default -> Optional.empty();
        };
    }

    @Override
    public String toString() {
        return String.join(" ", verb, item, value).strip();
    }
}

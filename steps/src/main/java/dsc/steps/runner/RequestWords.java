package dsc.steps.runner;

import dsc.bench.control.Reply;
import dsc.bench.control.Request;
import dsc.bench.operator.Questions;
import dsc.protocol.text.Plain;
import java.util.Locale;
import java.util.stream.Collectors;

/** Requests to the controls and their replies, as the record words them for every driver alike. */
final class RequestWords {
    private RequestWords() {}

    static String of(Request request) {
        if (request instanceof Request.Press press) {
            return ("press " + Plain.word(press.function()) + " "
                                    + press.argument().text())
                            .strip()
                    + (press.stopAtWarning() ? ", stopping at a warning" : "");
        }
        if (request instanceof Request.Compose compose) {
            return (compose.send() ? "send " : "prepare ")
                    + Plain.word(compose.draft())
                    + compose.call().entries().stream()
                            .map(entered -> ", "
                                    + entered.field()
                                            .controlName()
                                            .orElseThrow()
                                            .toLowerCase(Locale.ROOT)
                                            .replace('_', '-')
                                    + " " + entered.value().text())
                            .collect(Collectors.joining());
        }
        if (request instanceof Request.Change change) {
            return "set " + Plain.word(change.setting()) + " to "
                    + change.value().text();
        }
        return request instanceof Request.Read read
                ? Questions.words(read.readout())
                : ((Request.Inspect) request).question();
    }

    static String of(Reply reply) {
        String detail = reply.text().isEmpty() ? "" : ": " + reply.text();
        return switch (reply.status()) {
            case OK -> reply.text();
            case WARNED -> "the radio warns" + detail;
            case REFUSED -> "the radio does not offer this" + detail;
            case UNAVAILABLE -> "not done" + detail;
        };
    }
}

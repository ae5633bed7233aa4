package dsc.bench.control;

import dsc.bench.BenchException;
import dsc.bench.nmea.Sentence;
import java.util.List;
import java.util.Optional;

/** Drives a test build of a radio's firmware by the control sentences on its serial line. */
public final class SentenceControls implements Controls {
    public static final String REQUEST = "PDSCC";
    public static final String REPLY = "PDSCR";

    private static final double REPLY_WAIT_S = 10;
    private static final int SEQUENCE_NUMBERS = 100;

    private int sequence;

    @Override
    public Reply ask(Request request, Waiting bench) {
        if (request instanceof Request.Press press) {
            if (press.key() == Key.RESET) {
                // Every scenario numbers its sentences alike, whatever ran before it.
                sequence = 0;
            }
            return say(bench, press.stopAtWarning() ? "TRY" : "PRESS", press.key().name(), press.argument());
        }
        if (request instanceof Request.Compose compose) {
            return compose(compose, bench);
        }
        if (request instanceof Request.Change change) {
            return say(bench, "SET", change.setting().name(), change.value());
        }
        if (request instanceof Request.Read read) {
            return say(bench, "READ", read.readout().name(), "");
        }
        return new Reply(Reply.Status.UNAVAILABLE, "it needs an operator to inspect the radio");
    }

    private Reply compose(Request.Compose compose, Waiting bench) {
        Reply reply = say(bench, "DRAFT", compose.draft().name(), "");
        for (Request.Entered entered : compose.entries()) {
            if (reply.status() == Reply.Status.OK) {
                reply = say(bench, "ENTER", entered.entry().name(), entered.value());
            }
        }
        return reply.status() == Reply.Status.OK && compose.send() ? say(bench, "PRESS", Key.SEND.name(), "") : reply;
    }

    private Reply say(Waiting bench, String verb, String item, String value) {
        sequence = (sequence + 1) % SEQUENCE_NUMBERS;
        String number = Integer.toString(sequence);
        String line = Sentence.of(REQUEST, number, verb, item, value).line();
        int before = bench.lines().size();
        bench.send(line);
        bench.await(() -> reply(bench.lines(), before, number).isPresent(), REPLY_WAIT_S);
        Sentence reply = reply(bench.lines(), before, number)
                .orElseThrow(() -> new BenchException("no reply to the control sentence " + line + " within "
                        + (int) REPLY_WAIT_S + " s; check the serial link, and that this firmware takes control sentences"));
        String text = reply.field(3);
        return switch (reply.field(2)) {
            case "OK" -> new Reply(Reply.Status.OK, text);
            case "WARN" -> new Reply(Reply.Status.WARNED, text);
            case "NO" -> new Reply(Reply.Status.REFUSED, text);
            case "NA" -> new Reply(Reply.Status.UNAVAILABLE, "the firmware has no control sentence " + verb + " " + item);
            default -> throw new BenchException("the reply " + reply.line() + " is none of OK, WARN, NO and NA");
        };
    }

    private static Optional<Sentence> reply(List<String> lines, int from, String number) {
        return lines.subList(from, lines.size())
                .stream()
                .flatMap(line -> Sentence.parse(line).stream())
                .filter(s -> s.address().equals(REPLY) && s.checksum() == Sentence.Checksum.GOOD)
                .filter(s -> s.field(1).equals(number))
                .findFirst();
    }
}

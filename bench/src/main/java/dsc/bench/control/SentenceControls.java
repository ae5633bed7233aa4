package dsc.bench.control;

import dsc.bench.io.BenchException;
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
    public boolean automatic() {
        return true;
    }

    @Override
    public Reply ask(Request request, Waiting bench) {
        return request instanceof Request.Inspect
                ? Order.NO_INSPECTOR
                : Order.carryOut(request, bench.band(), order -> say(order, bench));
    }

    private Reply say(Order order, Waiting bench) {
        // Each scenario counts from 1, so that it can be replayed by itself.
        sequence = bench.now() == 0 ? 1 : (sequence + 1) % SEQUENCE_NUMBERS;
        String number = Integer.toString(sequence);
        String line = Sentence.of(REQUEST, number, order.verb(), order.item(), order.value())
                .line();
        int before = bench.lines().size();
        bench.send(line);
        bench.await(() -> reply(bench.lines(), before, number).isPresent(), REPLY_WAIT_S);
        Sentence reply = reply(bench.lines(), before, number)
                .orElseThrow(() ->
                        new BenchException("no reply to the control sentence " + line + " within " + (int) REPLY_WAIT_S
                                + " s; check the serial link, and that this firmware takes control sentences"));
        return order.reply("the firmware", reply.field(2), reply.field(3))
                .orElseThrow(() -> new BenchException("the reply " + reply.line() + " is none of OK, WARN, NO and NA"));
    }

    private static Optional<Sentence> reply(List<String> lines, int from, String number) {
        return Sentence.all(lines.subList(from, lines.size()))
                .filter(s -> s.address().equals(REPLY) && s.checksum() == Sentence.Checksum.GOOD)
                .filter(s -> s.field(1).equals(number))
                .findFirst();
    }

    /** Whether it matters when these bytes arrive. A control sentence may be late: its reply shows when it was obeyed. */
    public static boolean isTimed(String bytes) {
        return !bytes.isEmpty() && !bytes.startsWith("$" + REQUEST);
    }
}

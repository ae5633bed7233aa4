package dsc.bench.operator;

import static java.nio.charset.StandardCharsets.UTF_8;

import dsc.bench.control.Agenda;
import dsc.bench.control.Key;
import dsc.bench.control.Reply;
import dsc.bench.control.Request;
import dsc.bench.control.Setting;
import dsc.bench.control.StandInBench;
import dsc.bench.radio.RadioFile;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;

/** A terminal on which the answers are written beforehand, with ¶ for Enter. Its clock stands at noon on a Monday. */
final class Desk {
    private static final Request RESET = new Request.Press(Key.RESET);

    final StandInBench bench = StandInBench.at(1);
    final OperatorControls operator;

    private final StringWriter screen = new StringWriter();

    Desk(String typed, Lack... lacks) {
        this(typed, Instant.parse("2026-06-15T12:00:00Z"), lacks);
    }

    Desk(String typed, Instant now, Lack... lacks) {
        Keyboard keyboard =
                new Keyboard(new ByteArrayInputStream(typed.replace('¶', '\n').getBytes(UTF_8)), false);
        operator = new OperatorControls(
                RadioFile.load("vhf-class-d").description(),
                Set.of(lacks),
                new TerminalConsole(keyboard, new PrintWriter(screen)),
                Clock.fixed(now, ZoneOffset.UTC));
    }

    /** Begins a scenario that first sets these. */
    Reply open(Setting... settings) {
        StandInBench opening = StandInBench.at(0);
        opening.opening = true;
        opening.agenda = new Agenda(List.of(), Set.of(settings), List.of(), 0, Double.POSITIVE_INFINITY);
        return operator.ask(RESET, opening);
    }

    Reply ask(Request request) {
        return operator.ask(request, bench);
    }

    void close() {
        ask(RESET);
    }

    String screen() {
        return screen.toString();
    }

    List<String> prompts() {
        return screen().lines()
                .filter(line -> line.startsWith(">> "))
                .map(line -> line.substring(3))
                .toList();
    }
}

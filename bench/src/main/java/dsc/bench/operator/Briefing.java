package dsc.bench.operator;

import dsc.bench.control.Agenda;
import dsc.bench.control.Controls;
import dsc.bench.control.Request;
import dsc.bench.operator.Announcement.Kind;
import dsc.protocol.Call;
import dsc.protocol.Edition;
import java.time.Clock;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Keeps the operator told of what goes on between prompts: calls, waits, and time limits that lie ahead. */
final class Briefing {
    /** Most waits for an answer are over before this. */
    private static final double NOTICED_S = 2;

    /** After so long with nothing to do, the operator may have walked away. */
    private static final double AWAY_S = 60;

    /** How long before the end of a wait the operator is called back, if the wait is over twice as long. */
    private static final List<Double> CALLS_BACK_S = List.of(600.0, 60.0, 10.0);

    private static final int HALF_A_DAY_S = 12 * 3600;

    private final OperatorConsole console;
    private final Edition edition;
    private final Function<List<Request>, String> words;
    private final Clock clock;
    private int callsTold;
    private String ahead = "";
    private boolean waitShown;
    private double lastLeftS;

    /** @param words says what some requests will ask */
    Briefing(OperatorConsole console, Edition edition, Function<List<Request>, String> words, Clock clock) {
        this.console = console;
        this.edition = edition;
        this.words = words;
        this.clock = clock;
    }

    /** As {@code 7 s}, {@code 4 min 51 s} or {@code 23 h 31 min}. */
    static String duration(double seconds) {
        long whole = Math.round(seconds);
        if (whole >= 3600) {
            return whole / 3600 + " h" + (whole / 60 % 60 == 0 ? "" : " " + whole / 60 % 60 + " min");
        }
        return whole < 60 ? whole + " s" : whole / 60 + " min" + (whole % 60 == 0 ? "" : " " + whole % 60 + " s");
    }

    void scenarioBegins() {
        callsTold = 0;
    }

    /** Tells of the radio's newest call, if that has not been told. */
    void calls(Controls.Waiting bench) {
        List<Call> heard = bench.heard();
        if (heard.size() > callsTold) {
            boolean repeat = callsTold > 0 && heard.get(callsTold - 1).equals(heard.get(heard.size() - 1));
            callsTold = heard.size();
            if (!repeat) {
                console.announce(
                        new Announcement(Kind.HEARD, heard.get(callsTold - 1).summary(edition)));
            }
        }
    }

    /** @param idleS since the operator last answered */
    void beforePrompt(Controls.Waiting bench, double idleS) {
        calls(bench);
        Agenda agenda = bench.agenda();
        lookAhead(agenda);
        boolean due = agenda.running();
        if (bench.realTime() && (due || idleS >= AWAY_S)) {
            console.announce(new Announcement(Kind.CALL_BACK, due ? "Now." : "You are needed at the radio."));
        }
        if (due && bench.realTime()) {
            double leftS = Math.max(0, agenda.dueS() - bench.now());
            console.announce(new Announcement(Kind.DUE, "You have " + duration(Math.floor(leftS)) + ".", leftS));
        }
    }

    void waiting(double waitedS, double leftS, Controls.Waiting bench) {
        if (leftS == 0) {
            calls(bench);
            if (waitShown) {
                console.announce(new Announcement(Kind.WAIT, ""));
            } else if (!bench.realTime() && waitedS >= AWAY_S) {
                console.announce(new Announcement(Kind.REMARK, duration(waitedS) + " have passed for the radio."));
            }
            waitShown = false;
        } else if (bench.realTime() && waitedS >= NOTICED_S) {
            calls(bench);
            if (!waitShown) {
                waitShown = true;
                lastLeftS = leftS;
                lookAhead(bench.agenda());
                console.announce(new Announcement(
                        Kind.WAIT,
                        "Leave the radio alone. The bench waits until " + end(leftS) + " (" + duration(leftS)
                                + ") at the latest.",
                        leftS));
            }
            callBack(waitedS, leftS);
        }
    }

    private void callBack(double waitedS, double leftS) {
        boolean crossed =
                CALLS_BACK_S.stream().anyMatch(before -> leftS <= before && before < lastLeftS && waitedS > before);
        lastLeftS = leftS;
        if (crossed && !ahead.isEmpty()) {
            console.announce(
                    new Announcement(Kind.CALL_BACK, "Come to the radio: the wait ends in " + duration(leftS) + "."));
        }
    }

    private void lookAhead(Agenda agenda) {
        String text = agenda.timed().isEmpty() || agenda.running()
                ? ""
                : "Coming up, with only " + duration(agenda.limitS()) + " for it, but not before you are asked: "
                        + words.apply(agenda.timed());
        if (!text.equals(ahead)) {
            ahead = text;
            console.announce(new Announcement(Kind.AHEAD, text));
        }
    }

    private String end(double leftS) {
        String pattern = leftS < HALF_A_DAY_S ? "HH:mm:ss" : "EEEE HH:mm:ss";
        return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH)
                .format(ZonedDateTime.now(clock).plusSeconds(Math.round(leftS)));
    }
}

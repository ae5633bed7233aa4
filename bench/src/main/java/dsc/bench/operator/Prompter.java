package dsc.bench.operator;

import dsc.bench.control.Controls;
import dsc.bench.control.Request;
import dsc.bench.operator.Response.Action;
import dsc.bench.radio.RadioDescription;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;

/** Words requests as prompts and puts them on the console, keeping the bench and the time meanwhile. */
final class Prompter {
    private static final double POLL_S = 0.1;
    private static final long IDLE_POLL_NS = TimeUnit.MILLISECONDS.toNanos(5);

    private final OperatorConsole console;
    private final Instructions instructions;
    private final Questions questions;
    private final Briefing briefing;
    private final Clock clock;
    private final long startMs;
    private double earlierScenariosS;
    private double lastAnswerS;
    private volatile boolean interrupted;

    Prompter(RadioDescription radio, OperatorConsole console, Clock clock) {
        this.console = console;
        this.clock = clock;
        startMs = clock.millis();
        instructions = new Instructions(radio.edition());
        questions = new Questions(radio);
        briefing = new Briefing(console, radio.edition(), this::preview, clock);
    }

    Briefing briefing() {
        return briefing;
    }

    /** @param quiet whether the radio sends nothing by itself now, so that a call must be the operator's */
    Instruction instruction(Request request, boolean quiet) {
        Instruction step = instructions.prompt(request, quiet);
        if (!KnownLimits.lasting(request)) {
            return step;
        }
        boolean presumed = request instanceof Request.Change change && !change.afresh();
        return (presumed ? step : step.or(Action.NEVER, "this radio has no such function at all"))
                .or(Action.CANNOT, "I have no means to do this here");
    }

    Form form(List<Request> requests) {
        return questions.form(requests);
    }

    Response put(Prompt prompt, Controls.Waiting bench) {
        interrupted = false;
        briefing.beforePrompt(bench, nowS(bench) - lastAnswerS);
        boolean endsOnCall = prompt instanceof Instruction step && step.kind() == Instruction.Kind.SEND;
        Response response = console.ask(prompt, new OperatorConsole.Meanwhile() {
            @Override
            public Optional<Response> until(BooleanSupplier ready) {
                return run(bench, ready, endsOnCall);
            }

            @Override
            public double nowS() {
                return bench.now();
            }
        });
        lastAnswerS = nowS(bench);
        briefing.calls(bench);
        return response;
    }

    void tell(String text) {
        console.announce(new Announcement(Announcement.Kind.REMARK, text));
    }

    /** Ends a prompt that a bench in simulated time waits at, where nothing else can notice Ctrl-C. */
    void interrupt() {
        interrupted = true;
    }

    void scenarioEnds(Controls.Waiting bench) {
        earlierScenariosS += bench.now();
    }

    /** Since the run began. In real time the radio goes on ageing between scenarios. */
    double nowS(Controls.Waiting bench) {
        double benchS = earlierScenariosS + bench.now();
        return bench.realTime() ? Math.max(benchS, (clock.millis() - startMs) / 1000.0) : benchS;
    }

    private Optional<Response> run(Controls.Waiting bench, BooleanSupplier ready, boolean endsOnCall) {
        while (!ready.getAsBoolean()) {
            if (!bench.realTime()) {
                if (interrupted || Thread.currentThread().isInterrupted()) {
                    return Optional.of(Response.of(Action.STOP));
                }
                LockSupport.parkNanos(IDLE_POLL_NS);
            } else if (bench.await(() -> endsOnCall && bench.callHeard(), POLL_S)) {
                return Optional.of(Response.of(Action.DONE));
            }
        }
        return Optional.empty();
    }

    private String preview(List<Request> requests) {
        return requests.get(0) instanceof Request.Read
                ? form(requests).questions().stream().map(Question::headline).collect(Collectors.joining(" "))
                : instructions.prompt(requests.get(0), false).headline();
    }
}

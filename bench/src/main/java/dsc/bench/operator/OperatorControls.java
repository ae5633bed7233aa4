package dsc.bench.operator;

import dsc.bench.control.Controls;
import dsc.bench.control.Exhibit;
import dsc.bench.control.Key;
import dsc.bench.control.Reply;
import dsc.bench.control.Request;
import dsc.bench.control.RunConsole;
import dsc.bench.control.RunProgress;
import dsc.bench.control.Setting;
import dsc.bench.operator.Response.Action;
import dsc.bench.radio.RadioDescription;
import java.io.PrintWriter;
import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A person at the radio, led through a whole run: standby around each scenario, and its replay, or the run's end. */
public final class OperatorControls implements Controls, RunConsole {
    private static final Reply GONE =
            new Reply(Reply.Status.UNAVAILABLE, "it needs an operator, and none is at the console");
    private static final Reply SKIPPED = new Reply(Reply.Status.UNAVAILABLE, "the operator skipped a step");
    private static final Reply GIVEN_UP =
            new Reply(Reply.Status.UNAVAILABLE, "the operator broke off, to play it again");

    private static final int HALF_A_DAY_S = 12 * 3600;

    private final OperatorConsole console;
    private final Prompter prompter;
    private final RadioState state;
    private final OperatorRequests requests;

    /** The reply to all that is left of a scenario that the operator has ended. */
    private @Nullable Reply brokenOff;

    private @Nullable String redo;
    private String finding = "";
    private boolean again;
    private boolean acted;
    private boolean stopping;
    private boolean closed;
    private boolean stopsAtNext;
    private boolean gone;
    private boolean returnsByItself;
    private int scenarios;

    public OperatorControls(RadioDescription radio, Set<Lack> lacks, OperatorConsole console, Clock clock) {
        this.console = console;
        prompter = new Prompter(radio, console, clock);
        state = new RadioState(radio);
        requests = new OperatorRequests(prompter, state, lacks, this::put, this::breakOff);
        // A scenario that a later run plays again must not call from identities that the radio remembers.
        scenarios = (int) (clock.instant().getEpochSecond() % HALF_A_DAY_S);
    }

    public static OperatorControls on(OperatorConsole console, RadioDescription radio, Set<Lack> lacks) {
        OperatorControls controls = new OperatorControls(radio, lacks, console, Clock.system(ZoneId.systemDefault()));
        Runtime.getRuntime().addShutdownHook(new Thread(controls.prompter::interrupt));
        return controls;
    }

    /** Reads standard input, and writes its prompts to {@code screen}. */
    public static OperatorControls onTerminal(RadioDescription radio, Set<Lack> lacks, PrintWriter screen) {
        return on(new TerminalConsole(Keyboard.standard(), screen), radio, lacks);
    }

    @Override
    public Reply ask(Request request, Waiting bench) {
        if (stopsAtNext && bench.opening()) {
            throw new Stopped();
        }
        if (gone) {
            return GONE;
        }
        if (request instanceof Request.Press press && press.function() == Key.RESET) {
            return bench.opening() ? open(bench) : closeWithResult(bench);
        }
        return brokenOff != null ? brokenOff : requests.ask(request, bench);
    }

    @Override
    public void waiting(double waitedS, double leftS, Waiting bench) {
        if (!gone) {
            prompter.briefing().waiting(waitedS, leftS, bench);
            if (!closed && console.takeStop()) {
                throw stop();
            }
        }
    }

    @Override
    public void doubted(String why) {
        finding = why;
    }

    @Override
    public RunConsole console() {
        return this;
    }

    @Override
    public void progress(RunProgress progress) {
        console.progress(progress);
    }

    @Override
    public void result(String id, String verdict, String reason) {
        // The reason would show the next attempt its answer.
        String more = again ? ", to be played again" : reason.isEmpty() ? "" : ": " + reason;
        console.announce(new Announcement(Announcement.Kind.RESULT, verdict + (again ? "" : " " + id) + more));
    }

    @Override
    public Optional<String> takeRedo() {
        Optional<String> reason = Optional.ofNullable(redo);
        redo = null;
        return reason;
    }

    @Override
    public List<Exhibit> takeExhibits() {
        return console.takeExhibits();
    }

    @Override
    public void finished(String summary) {
        if (!gone) {
            leave();
        }
        console.takeExhibits()
                .forEach(late -> prompter.tell("Not in the record, as no scenario ended after it: " + late.text()));
        console.announce(new Announcement(
                Announcement.Kind.FINISHED, summary + (stopping ? ". Stopped: --resume goes on from here." : "")));
    }

    @Override
    public void close() {
        console.close();
    }

    private Reply breakOff(Response response) {
        if (response.action() == Action.STOP) {
            throw stop();
        }
        Reply why = response.action() == Action.GONE ? GONE : response.action() == Action.REDO ? GIVEN_UP : SKIPPED;
        brokenOff = why;
        return new Reply(why.status(), why.value(), response.retries());
    }

    /** The scenario still ends with its reset, which has any alert stopped. */
    private Stopped stop() {
        stopping = true;
        prompter.tell("The run stops, with the radio in standby.");
        return new Stopped();
    }

    private Reply open(Waiting bench) {
        requests.scenarioBegins();
        prompter.briefing().scenarioBegins();
        brokenOff = null;
        again = false;
        closed = false;
        finding = "";
        Set<Setting> kept = bench.agenda().settings();
        boolean ready = state.inStandby() && state.toRestore(kept).isEmpty();
        Reply reply = ready ? Reply.DONE : standby(state.standbyPrompt(Instruction.Kind.PREPARE, kept), kept, bench);
        acted = false;
        return reply.ok() ? Reply.byHand(++scenarios) : reply;
    }

    /** A scenario that was played to its end gives its result, or stopping would be a way to hide a FAIL. */
    private Reply closeWithResult(Waiting bench) {
        closed = true;
        try {
            return close(bench);
        } catch (Stopped stopped) {
            stopping = true;
            stopsAtNext = true;
            return state.inStandby() ? Reply.DONE : SKIPPED;
        }
    }

    private Reply close(Waiting bench) {
        // Now, while the display still shows what was read from it.
        if (acted && !finding.isEmpty() && brokenOff == null && !stopping) {
            stopping = put(offer(), bench).action() == Action.STOP;
            stopsAtNext = stopping;
        }
        Set<Setting> kept = stopping ? Set.of() : state.presumed();
        boolean untouched = state.inStandby() && state.answeredAll(bench, finding.isEmpty());
        boolean unproven = untouched && !bench.heard().isEmpty() && !returnsByItself;
        if (!untouched || unproven) {
            state.leftStandby();
        }
        Instruction prompt = state.standbyPrompt(Instruction.Kind.STANDBY, kept);
        Reply reply = gone
                ? GONE
                : prompt.details().isEmpty()
                        ? Reply.DONE
                        : standby(
                                unproven
                                        ? prompt.or(
                                                Action.ALREADY, "it went back by itself: ask no more after such calls")
                                        : prompt,
                                kept,
                                bench);
        prompter.scenarioEnds(bench);
        return reply;
    }

    private Instruction offer() {
        return new Instruction(
                Instruction.Kind.OFFER,
                "This scenario does not pass. Was that a slip of yours?",
                List.of(finding, "Every attempt stays in the report, with your reason."));
    }

    private Reply standby(Instruction prompt, Set<Setting> kept, Waiting bench) {
        Action action = putPastRedo(prompt, bench);
        boolean stop = action == Action.STOP;
        if (!confirms(action) && state.alertMayRun()) {
            prompter.tell("This step cannot be left out.");
            action = putPastRedo(prompt, bench);
        }
        returnsByItself |= action == Action.ALREADY;
        if (confirms(action)) {
            state.reset(kept);
        }
        if (stop || state.alertMayRun()) {
            throw leave();
        }
        return confirms(action) ? Reply.DONE : gone ? GONE : SKIPPED;
    }

    /** A scenario that is to be played again still needs its standby. */
    private Action putPastRedo(Instruction prompt, Waiting bench) {
        Action action = put(prompt, bench).action();
        while (action == Action.REDO) {
            action = put(prompt, bench).action();
        }
        return action;
    }

    private static boolean confirms(Action action) {
        return action == Action.DONE || action == Action.ALREADY;
    }

    private Response put(Prompt prompt, Waiting bench) {
        Response response = prompter.put(prompt, bench);
        acted = true;
        if (response.action() == Action.REDO) {
            redo = response.words().isBlank() ? "a slip of the operator's" : response.words();
            again = true;
            requests.forgetThisScenario();
            state.doubtSettings();
            prompter.tell("The scenario will be played again.");
        } else if (response.action() == Action.GONE) {
            // Going on alone is sound only with the radio as its file declares it.
            if (state.alertMayRun() || !state.toRestore(Set.of()).isEmpty()) {
                prompter.tell("The input has ended while the radio is not as its file declares, so the run stops.");
                throw leave();
            }
            gone = true;
            prompter.tell("The input has ended. The run goes on without an operator.");
        }
        return response;
    }

    private Stopped leave() {
        gone = true;
        if (state.alertMayRun()) {
            prompter.tell(
                    "WARNING: the radio may still be repeating a distress alert. Stop it before you disconnect it.");
        }
        state.toRestore(Set.of()).forEach(step -> prompter.tell("Still to do: " + step));
        return new Stopped();
    }
}

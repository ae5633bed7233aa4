package dsc.bench.operator;

import dsc.bench.control.Controls;
import dsc.bench.control.Exhibit;
import dsc.bench.control.Key;
import dsc.bench.control.PanelValue;
import dsc.bench.control.Reply;
import dsc.bench.control.Request;
import dsc.bench.control.RunConsole;
import dsc.bench.control.RunProgress;
import dsc.bench.control.Setting;
import dsc.bench.operator.Response.Action;
import dsc.bench.radio.RadioDescription;
import dsc.protocol.text.Plain;
import java.io.PrintWriter;
import java.time.Clock;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A person at the radio, prompted on a console. One of these serves a whole run. */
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
    private final KnownLimits limits;

    /** The replies that a form has given to questions that are still to come. */
    private final Map<Request, Reply> answered = new HashMap<>();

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
        limits = new KnownLimits(lacks);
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
        if (brokenOff != null) {
            return brokenOff;
        }
        if (request instanceof Request.Change change && state.holds(change, prompter.nowS(bench))) {
            return Reply.DONE;
        }
        return Optional.ofNullable(answered.remove(request))
                .or(() -> limits.known(request))
                .orElseGet(() -> request instanceof Request.Read || request instanceof Request.Inspect
                        ? question(request, bench)
                        : instruct(request, bench));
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

    private Reply instruct(Request request, Waiting bench) {
        Instruction step = prompter.instruction(
                request, !state.alertMayRun() && !bench.agenda().running());
        state.asking(request);
        Response response = put(step, bench);
        remember(request, response.action());
        PanelValue words = new PanelValue.Text(response.words());
        Reply reply =
                switch (response.action()) {
                    case DONE -> new Reply(Reply.Status.OK, words, response.retries());
                    case WARNING -> new Reply(Reply.Status.WARNED, words, response.retries());
                    case NO, NEVER -> new Reply(Reply.Status.REFUSED, words, response.retries());
                    case CANNOT -> KnownLimits.unable(request);
                    default -> breakOff(response);
                };
        state.answered(request, reply, prompter.nowS(bench));
        return reply;
    }

    private Reply question(Request request, Waiting bench) {
        List<Request> all = Stream.concat(Stream.of(request), bench.agenda().questions().stream())
                .filter(one -> limits.known(one).isEmpty())
                .distinct()
                .toList();
        all.forEach(state::asking);
        Form form = prompter.form(all);
        Response response = put(form, bench);
        if (response.action() != Action.DONE) {
            return breakOff(response);
        }
        for (Request one : all) {
            Reply reply = form.reply(one, response.answers());
            if (!reply.ok()) {
                remember(one, Action.CANNOT);
            }
            int retries = one.equals(request) ? response.retries() : 0;
            answered.put(one, reply.ok() ? new Reply(reply.status(), reply.value(), retries) : KnownLimits.unable(one));
        }
        return Optional.ofNullable(answered.remove(request)).orElseThrow();
    }

    private void remember(Request request, Action action) {
        if (limits.note(request, action)) {
            prompter.tell("You will not be asked this again in this run."
                    + Lack.of(request)
                            .map(lack -> " For later runs, add \"" + Plain.word(lack)
                                    + "\" to lacks under [controls] in the bench file.")
                            .orElse(""));
        }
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
        limits.scenarioBegins();
        prompter.briefing().scenarioBegins();
        answered.clear();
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
            limits.forgetThisScenario();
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

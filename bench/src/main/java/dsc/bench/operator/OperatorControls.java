package dsc.bench.operator;

import dsc.bench.control.Controls;
import dsc.bench.control.Key;
import dsc.bench.control.Reply;
import dsc.bench.control.Request;
import dsc.bench.radio.RadioDescription;
import java.io.PrintWriter;
import java.util.Optional;

/** A person at the radio, prompted in the terminal. One of these serves a whole run. */
public final class OperatorControls implements Controls {
    private static final Reply DONE = new Reply(Reply.Status.OK, "");
    private static final Reply NOBODY =
            new Reply(Reply.Status.UNAVAILABLE, "it needs an operator, and none is at the terminal");

    private final Dialogue dialogue;
    private final Instructions instructions;
    private final Questions questions;
    private final RadioState state;

    private boolean gone;
    private boolean stopped;

    OperatorControls(RadioDescription radio, Keyboard keyboard, PrintWriter screen) {
        dialogue = new Dialogue(keyboard, screen);
        instructions = new Instructions(radio);
        questions = new Questions(radio);
        state = new RadioState(radio);
    }

    /** Reads standard input, and writes its prompts to {@code screen}. */
    public static OperatorControls onTerminal(RadioDescription radio, PrintWriter screen) {
        return new OperatorControls(radio, Keyboard.standard(), screen);
    }

    @Override
    public Reply ask(Request request, Waiting bench) {
        boolean reset = request instanceof Request.Press press && press.key() == Key.RESET;
        if (reset && state.inStandby() && (stopped || bench.now() == 0)) {
            return DONE;
        }
        if (gone || stopped) {
            return NOBODY;
        }
        try {
            return reset ? reset(bench) : act(request, bench);
        } catch (Stopped e) {
            stopped = true;
            leaveSafe(bench);
            throw e;
        }
    }

    private Reply act(Request request, Waiting bench) {
        if (request instanceof Request.Change change && state.holds(change)) {
            return DONE;
        }
        Prompt prompt = questions.about(request).orElseGet(() -> instructions.prompt(request, !state.alertMayRun()));
        state.asking(request);
        Reply reply = put(prompt, bench);
        state.answered(request, reply);
        if (request instanceof Request.Read && reply.status() == Reply.Status.OK) {
            dialogue.tell("Recorded: " + reply.value());
        }
        return reply;
    }

    private Reply reset(Waiting bench) {
        state.resetting();
        Reply reply = put(Standby.prompt(state), bench);
        if (reply.status() == Reply.Status.OK) {
            state.reset();
        } else if (state.alertMayRun()) {
            throw new Stopped();
        }
        return reply;
    }

    private Reply put(Prompt prompt, Waiting bench) {
        Optional<Reply> reply = dialogue.ask(prompt, bench);
        if (reply.isPresent()) {
            return reply.get();
        }
        gone = true;
        // Going on alone is sound only with the radio as its file declares it.
        if (state.alertMayRun() || !state.toRestore().isEmpty()) {
            dialogue.tell("The input has ended while the radio is not as its file declares, so the run stops.");
            throw new Stopped();
        }
        dialogue.tell("The input has ended. The run goes on without an operator.");
        return NOBODY;
    }

    /** However the operator stops, they are asked once more to stop what the radio is doing. */
    private void leaveSafe(Waiting bench) {
        try {
            if (!gone && (bench.now() > 0 || state.alertMayRun())) {
                dialogue.tell("The run stops after this last step.");
                reset(bench);
            }
        } catch (Stopped again) {
            dialogue.tell("The radio is left as it is.");
        } finally {
            if (state.alertMayRun()) {
                dialogue.tell(
                        "WARNING: the radio may still be repeating a distress alert. Stop it before you disconnect it.");
            }
        }
    }
}

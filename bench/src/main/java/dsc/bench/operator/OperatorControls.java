package dsc.bench.operator;

import dsc.bench.control.Controls;
import dsc.bench.control.Key;
import dsc.bench.control.Reply;
import dsc.bench.control.Request;
import dsc.bench.radio.RadioDescription;
import java.io.PrintWriter;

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
        if (gone) {
            return NOBODY;
        }
        if (request instanceof Request.Press press && press.function() == Key.RESET) {
            return state.inStandby() && bench.now() == 0 ? DONE : reset(bench);
        }
        return request instanceof Request.Change change && state.holds(change) ? DONE : act(request, bench);
    }

    private Reply act(Request request, Waiting bench) {
        Prompt prompt = questions.about(request).orElseGet(() -> instructions.prompt(request, !state.alertMayRun()));
        state.asking(request);
        Reply reply = put(prompt, bench);
        if (reply.equals(Dialogue.STOPPED)) {
            // The scenario still ends with its reset, which has any alert stopped.
            dialogue.tell("The run stops after one more step.");
            throw new Stopped();
        }
        state.answered(request, reply);
        if (request instanceof Request.Read && reply.status() == Reply.Status.OK) {
            dialogue.tell("Recorded: " + reply.value());
        }
        return reply;
    }

    private Reply reset(Waiting bench) {
        state.resetting();
        Reply reply = put(Standby.prompt(state), bench);
        boolean stop = reply.equals(Dialogue.STOPPED);
        if (reply.status() != Reply.Status.OK && state.alertMayRun()) {
            dialogue.tell("This step cannot be left out.");
            reply = put(Standby.prompt(state), bench);
        }
        if (reply.status() == Reply.Status.OK) {
            state.reset();
        }
        if (stop || state.alertMayRun()) {
            throw leave();
        }
        return reply;
    }

    private Reply put(Prompt prompt, Waiting bench) {
        Reply reply = dialogue.ask(prompt, bench);
        if (!reply.equals(Dialogue.ENDED)) {
            return reply;
        }
        // Going on alone is sound only with the radio as its file declares it.
        if (state.alertMayRun() || !state.toRestore().isEmpty()) {
            dialogue.tell("The input has ended while the radio is not as its file declares, so the run stops.");
            throw leave();
        }
        gone = true;
        dialogue.tell("The input has ended. The run goes on without an operator.");
        return NOBODY;
    }

    private Stopped leave() {
        gone = true;
        if (state.alertMayRun()) {
            dialogue.tell(
                    "WARNING: the radio may still be repeating a distress alert. Stop it before you disconnect it.");
        }
        state.toRestore().forEach(step -> dialogue.tell("Still to do: " + step));
        return new Stopped();
    }
}

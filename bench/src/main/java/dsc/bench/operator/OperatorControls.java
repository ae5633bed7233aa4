package dsc.bench.operator;

import dsc.bench.control.Controls;
import dsc.bench.control.Key;
import dsc.bench.control.Reply;
import dsc.bench.control.Request;
import dsc.bench.radio.RadioDescription;
import java.io.PrintWriter;

/** A person at the radio, prompted on a console. One of these serves a whole run. */
public final class OperatorControls implements Controls {
    private final OperatorConsole console;
    private final Instructions instructions;
    private final RadioState state;

    private boolean gone;

    OperatorControls(RadioDescription radio, OperatorConsole console) {
        this.console = console;
        instructions = new Instructions(radio.edition());
        state = new RadioState(radio);
    }

    /** Reads standard input, and writes its prompts to {@code screen}. */
    public static OperatorControls onTerminal(RadioDescription radio, PrintWriter screen) {
        return new OperatorControls(radio, new TerminalConsole(Keyboard.standard(), screen));
    }

    @Override
    public Reply ask(Request request, Waiting bench) {
        if (gone) {
            return OperatorConsole.GONE;
        }
        if (request instanceof Request.Press press && press.function() == Key.RESET) {
            return state.inStandby() && bench.now() == 0 ? Reply.DONE : reset(bench);
        }
        return request instanceof Request.Change change && state.holds(change) ? Reply.DONE : act(request, bench);
    }

    private Reply act(Request request, Waiting bench) {
        Prompt prompt = prompt(request);
        state.asking(request);
        Reply reply = put(prompt, bench);
        if (reply.equals(OperatorConsole.STOPPED)) {
            // The scenario still ends with its reset, which has any alert stopped.
            console.tell("The run stops after one more step.");
            throw new Stopped();
        }
        state.answered(request, reply);
        if (request instanceof Request.Read && reply.ok()) {
            console.tell("Recorded: " + reply.text());
        }
        return reply;
    }

    private Prompt prompt(Request request) {
        if (request instanceof Request.Read read) {
            return Questions.about(read.readout(), state.radio());
        }
        return request instanceof Request.Inspect inspect
                ? Questions.about(inspect)
                : instructions.prompt(request, !state.alertMayRun());
    }

    private Reply reset(Waiting bench) {
        state.asking(new Request.Press(Key.RESET));
        Reply reply = put(state.standbyPrompt(), bench);
        boolean stop = reply.equals(OperatorConsole.STOPPED);
        if (!reply.ok() && state.alertMayRun()) {
            console.tell("This step cannot be left out.");
            reply = put(state.standbyPrompt(), bench);
        }
        if (reply.ok()) {
            state.reset();
        }
        if (stop || state.alertMayRun()) {
            throw leave();
        }
        return reply;
    }

    private Reply put(Prompt prompt, Waiting bench) {
        Reply reply = console.ask(prompt, bench);
        if (!reply.equals(OperatorConsole.GONE)) {
            return reply;
        }
        // Going on alone is sound only with the radio as its file declares it.
        if (state.alertMayRun() || !state.toRestore().isEmpty()) {
            console.tell("The input has ended while the radio is not as its file declares, so the run stops.");
            throw leave();
        }
        gone = true;
        console.tell("The input has ended. The run goes on without an operator.");
        return OperatorConsole.GONE;
    }

    private Stopped leave() {
        gone = true;
        if (state.alertMayRun()) {
            console.tell(
                    "WARNING: the radio may still be repeating a distress alert. Stop it before you disconnect it.");
        }
        state.toRestore().forEach(step -> console.tell("Still to do: " + step));
        return new Stopped();
    }
}

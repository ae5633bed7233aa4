package dsc.bench.operator;

import dsc.bench.control.Reply;
import dsc.bench.radio.RadioDescription;
import dsc.protocol.StationClass;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The prompt between scenarios, which lists only what this radio needs at this moment. */
final class Standby {
    private Standby() {}

    static Prompt prompt(RadioState state) {
        RadioDescription radio = state.radio();
        List<String> steps = new ArrayList<>();
        if (radio.stationClass() == StationClass.M) {
            steps.add("Switch the device off, and arm it again.");
        } else {
            steps.add("Silence any alarm, and end every procedure.");
            steps.add("Clear the call log, if the radio lets you.");
        }
        if (radio.stationClass() != StationClass.COAST) {
            steps.add("Erase any position that it holds; switching it off and on often does.");
        }
        steps.addAll(state.toRestore());
        if (!state.prepared()) {
            steps.add("See that its MMSI is programmed, and that its settings are the maker's defaults.");
            state.declared()
                    .forEach((setting, value) ->
                            steps.add("If it has " + setting.title() + ", set that " + value + "."));
        }
        if (!state.alertMayRun()) {
            return new Prompt("Put the radio in standby.", steps, "Press Enter when done.", Instructions::done, false);
        }
        // A stray Enter must never vouch for an alert being stopped.
        return new Prompt(
                "Stop the distress alert, so that it is not repeated, and put the radio in standby.",
                steps,
                "Type done when it is stopped.",
                line -> line.isEmpty() ? Optional.<Reply>empty() : Instructions.done(line),
                false);
    }
}

package dsc.bench.operator;

import dsc.bench.radio.RadioDescription;
import dsc.protocol.StationClass;
import java.util.ArrayList;
import java.util.List;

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
                            steps.add("If it has " + Instructions.title(setting) + ", set that " + value.text() + "."));
        }
        return state.alertMayRun()
                ? new Instruction(
                        Instruction.Kind.STOP_ALERT,
                        "Stop the distress alert, so that it is not repeated, and put the radio in standby.",
                        steps)
                : new Instruction(Instruction.Kind.STANDBY, "Put the radio in standby.", steps);
    }
}

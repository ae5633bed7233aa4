package dsc.bench.operator;

import dsc.bench.control.Key;
import dsc.bench.control.PanelValue;
import dsc.bench.control.PanelValue.Word;
import dsc.bench.control.Reply;
import dsc.bench.control.Request;
import dsc.bench.control.Setting;
import dsc.bench.radio.CallKind;
import dsc.bench.radio.RadioDescription;
import dsc.bench.radio.RadioDescription.Option;
import dsc.protocol.Provision;
import dsc.protocol.StationClass;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the operator is known to have done to the radio, so as to ask for nothing twice and to have all of it undone. */
final class RadioState {
    private static final PanelValue UNSURE = Word.UNKNOWN;

    /** Entering these is an act that a scenario judges, even with the value that the radio already has. */
    private static final Set<Setting> ACTS = Set.of(Setting.MMSI, Setting.SERVICE_MMSI, Setting.POSITION, Setting.GNSS);

    private final RadioDescription radio;
    private final Map<Setting, PanelValue> declared = new EnumMap<>(Setting.class);
    private final Map<Setting, PanelValue> changed = new EnumMap<>(Setting.class);
    /** Whether the operator has ever confirmed standby, and with it the declared settings. */
    private boolean prepared;

    private boolean standby;
    private boolean alert;
    private boolean off;
    private boolean testSignal;

    RadioState(RadioDescription radio) {
        this.radio = radio;
        if (radio.stationClass() != StationClass.M && !radio.has(Option.RECEIVE_ONLY)) {
            declared.put(Setting.AUTO_TEST, automatic(CallKind.TEST));
            declared.put(Setting.AUTO_POLL, automatic(CallKind.POLL));
            declared.put(Setting.AUTO_POSITION, automatic(CallKind.POSITION_REQUEST));
            if (radio.edition().has(Provision.AUTOMATIC_ACCEPTANCE)) {
                declared.put(Setting.AUTO_INDIVIDUAL, automatic(CallKind.INDIVIDUAL));
            }
        }
        if (radio.has(Option.CHANNEL_SWITCHING)) {
            declared.put(Setting.CHANNEL_SWITCHING, Word.ON);
        }
    }

    RadioDescription radio() {
        return radio;
    }

    /** Whether the last thing that the operator did was to confirm standby. */
    boolean inStandby() {
        return standby;
    }

    boolean alertMayRun() {
        return alert;
    }

    boolean holds(Request.Change change) {
        Map<Setting, PanelValue> known = changed.containsKey(change.setting()) || !prepared ? changed : declared;
        return !ACTS.contains(change.setting()) && change.value().equals(known.get(change.setting()));
    }

    /** The operator may act on a prompt whatever they then answer, so what could do harm is noted first. */
    void asking(Request request) {
        standby = false;
        if (request instanceof Request.Press press) {
            alert |= press.function() == Key.DISTRESS;
            testSignal |= press.function() == Key.TEST_SIGNAL;
            off |= press.function() == Key.POWER_OFF;
            // An alert switches position replies on by itself, and they stay on (M.493-16 A1 §15).
            if (press.function() == Key.DISTRESS && holds(new Request.Change(Setting.AUTO_POSITION, Word.OFF))) {
                changed.put(Setting.AUTO_POSITION, UNSURE);
            }
        }
    }

    void answered(Request request, Reply reply) {
        boolean done = reply.ok();
        if (request instanceof Request.Change change && reply.status() != Reply.Status.REFUSED) {
            if (done || changed.containsKey(change.setting())) {
                changed.put(change.setting(), done ? change.value() : UNSURE);
            }
        } else if (request instanceof Request.Press press && done) {
            off &= press.function() != Key.POWER_ON;
            testSignal &= !(press.function() == Key.TEST_SIGNAL && press.argument() == Word.OFF);
        }
    }

    void reset() {
        prepared = true;
        standby = true;
        alert = false;
        off = false;
        testSignal = false;
        changed.clear();
    }

    /** The prompt between scenarios, which lists only what this radio needs at this moment. */
    Prompt standbyPrompt() {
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
        steps.addAll(toRestore());
        if (!prepared) {
            steps.add("See that its MMSI is programmed, and that its settings are the maker's defaults.");
            declared.forEach((setting, value) ->
                    steps.add("If it has " + Instructions.title(setting) + ", set that " + value.text() + "."));
        }
        return alert
                ? new Instruction(
                        Instruction.Kind.STOP_ALERT,
                        "Stop the distress alert, so that it is not repeated, and put the radio in standby.",
                        steps)
                : new Instruction(Instruction.Kind.STANDBY, "Put the radio in standby.", steps);
    }

    /** What must be undone, each as an instruction. */
    List<String> toRestore() {
        List<String> steps = new ArrayList<>();
        if (testSignal) {
            steps.add("Switch the test signal off.");
        }
        if (off && radio.stationClass() != StationClass.M) {
            steps.add("Switch the radio on.");
        }
        changed.forEach((setting, value) -> {
            String usual = usual(setting);
            if (!usual.equals(value.text()) && setting != Setting.POSITION) {
                Setting by = setting == Setting.MMSI ? Setting.SERVICE_MMSI : setting;
                steps.add(Instructions.setting(by, usual));
            }
        });
        return steps.stream().distinct().toList();
    }

    private String usual(Setting setting) {
        return switch (setting) {
            case MMSI, SERVICE_MMSI -> radio.mmsi();
            case POSITION, GNSS -> "none";
            case LOOP -> "open";
            case TIMEOUT, MENU_TIMEOUT -> "the maker's default";
            default -> declared.getOrDefault(setting, Word.OFF).text();
        };
    }

    private PanelValue automatic(CallKind kind) {
        return radio.automatic().contains(kind) ? Word.ON : Word.OFF;
    }
}

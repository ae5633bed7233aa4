package dsc.bench.operator;

import dsc.bench.control.Controls;
import dsc.bench.control.Key;
import dsc.bench.control.PanelValue;
import dsc.bench.control.PanelValue.Word;
import dsc.bench.control.Reply;
import dsc.bench.control.Request;
import dsc.bench.control.Setting;
import dsc.bench.radio.CallKind;
import dsc.bench.radio.RadioDescription;
import dsc.bench.radio.RadioDescription.Option;
import dsc.protocol.Band;
import dsc.protocol.Call;
import dsc.protocol.Field;
import dsc.protocol.Provision;
import dsc.protocol.StationClass;
import dsc.protocol.Symbols;
import dsc.protocol.notation.CallField;
import dsc.protocol.notation.WorkingChannel;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the operator is known to have done to the radio, so as to ask for nothing twice and to have all of it undone. */
final class RadioState {
    private static final PanelValue UNSURE = Word.UNKNOWN;

    private static final Map<CallKind, Setting> AUTOMATIC = Map.of(
            CallKind.TEST,
            Setting.AUTO_TEST,
            CallKind.POLL,
            Setting.AUTO_POLL,
            CallKind.POSITION_REQUEST,
            Setting.AUTO_POSITION);

    /** Every scenario that rests on these sets them, so they are never put back. */
    private static final Set<Setting> POSITIONS = Set.of(Setting.POSITION, Setting.GNSS);

    private static final Set<Setting> IDENTITIES = Set.of(Setting.MMSI, Setting.SERVICE_MMSI);

    /** The reminder may come at any time before a position is 4 h old (M.493-16 A1 §12.7). */
    private static final double POSITION_KEEPS_S = 3600;

    private final RadioDescription radio;
    private final Map<Setting, PanelValue> declared = new EnumMap<>(Setting.class);
    private final Map<Setting, PanelValue> changed = new EnumMap<>(Setting.class);

    /** Those that a scenario only rested on, as the next may too. */
    private final Set<Setting> presumed = EnumSet.noneOf(Setting.class);

    /** Whether the operator has ever confirmed standby, and with it the declared settings. */
    private boolean prepared;

    private boolean standby;
    private boolean alert;
    private boolean off;
    private boolean testSignal;
    private double positionEnteredS;

    RadioState(RadioDescription radio) {
        this.radio = radio;
        if (radio.stationClass() != StationClass.M && !radio.has(Option.RECEIVE_ONLY)) {
            AUTOMATIC.forEach(
                    (kind, setting) -> declared.put(setting, radio.automatic().contains(kind) ? Word.ON : Word.OFF));
        }
        if (declared.containsKey(Setting.AUTO_TEST) && radio.edition().has(Provision.AUTOMATIC_ACCEPTANCE)) {
            declared.put(Setting.AUTO_INDIVIDUAL, radio.automatic().contains(CallKind.INDIVIDUAL) ? Word.ON : Word.OFF);
        }
        if (radio.has(Option.CHANNEL_SWITCHING)) {
            declared.put(Setting.CHANNEL_SWITCHING, Word.ON);
        }
    }

    /** Whether no key has been pressed since the operator confirmed standby. */
    boolean inStandby() {
        return standby;
    }

    boolean alertMayRun() {
        return alert;
    }

    /**
     * Whether the radio answered every call by itself, which ends each one (M.493-16 A4 §3.2.1.2).
     *
     * @param trusted whether it can be taken to have ignored the calls to other stations
     */
    boolean answeredAll(Controls.Waiting bench, boolean trusted) {
        List<Call> heard = bench.heard();
        List<Call> sent = bench.sent().stream()
                .filter(call -> !trusted || !forAnother(call))
                .toList();
        return heard.size() == sent.size()
                && heard.stream().allMatch(call -> call.has(Field.EOS, Symbols.EOS_ACK))
                && sent.stream()
                        .map(call -> AUTOMATIC.get(CallKind.of(call)))
                        .allMatch(setting -> setting != null && value(setting) == Word.ON);
    }

    /** @param nowS by a clock that runs on through the scenarios */
    boolean holds(Request.Change change, double nowS) {
        boolean same = change.value().equals(value(change.setting()));
        return switch (change.setting()) {
            case MMSI, SERVICE_MMSI -> false;
            // A simulator's clock runs on.
            case GNSS -> same && change.value() instanceof Word;
            case POSITION -> same && !change.afresh() && holdsPosition() && nowS - positionEnteredS < POSITION_KEEPS_S;
            default -> same;
        };
    }

    /** The operator may act on a prompt whatever they then answer, so what could do harm is noted first. */
    void asking(Request request) {
        standby &= request instanceof Request.Read || request instanceof Request.Change;
        if (request instanceof Request.Press press) {
            alert |= press.function() == Key.DISTRESS;
            testSignal |= press.function() == Key.TEST_SIGNAL;
            off |= press.function() == Key.POWER_OFF;
            // An alert switches position replies on by itself, and they stay on (M.493-16 A1 §15).
            if (press.function() == Key.DISTRESS && value(Setting.AUTO_POSITION) == Word.OFF) {
                changed.put(Setting.AUTO_POSITION, UNSURE);
                presumed.remove(Setting.AUTO_POSITION);
            }
        }
        if (off
                || (request instanceof Request.Compose compose && compose.call().has(CallField.POSITION))
                || (request instanceof Request.Change change && change.setting() == Setting.GNSS)) {
            changed.remove(Setting.POSITION);
        }
    }

    void answered(Request request, Reply reply, double nowS) {
        boolean done = reply.ok();
        if (request instanceof Request.Change change && reply.status() != Reply.Status.REFUSED) {
            if (done || changed.containsKey(change.setting())) {
                changed.put(change.setting(), done ? change.value() : UNSURE);
            }
            if (change.setting() == Setting.POSITION && done && change.value() != Word.NONE) {
                positionEnteredS = nowS;
                changed.remove(Setting.GNSS, Word.ON);
            }
            if (done && !change.afresh() && !IDENTITIES.contains(change.setting())) {
                presumed.add(change.setting());
            } else {
                presumed.remove(change.setting());
            }
        } else if (request instanceof Request.Press press && done) {
            off &= press.function() != Key.POWER_ON;
            testSignal &= !(press.function() == Key.TEST_SIGNAL && press.argument() == Word.OFF);
        }
    }

    /** After a slip, nothing that the operator set is relied on. */
    void doubtSettings() {
        changed.replaceAll((setting, value) -> UNSURE);
    }

    void leftStandby() {
        standby = false;
    }

    /** The settings that the scenario just ended only rested on. */
    Set<Setting> presumed() {
        return Set.copyOf(presumed);
    }

    /** The operator has confirmed standby, with every setting put back but these. */
    void reset(Set<Setting> kept) {
        prepared = true;
        standby = true;
        alert = false;
        off = false;
        testSignal = false;
        changed.keySet().removeIf(setting -> !kept.contains(setting) && !POSITIONS.contains(setting));
    }

    /** Lists only what this radio needs at this moment. */
    Instruction standbyPrompt(Instruction.Kind kind, Set<Setting> kept) {
        List<String> steps = new ArrayList<>();
        if (!standby) {
            steps.add(
                    radio.stationClass() == StationClass.M
                            ? "Switch the device off, and arm it again."
                            : "Silence any alarm, and end every call that is open or on hold. The log can stay.");
            // A channel left from the last scenario would pass or fail the next one's change of channel.
            if (radio.stationClass() != StationClass.M && !radio.has(Option.RECEIVE_ONLY)) {
                WorkingChannel rest = WorkingChannel.distress(radio.band());
                steps.set(
                        0,
                        steps.get(0) + " Go to " + (radio.band() == Band.VHF ? "channel " + rest : rest + " kHz")
                                + ".");
            }
            if (holdsPosition()) {
                steps.add("Leave it switched on, so that it keeps the position you entered.");
            }
        }
        steps.addAll(toRestore(kept));
        if (!prepared) {
            steps.add("See that its MMSI is programmed, and that its settings are the maker's defaults.");
            declared.forEach((setting, value) ->
                    steps.add("If it has " + Instructions.title(setting) + ", set that " + value.text() + "."));
        }
        if (alert) {
            return new Instruction(
                    Instruction.Kind.STOP_ALERT,
                    "Stop the distress alert, so that it is not repeated, and put the radio in standby.",
                    steps);
        }
        return new Instruction(kind, standby ? "Put the radio's settings back." : "Put the radio in standby.", steps);
    }

    /** What must be undone, each as an instruction. */
    List<String> toRestore(Set<Setting> kept) {
        List<String> steps = new ArrayList<>();
        if (testSignal) {
            steps.add("Switch the test signal off.");
        }
        if (off && radio.stationClass() != StationClass.M) {
            steps.add("Switch the radio on.");
        }
        changed.forEach((setting, value) -> {
            String usual = usual(setting);
            if (!usual.equals(value.text()) && !kept.contains(setting) && !POSITIONS.contains(setting)) {
                steps.add(Instructions.setting(setting == Setting.MMSI ? Setting.SERVICE_MMSI : setting, usual));
            }
        });
        return steps.stream().distinct().toList();
    }

    private boolean forAnother(Call call) {
        return call.has(Field.FORMAT, Symbols.FORMAT_INDIVIDUAL)
                && !call.carriesDistress()
                && !changed.containsKey(Setting.SERVICE_MMSI)
                && call.identity(Field.ADDRESS)
                        .filter(address -> !address.digits().equals(radio.mmsi()))
                        .isPresent();
    }

    private boolean holdsPosition() {
        return value(Setting.POSITION) instanceof PanelValue.Fix && presumed.contains(Setting.POSITION);
    }

    private PanelValue value(Setting setting) {
        return changed.getOrDefault(setting, prepared ? declared.getOrDefault(setting, UNSURE) : UNSURE);
    }

    private String usual(Setting setting) {
        return switch (setting) {
            case MMSI, SERVICE_MMSI -> radio.mmsi();
            case LOOP -> Word.OPEN.text();
            case TIMEOUT, MENU_TIMEOUT -> "the maker's default";
            default -> declared.getOrDefault(setting, Word.OFF).text();
        };
    }
}

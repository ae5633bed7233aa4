package dsc.simulator.compose;

import dsc.bench.control.Draft;
import dsc.bench.control.Readout;
import dsc.protocol.notation.CallField;
import dsc.simulator.call.Channels;
import dsc.simulator.call.Message;
import dsc.simulator.call.Message.Field;
import dsc.simulator.position.OwnFix;
import dsc.simulator.position.OwnPosition;
import dsc.simulator.radio.Radio;
import dsc.simulator.radio.Refusal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A draft, and what the operator has entered into it. */
public record DraftForm(Draft draft, Map<CallField, String> entries) {
    private static final Set<CallField> OF_ALERT = Set.of(
            CallField.NATURE, CallField.POSITION, CallField.TIME, CallField.SUBSEQUENT, CallField.METHOD, CallField.ON);
    private static final Set<CallField> OF_RELAY = Set.of(
            CallField.FORMAT,
            CallField.ADDRESS,
            CallField.AREA,
            CallField.RANGE,
            CallField.CENTRE,
            CallField.CATEGORY,
            CallField.SUBSEQUENT,
            CallField.ON);
    private static final Set<CallField> OF_DISTRESS =
            Set.of(CallField.DISTRESS_ID, CallField.NATURE, CallField.POSITION, CallField.TIME);

    public DraftForm(Draft draft) {
        this(draft, Map.of());
    }

    public DraftForm with(CallField entry, String value) {
        Map<CallField, String> changed = new HashMap<>(entries);
        changed.put(entry, value);
        return new DraftForm(draft, Map.copyOf(changed));
    }

    /** This draft, with a value for an entry that has none. */
    public DraftForm orElse(CallField entry, String value) {
        return has(entry) ? this : with(entry, value);
    }

    public boolean has(CallField entry) {
        return entries.containsKey(entry);
    }

    public Optional<String> get(CallField entry) {
        return Optional.ofNullable(entries.get(entry));
    }

    /** Whether this kind of draft has a place for an entry. */
    public boolean takes(CallField entry) {
        return switch (draft) {
            case ALERT -> OF_ALERT.contains(entry);
            case RELAY -> OF_RELAY.contains(entry);
            case RELAY_FOR -> OF_RELAY.contains(entry) || OF_DISTRESS.contains(entry);
            case CALL, AMEND ->
                !OF_DISTRESS.contains(entry) && entry != CallField.SUBSEQUENT && entry != CallField.METHOD;
        };
    }

    int symbol(CallField entry, int otherwise) {
        return get(entry).map(DraftForm::symbol).orElse(otherwise);
    }

    public static int symbol(String text) {
        Refusal.unless(text.matches("1([01][0-9]|2[0-7])"), text + " is no command symbol");
        return Integer.parseInt(text);
    }

    /** The DSC frequencies that were entered. */
    List<Long> frequencies() {
        return get(CallField.ON).stream()
                .flatMap(list -> Stream.of(list.split(" +", -1)))
                .map(Channels::hertz)
                .toList();
    }

    /** This alert, with the method and the frequencies of another draft. */
    public DraftForm resentAs(DraftForm other) {
        Map<CallField, String> changed = new HashMap<>(entries);
        changed.keySet().removeAll(Set.of(CallField.METHOD, CallField.ON));
        changed.putAll(other.entries);
        return new DraftForm(draft, Map.copyOf(changed));
    }

    /** A distress call with the position and the time that were entered, where they were. */
    Message placed(Radio radio, Message call) {
        Optional<OwnFix> fix = get(CallField.POSITION)
                .filter(text -> !text.equals(Readout.UNKNOWN))
                .map(text -> OwnFix.parse(text, OwnFix.Source.MANUAL));
        Message placed = has(CallField.POSITION) ? OwnPosition.stamp(radio, call, fix) : call;
        return get(CallField.TIME)
                .map(text -> placed.with(Field.TIME, OwnFix.symbols(OwnFix.parseTime(text))))
                .orElse(placed);
    }
}

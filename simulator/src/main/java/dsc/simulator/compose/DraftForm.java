package dsc.simulator.compose;

import dsc.bench.control.Draft;
import dsc.bench.control.Entry;
import dsc.bench.control.Readout;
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
public record DraftForm(Draft draft, Map<Entry, String> entries) {
    private static final Set<Entry> OF_ALERT =
            Set.of(Entry.NATURE, Entry.POSITION, Entry.TIME, Entry.MODE, Entry.METHOD, Entry.ON);
    private static final Set<Entry> OF_RELAY =
            Set.of(Entry.FORMAT, Entry.ADDRESS, Entry.AREA, Entry.RANGE, Entry.CATEGORY, Entry.MODE, Entry.ON);
    private static final Set<Entry> OF_DISTRESS = Set.of(Entry.DISTRESS_ID, Entry.NATURE, Entry.POSITION, Entry.TIME);

    public DraftForm(Draft draft) {
        this(draft, Map.of());
    }

    public DraftForm with(Entry entry, String value) {
        Map<Entry, String> changed = new HashMap<>(entries);
        changed.put(entry, value);
        return new DraftForm(draft, Map.copyOf(changed));
    }

    /** This draft, with a value for an entry that has none. */
    public DraftForm orElse(Entry entry, String value) {
        return has(entry) ? this : with(entry, value);
    }

    public boolean has(Entry entry) {
        return entries.containsKey(entry);
    }

    public Optional<String> get(Entry entry) {
        return Optional.ofNullable(entries.get(entry));
    }

    /** Whether this kind of draft has a place for an entry. */
    public boolean takes(Entry entry) {
        return switch (draft) {
            case ALERT -> OF_ALERT.contains(entry);
            case RELAY -> OF_RELAY.contains(entry);
            case RELAY_FOR -> OF_RELAY.contains(entry) || OF_DISTRESS.contains(entry);
            case CALL, AMEND -> !OF_DISTRESS.contains(entry) && entry != Entry.MODE && entry != Entry.METHOD;
        };
    }

    int symbol(Entry entry, int otherwise) {
        return get(entry).map(DraftForm::symbol).orElse(otherwise);
    }

    public static int symbol(String text) {
        Refusal.unless(text.matches("1([01][0-9]|2[0-7])"), text + " is no command symbol");
        return Integer.parseInt(text);
    }

    /** The DSC frequencies that were entered. */
    List<Long> frequencies() {
        return get(Entry.ON).stream()
                .flatMap(list -> Stream.of(list.split(" +", -1)))
                .map(Channels::hertz)
                .toList();
    }

    /** This alert, with the method and the frequencies of another draft. */
    public DraftForm resentAs(DraftForm other) {
        Map<Entry, String> changed = new HashMap<>(entries);
        changed.keySet().removeAll(Set.of(Entry.METHOD, Entry.ON));
        changed.putAll(other.entries);
        return new DraftForm(draft, Map.copyOf(changed));
    }

    /** A distress call with the position and the time that were entered, where they were. */
    Message placed(Radio radio, Message call) {
        Optional<OwnFix> fix = get(Entry.POSITION)
                .filter(text -> !text.equals(Readout.UNKNOWN))
                .map(text -> OwnFix.parse(text, OwnFix.Source.MANUAL));
        Message placed = has(Entry.POSITION) ? OwnPosition.stamp(radio, call, fix) : call;
        return get(Entry.TIME)
                .map(text -> placed.with(Field.TIME, OwnFix.symbols(OwnFix.parseTime(text))))
                .orElse(placed);
    }
}

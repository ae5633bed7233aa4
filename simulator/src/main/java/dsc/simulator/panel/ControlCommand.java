package dsc.simulator.panel;

import dsc.bench.control.Key;
import dsc.bench.control.Setting;
import dsc.protocol.notation.CallField;
import java.util.Optional;
import java.util.stream.Stream;

/** The request in a control sentence. */
public record ControlCommand(String verb, String item, String value) {
    public boolean presses(Key key) {
        return (verb.equals("PRESS") || verb.equals("TRY")) && item.equals(key.name());
    }

    public boolean sets(Setting setting) {
        return verb.equals("SET") && item.equals(setting.name());
    }

    public boolean enters(CallField entry) {
        return verb.equals("ENTER") && field().equals(Optional.of(entry));
    }

    Optional<CallField> field() {
        return Stream.of(CallField.values())
                .filter(field -> field.controlName().equals(Optional.of(item)))
                .findFirst();
    }

    /** The item, if it is one of this kind. */
    <E extends Enum<E>> Optional<E> as(Class<E> kind) {
        return Stream.of(kind.getEnumConstants())
                .filter(constant -> constant.name().equals(item))
                .findFirst();
    }
}

package dsc.bench.control;

import dsc.protocol.Position;
import dsc.protocol.UtcTime;
import dsc.protocol.notation.CallValue;
import dsc.protocol.text.Plain;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What a key or a setting takes, and what a radio shows. */
public sealed interface PanelValue {
    static PanelValue of(CallValue value) {
        return new OfCall(value);
    }

    /** As the control sentences write it. */
    String text();

    /** The value of a call's field that this is, if it is of that type. */
    default <V extends CallValue> Optional<V> as(Class<V> type) {
        return this instanceof OfCall of
                ? Optional.of(of.value()).filter(type::isInstance).map(type::cast)
                : Optional.empty();
    }

    default boolean includes(String choice) {
        return this instanceof Choices choices && choices.ids().contains(choice);
    }

    /** A value of a kind that calls carry too: a symbol, an identity, a time, a channel, a count. */
    record OfCall(CallValue value) implements PanelValue {
        @Override
        public String text() {
            return value.text();
        }
    }

    record Seconds(double seconds) implements PanelValue {
        /** The largest step, up to a whole minute, in which a display that gives this reading may be counting. */
        public int coarsestStepS() {
            return IntStream.of(60, 30, 15, 10, 5)
                    .filter(step -> seconds % step == 0)
                    .findFirst()
                    .orElse(0);
        }

        @Override
        public String text() {
            return Plain.number(seconds);
        }
    }

    record Fix(Position position, UtcTime time) implements PanelValue {
        @Override
        public String text() {
            return new CallValue.Place(position).text() + " " + new CallValue.Time(time).text();
        }
    }

    /** A position with as many decimals of a minute as the display has. */
    record Coordinates(Position position, int decimals) implements PanelValue {
        @Override
        public String text() {
            String kept = decimals == 0 ? "()\\.[0-9]*" : "(\\.[0-9]{" + decimals + "})[0-9]*";
            return new CallValue.Place(position).text().replaceAll(kept, "$1");
        }
    }

    /** Some of a readout's {@link Readout#choices}. */
    record Choices(List<String> ids) implements PanelValue {
        @Override
        public String text() {
            return String.join(" ", ids);
        }
    }

    /** What has no other form: a reason, an identity with digits in error, or a reading that does not fit. */
    record Text(String text) implements PanelValue {
        /** For a key that takes no value, and a reply that gives none. */
        public static final Text EMPTY = new Text("");
    }

    /** A person's own words for what fits no form. Only another person can judge them. */
    record Remark(String words) implements PanelValue {
        @Override
        public String text() {
            return Readings.OTHER + words;
        }
    }

    /**
     * A radio that a person has returned to standby. Unlike one that was reset, it remembers the calls it had.
     *
     * @param number differs from one scenario to the next, and from run to run
     */
    record Standby(int number) implements PanelValue {
        @Override
        public String text() {
            return "standby " + number;
        }
    }

    enum Word implements PanelValue {
        /** The radio shows nothing of the kind, or is to hold nothing. */
        NONE,
        /** An identity, position or time that is shown as not known. */
        UNKNOWN,
        ON,
        OFF,
        ALL,
        OPEN,
        VOICE,
        Y,
        B,
        DOTS;

        @Override
        public String text() {
            return Plain.word(this);
        }
    }
}

package dsc.protocol.notation;

import dsc.protocol.Area;
import dsc.protocol.Mmsi;
import dsc.protocol.NetworkNumber;
import dsc.protocol.Position;
import dsc.protocol.Symbols;
import dsc.protocol.UtcTime;
import dsc.protocol.text.Plain;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The value of a {@link CallField}. */
public sealed interface CallValue {
    /** As the control sentences write it. */
    String text();

    /** A command symbol, or an error-check character. */
    record Symbol(int symbol) implements CallValue {
        @Override
        public String text() {
            return Integer.toString(symbol);
        }
    }

    /** Symbols that are sent just as they are. */
    record Literal(List<Integer> symbols) implements CallValue {
        @Override
        public String text() {
            return Symbols.text(symbols);
        }
    }

    record Identity(Mmsi mmsi) implements CallValue {
        @Override
        public String text() {
            return mmsi.digits();
        }
    }

    record Region(Area area) implements CallValue {
        @Override
        public String text() {
            return Symbols.text(area.symbols()).replace(" ", "");
        }
    }

    record Place(Position position) implements CallValue {
        private static final int PARTS_OF_A_MINUTE = 10_000;

        @Override
        public String text() {
            return angle("%02d", position.latitude())
                    + (position.south() ? " S " : " N ")
                    + angle("%03d", position.longitude())
                    + (position.west() ? " W" : " E");
        }

        private static String angle(String degrees, int parts) {
            int minutes = parts / PARTS_OF_A_MINUTE;
            return String.format(
                    Locale.ROOT, degrees + " %02d.%04d", minutes / 60, minutes % 60, parts % PARTS_OF_A_MINUTE);
        }
    }

    record Time(UtcTime time) implements CallValue {
        @Override
        public String text() {
            return String.format(Locale.ROOT, "%02d:%02d", time.hour(), time.minute());
        }
    }

    record Working(WorkingChannel channel) implements CallValue {
        @Override
        public String text() {
            return channel.toString();
        }
    }

    record Telephone(NetworkNumber number) implements CallValue {
        @Override
        public String text() {
            return number.digits();
        }
    }

    /** DSC frequencies. */
    record Frequencies(List<Long> hertz) implements CallValue {
        @Override
        public String text() {
            return hertz.stream().map(Plain::kilohertz).collect(Collectors.joining(" "));
        }
    }

    /** Dot bits, repeats or nautical miles. */
    record Count(int count) implements CallValue {
        @Override
        public String text() {
            return Integer.toString(count);
        }
    }

    /** Some of the calls of an attempt, counted from 1. */
    record Ordinals(List<Integer> numbers) implements CallValue {
        @Override
        public String text() {
            return numbers.stream().map(String::valueOf).collect(Collectors.joining(" "));
        }
    }

    /** A word in place of a value. {@link CallNotation} says which field takes which. */
    enum Keyword implements CallValue {
        /** The field is left out. */
        ABSENT,
        UNKNOWN,
        /** No expansion. */
        NONE,
        /** Any error-check character but the right one. */
        WRONG,
        /** As the radio offers it. */
        DEFAULT,
        /** The radio's position, in place of a working channel. */
        POSITION,
        SINGLE,
        MULTI,
        REQUEST,
        START,
        TEST,
        END,
        LAST,
        ALL;

        @Override
        public String text() {
            return Plain.word(this);
        }
    }
}

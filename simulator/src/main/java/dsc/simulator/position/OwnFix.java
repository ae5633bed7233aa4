package dsc.simulator.position;

import dsc.bench.control.Readout;
import dsc.protocol.Position;
import dsc.protocol.UtcTime;
import java.time.LocalTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The radio's own position.
 *
 * @param time when it was valid; null if not known
 */
public record OwnFix(Position position, @Nullable LocalTime time, Source source) {
    /** Where a position came from. */
    public enum Source {
        EXTERNAL,
        INTERNAL,
        MANUAL
    }

    /** Reads a position and perhaps a time: {@code 35 06 N 129 04 E 14:30}. */
    public static OwnFix parse(String text, Source source) {
        int end = Math.max(text.indexOf('E'), text.indexOf('W')) + 1;
        return new OwnFix(Position.parse(text.substring(0, end)), parseTime(text.substring(end)), source);
    }

    public static @Nullable LocalTime parseTime(String text) {
        if (text.isBlank() || text.strip().equals(Readout.UNKNOWN)) {
            return null;
        }
        UtcTime time = UtcTime.parse(text);
        return LocalTime.of(time.hour(), time.minute());
    }

    public static List<Integer> symbols(@Nullable LocalTime time) {
        return time == null ? UtcTime.UNKNOWN : List.of(time.getHour(), time.getMinute());
    }

    public OwnFix later(double seconds) {
        return new OwnFix(position, time == null ? null : time.plusSeconds((long) seconds), source);
    }
}

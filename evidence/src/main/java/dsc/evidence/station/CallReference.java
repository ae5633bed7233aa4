package dsc.evidence.station;

import dsc.evidence.Result;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Where and when a call was heard.
 *
 * @param id of its result
 * @param atS seconds into the recording
 * @param time null if the recording does not say when it began
 */
public record CallReference(
        String id, String file, double atS, @Nullable Instant time) {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss 'UTC'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    static CallReference of(Result call) {
        return new CallReference(
                call.id().intern(), call.feature().intern(), call.calls().get(0).startS(), call.heard());
    }

    public String when() {
        return time == null ? "not recorded" : TIME.format(time);
    }

    public String where() {
        return String.format(Locale.ROOT, "%s at %.1f s", file, atS);
    }

    /** By the clock where both have one; otherwise calls stay in the order read. */
    boolean before(CallReference other) {
        return time != null && other.time != null && time.isBefore(other.time);
    }
}

package dsc.cli.input;

import dsc.modem.audio.RecordingMetadata;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the programs of software-defined radios put in the name of a recording.
 *
 * @param rate samples a second, for gqrx's IQ, which has no header
 * @param audio whether the name marks the recording as a receiver's audio, whatever its header says
 */
record SdrFileName(RecordingMetadata metadata, @Nullable Double rate, boolean audio) {
    private static final Pattern GQRX_IQ = pattern("gqrx_\\d{8}_\\d{6}_(\\d{1,11})_(\\d{1,9})_fc\\.raw$");

    /** kiwirecorder gives hertz, and the KiwiSDR's own page kHz with decimals. */
    private static final Pattern KIWI_IQ = pattern("Z_(\\d{1,11}(\\.\\d{1,3})?)_(?:.*_)?iq\\.\\w+$");

    private static final Pattern WITH_UNIT = pattern("(?:^|[_ -])(\\d{1,11}(?:\\.\\d{1,6})?) ?([kM]?)Hz(?![a-z])");
    private static final Pattern IQ = pattern("^(?:baseband|SDRuno)_|_(?:IQ|RF|IF)[_.]");
    private static final Pattern AUDIO = pattern("^audio_|_AF[_.]");

    private static final Pattern DATE_FIRST = pattern("(?<!\\d)(?<y>[12]\\d{3})-?(?<mo>\\d\\d)-?(?<d>\\d\\d)[T_]"
            + "(?<h>\\d\\d)[_:-]?(?<mi>\\d\\d)[_:-]?(?<s>\\d\\d)(?<utc>Z)?(?!\\d)");
    private static final Pattern TIME_FIRST =
            pattern("Hz_(?<h>\\d\\d)-(?<mi>\\d\\d)-(?<s>\\d\\d)_(?<d>\\d\\d)-(?<mo>\\d\\d)-(?<y>\\d{4})");

    static SdrFileName of(Path file) {
        String name = String.valueOf(file.getFileName());
        Instant start = start(name);
        Matcher gqrx = GQRX_IQ.matcher(name);
        Matcher kiwi = KIWI_IQ.matcher(name);
        Matcher withUnit = WITH_UNIT.matcher(name);
        if (gqrx.find()) {
            return new SdrFileName(tuned(gqrx.group(1), "", start), Double.valueOf(gqrx.group(2)), false);
        } else if (kiwi.find()) {
            return new SdrFileName(tuned(kiwi.group(1), kiwi.group(2) == null ? "" : "k", start), null, false);
        }
        boolean audio = AUDIO.matcher(name).find();
        // Any file may have a tone or a rate in its name, so a frequency counts only beside a mark of IQ.
        RecordingMetadata metadata = !audio && IQ.matcher(name).find() && withUnit.find()
                ? tuned(withUnit.group(1), withUnit.group(2), start)
                : new RecordingMetadata(false, null, false, start);
        return new SdrFileName(metadata, null, audio);
    }

    private static RecordingMetadata tuned(String number, String prefix, @Nullable Instant start) {
        int places = prefix.isEmpty() ? 0 : prefix.equalsIgnoreCase("k") ? 3 : 6;
        BigDecimal stated = new BigDecimal(number);
        double hz = stated.movePointRight(places).doubleValue();
        return new RecordingMetadata(true, hz > 0 ? (Double) hz : null, places - stated.scale() > 1, start);
    }

    /** Only a time whose zone is known: marked Z, gqrx's, which is UTC, or SDR++'s, which is the computer's. */
    private static @Nullable Instant start(String name) {
        Matcher dateFirst = DATE_FIRST.matcher(name);
        Matcher timeFirst = TIME_FIRST.matcher(name);
        if (dateFirst.find() && (dateFirst.group("utc") != null || name.startsWith("gqrx_"))) {
            return time(dateFirst, ZoneOffset.UTC);
        }
        return timeFirst.find() ? time(timeFirst, ZoneId.systemDefault()) : null;
    }

    private static @Nullable Instant time(Matcher found, ZoneId zone) {
        int[] t = Stream.of("y", "mo", "d", "h", "mi", "s")
                .map(found::group)
                .mapToInt(Integer::parseInt)
                .toArray();
        try {
            return LocalDateTime.of(t[0], t[1], t[2], t[3], t[4], t[5])
                    .atZone(zone)
                    .toInstant();
        } catch (DateTimeException e) {
            return null;
        }
    }

    private static Pattern pattern(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    }
}

package dsc.modem.audio;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** What the programs of software-defined radios put before their samples. */
final class SdrHeaders {
    /** A KiwiSDR stamps each block of IQ, and of nothing else, with a chunk of its own. */
    static final RecordingMetadata KIWI = new RecordingMetadata(true, null, false, null);

    private static final int AUXI_CENTRE_AT = 32; // bytes: after the times of start and stop
    private static final int LONGEST_AUXI = 1 << 14; // bytes
    private static final Pattern XML_CENTRE = Pattern.compile("RadioCenterFreq=\"(\\d{1,11})\"");
    private static final Pattern XML_START = Pattern.compile("UTCSeconds=\"(\\d{1,11})\"");
    private static final int SDRIQ_CHECKED = 28; // bytes, which a CRC-32 follows
    private static final long LATEST_SECOND = 100_000_000_000L; // a larger time is in milliseconds

    private SdrHeaders() {}

    /** The auxi chunk of a WAV file: binary from SDRuno, HDSDR, SDR# and SDRangel; XML from SDR Console. */
    static RecordingMetadata auxi(ByteInput in, long size) {
        if (size < AUXI_CENTRE_AT + Integer.BYTES || size > LONGEST_AUXI) {
            return RecordingMetadata.NONE;
        }
        byte[] bytes = new byte[(int) size];
        in.header(bytes.length).get(bytes);
        String text = new String(bytes, StandardCharsets.ISO_8859_1).replace("\0", "");
        if (text.contains("<?xml")) {
            return iq(number(XML_CENTRE, text), time(1000 * number(XML_START, text)));
        }
        ByteBuffer fields = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        return iq(Integer.toUnsignedLong(fields.getInt(AUXI_CENTRE_AT)), systemTime(fields));
    }

    /** SDRangel's .sdriq has no signature, but a header that checks. */
    static boolean isSdriq(ByteInput in) {
        if (!in.has(SDRIQ_CHECKED + Integer.BYTES)) {
            return false;
        }
        ByteBuffer head = in.buffer().slice().order(ByteOrder.LITTLE_ENDIAN);
        int stated = head.getInt(SDRIQ_CHECKED);
        CRC32 crc = new CRC32();
        crc.update(head.limit(SDRIQ_CHECKED));
        return (int) crc.getValue() == stated;
    }

    static AudioSource openSdriq(ByteInput in) {
        long rate = in.unsignedInt();
        long centreHz = in.header(Long.BYTES).getLong();
        long start = in.header(Long.BYTES).getLong();
        long bits = in.unsignedInt();
        in.skip(2 * Integer.BYTES);
        in.checkLayout(rate, 2);
        if (bits != 16 && bits != 24) {
            throw in.refusal("an SDRangel recording has 16 or 24 bits a sample, but it states " + bits);
        }
        // 24 bits lie in the low part of 32, which only makes the signal quieter.
        PcmSource source = new PcmSource(
                in, new PcmFormat(bits == 16 ? Encoding.S16 : Encoding.S32, (int) rate, 2), PcmSource.TO_THE_END);
        source.metadata = iq(centreHz, time(start < LATEST_SECOND ? 1000 * start : start));
        return source;
    }

    private static RecordingMetadata iq(long centreHz, @Nullable Instant start) {
        return new RecordingMetadata(true, centreHz > 0 ? (Double) (double) centreHz : null, false, start);
    }

    private static @Nullable Instant time(long epochMillis) {
        return epochMillis > 0 && epochMillis < 1000 * LATEST_SECOND ? Instant.ofEpochMilli(epochMillis) : null;
    }

    private static long number(Pattern attribute, String xml) {
        Matcher found = attribute.matcher(xml);
        return found.find() ? Long.parseLong(found.group(1)) : 0;
    }

    /** Windows' SYSTEMTIME, in UTC: year, month, weekday, day, hour, minute, second and millisecond. */
    private static @Nullable Instant systemTime(ByteBuffer fields) {
        short[] t = new short[8];
        fields.asShortBuffer().get(t);
        try {
            return LocalDateTime.of(t[0], t[1], t[3], t[4], t[5], t[6])
                    .toInstant(ZoneOffset.UTC)
                    .plusMillis(t[7]);
        } catch (DateTimeException e) {
            return null;
        }
    }
}

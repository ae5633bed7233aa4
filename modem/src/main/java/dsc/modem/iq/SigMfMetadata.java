package dsc.modem.iq;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import dsc.modem.audio.Encoding;
import dsc.modem.audio.PcmFormat;
import dsc.protocol.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The JSON that describes a SigMF recording, checked.
 *
 * @param name what to call it in messages
 */
record SigMfMetadata(String name, Global global, List<Capture> captures) {
    static final Map<String, Encoding> TYPES = Map.of(
            "u8", Encoding.U8_SDR,
            "i8", Encoding.S8,
            "i16", Encoding.S16,
            "i32", Encoding.S32,
            "f32", Encoding.F32,
            "f64", Encoding.F64);

    private static final int MAX_BYTES = 16 << 20;
    private static final Pattern DATATYPE = Pattern.compile("([cr])(u8|i8|i16|i32|f32|f64)(_[lb]e)?");

    /** @param dataset the file of samples, where it is not the one of the same name */
    record Global(
            @JsonProperty("core:datatype") @Nullable String datatype,
            @JsonProperty("core:sample_rate") double rate,
            @JsonProperty("core:num_channels") @Nullable Integer channels,
            @JsonProperty("core:dataset") @Nullable String dataset,
            @JsonProperty("core:offset") long offset) {}

    /** @param globalIndex the number of its first sample in the receiver's stream, of which some may have been lost */
    record Capture(
            @JsonProperty("core:sample_start") long sampleStart,
            @JsonProperty("core:global_index") @Nullable Long globalIndex,
            @JsonProperty("core:frequency") @Nullable Double centreHz,
            @JsonProperty("core:datetime") @Nullable String datetime,
            @JsonProperty("core:header_bytes") long headerBytes) {
        @Nullable
        Instant time() {
            try {
                return datetime == null ? null : OffsetDateTime.parse(datetime).toInstant();
            } catch (DateTimeParseException e) {
                return null;
            }
        }
    }

    private record Json(@Nullable Global global, @Nullable List<Capture> captures) {}

    static SigMfMetadata read(String name, InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(MAX_BYTES + 1);
        if (bytes.length > MAX_BYTES) {
            throw new InputException(name + ": it is larger than the limit of " + (MAX_BYTES >> 20) + " MB");
        }
        ObjectMapper mapper = new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
        mapper.setDefaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.SKIP));
        try {
            Json json = Objects.requireNonNullElse(mapper.readValue(bytes, Json.class), new Json(null, null));
            List<Capture> captures = json.captures();
            return new SigMfMetadata(
                    name,
                    Objects.requireNonNullElse(json.global(), new Global(null, 0, null, null, 0)),
                    captures == null || captures.isEmpty() ? List.of(new Capture(0, null, null, null, 0)) : captures);
        } catch (JsonProcessingException e) {
            String place =
                    e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr();
            throw new InputException(name + place + ": not valid JSON for SigMF: " + e.getOriginalMessage(), e);
        }
    }

    /** The layout of the samples, with I and Q as two channels. Refuses what cannot be read. */
    PcmFormat format() {
        Matcher type = DATATYPE.matcher(datatype());
        int channels = Objects.requireNonNullElse(global.channels(), 1);
        require(channels == 1 || datatype().startsWith("r"), "it has more than one channel of IQ");
        require(type.matches(), "its core:datatype must be c or r, then u8, i8, i16, i32, f32 or f64, then _le or _be");
        require(
                global.rate() >= 1 && global.rate() <= Integer.MAX_VALUE,
                "it needs a core:sample_rate, in samples a second");
        long before = 0;
        for (Capture capture : captures) {
            require(capture.sampleStart() >= before && capture.headerBytes() >= 0, "its captures are not in order");
            before = capture.sampleStart();
        }
        Encoding encoding = Objects.requireNonNull(TYPES.get(type.group(2)));
        return new PcmFormat(encoding, (int) Math.round(global.rate()), isIq() ? 2 : channels);
    }

    boolean isIq() {
        return datatype().startsWith("c");
    }

    ByteOrder order() {
        return datatype().endsWith("_be") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    }

    /** The samples that were lost before a capture, going by its index or else by its time. */
    double lostBefore(int index) {
        Capture before = captures.get(index - 1);
        Capture capture = captures.get(index);
        long kept = capture.sampleStart() - before.sampleStart();
        Long from = index == 1 && before.globalIndex() == null ? (Long) before.sampleStart() : before.globalIndex();
        if (from != null && capture.globalIndex() != null) {
            return Math.max(0, (double) capture.globalIndex() - from - kept);
        }
        Instant earlier = before.time();
        Instant later = capture.time();
        if (earlier == null || later == null) {
            return 0;
        }
        Duration between = Duration.between(earlier, later);
        double lost = (between.getSeconds() + between.getNano() / 1e9) * global.rate() - kept;
        // A computer's time stamps jitter, and may be whole seconds.
        return lost > global.rate() ? lost : 0;
    }

    void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new InputException(name + ": " + otherwise);
        }
    }

    private String datatype() {
        return String.valueOf(global.datatype()).toLowerCase(Locale.ROOT);
    }
}

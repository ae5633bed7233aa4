package dsc.modem.iq;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dsc.modem.audio.AudioFiles;
import dsc.modem.audio.Encoding;
import dsc.modem.audio.PcmFormat;
import dsc.protocol.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The Signal Metadata Format: samples in NAME.sigmf-data, described by the JSON in NAME.sigmf-meta. */
public final class SigMf {
    public static final String META = "sigmf-meta";
    public static final String DATA = "sigmf-data";

    private static final int MAX_META_BYTES = 16 << 20;
    private static final Map<String, Encoding> TYPES = Map.of(
            "cu8", Encoding.U8_SDR,
            "ci8", Encoding.S8,
            "ci16", Encoding.S16,
            "ci32", Encoding.S32,
            "cf32", Encoding.F32,
            "cf64", Encoding.F64);

    private record Global(
            @JsonProperty("core:datatype") @Nullable String datatype,
            @JsonProperty("core:sample_rate") double rate,
            @JsonProperty("core:num_channels") @Nullable Integer channels) {}

    private record Capture(
            @JsonProperty("core:frequency") @Nullable Double centreHz,
            @JsonProperty("core:header_bytes") long headerBytes) {}

    private record Metadata(
            @Nullable Global global, @Nullable List<Capture> captures) {}

    private SigMf() {}

    /** Opens a recording by either of its two files. */
    public static IqRecording open(Path file) {
        Path meta = sibling(file, META);
        Metadata read = read(meta);
        Global global = Objects.requireNonNullElse(read.global(), new Global("", 0, 1));
        List<Capture> captures = Objects.requireNonNullElse(read.captures(), List.of());
        double[] centres = captures.stream()
                .map(Capture::centreHz)
                .filter(Objects::nonNull)
                .mapToDouble(hz -> hz)
                .distinct()
                .toArray();
        String datatype = String.valueOf(global.datatype()).toLowerCase(Locale.ROOT);
        Encoding encoding = TYPES.get(datatype.replaceFirst("_[lb]e$", ""));
        String fault;
        if (global.channels() != null && global.channels() != 1) {
            fault = "it has more than one channel";
        } else if (captures.stream().anyMatch(capture -> capture.headerBytes() != 0)) {
            fault = "its samples have headers among them (core:header_bytes)";
        } else if (centres.length > 1) {
            fault = "it was retuned while recording; split it at its captures";
        } else if (encoding == null) {
            fault = "its core:datatype must be one of cu8, ci8, ci16, ci32, cf32 and cf64, with _le or _be";
        } else if (!(global.rate() >= 1 && global.rate() <= Integer.MAX_VALUE)) {
            fault = "it needs a core:sample_rate, in samples a second";
        } else {
            ByteOrder order = datatype.endsWith("_be") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
            PcmFormat format = new PcmFormat(encoding, (int) global.rate(), 2);
            return new IqRecording(
                    AudioFiles.raw(sibling(file, DATA), format, order),
                    global.rate(),
                    Arrays.stream(centres).findAny());
        }
        throw new InputException(meta + ": " + fault);
    }

    /** The other file of a recording, given by its extension. */
    public static Path sibling(Path file, String extension) {
        // Through a URI, which keeps a name that the platform's character set cannot spell.
        String uri = file.toUri().toString();
        int dot = uri.lastIndexOf('.');
        boolean capitals = uri.endsWith(AudioFiles.extension(file).toUpperCase(Locale.ROOT));
        Path renamed = Path.of(
                URI.create(uri.substring(0, dot + 1) + (capitals ? extension.toUpperCase(Locale.ROOT) : extension)));
        return file.resolveSibling(renamed.getFileName());
    }

    /** Describes little-endian samples of this format. */
    public static void writeMeta(Path meta, PcmFormat format, OptionalDouble centreHz) throws IOException {
        String type = TYPES.entrySet().stream()
                .filter(entry -> entry.getValue() == format.encoding())
                .map(entry -> entry.getKey() + (format.encoding().bytes() > 1 ? "_le" : ""))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("SigMF has no " + format.encoding()));
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        json.putObject("global")
                .put("core:datatype", type)
                .put("core:sample_rate", format.rate())
                .put("core:version", "1.0.0");
        ObjectNode capture = json.putArray("captures").addObject().put("core:sample_start", 0);
        centreHz.ifPresent(hz -> capture.put("core:frequency", hz));
        json.putArray("annotations");
        Files.writeString(meta, json.toPrettyString());
    }

    private static Metadata read(Path meta) {
        try (InputStream in = Files.newInputStream(meta)) {
            byte[] bytes = in.readNBytes(MAX_META_BYTES + 1);
            if (bytes.length > MAX_META_BYTES) {
                throw new InputException(meta + ": it is larger than the limit of " + (MAX_META_BYTES >> 20) + " MB");
            }
            ObjectMapper json = new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
            json.setDefaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.SKIP));
            return Objects.requireNonNullElse(json.readValue(bytes, Metadata.class), new Metadata(null, null));
        } catch (NoSuchFileException e) {
            throw new InputException(meta + ": no such file; SigMF samples cannot be read without it", e);
        } catch (JsonProcessingException e) {
            String place =
                    e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr();
            throw new InputException(meta + place + ": not valid JSON for SigMF: " + e.getOriginalMessage(), e);
        } catch (IOException e) {
            throw new InputException(meta + ": cannot be read: " + e.getMessage(), e);
        }
    }
}

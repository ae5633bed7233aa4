package dsc.modem.iq;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import dsc.modem.audio.AudioFiles;
import dsc.modem.audio.Encoding;
import dsc.modem.audio.PcmFormat;
import dsc.protocol.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;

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

    private final Path meta;
    private String datatype = "";
    private double rate = Double.NaN;
    private OptionalDouble centreHz = OptionalDouble.empty();

    private SigMf(Path meta) {
        this.meta = meta;
    }

    /** Opens a recording by either of its two files. */
    public static IqRecording open(Path file) {
        SigMf recording = new SigMf(sibling(file, META));
        recording.readMeta();
        return recording.openData(sibling(file, DATA));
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
        try (OutputStream out = Files.newOutputStream(meta);
                JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter()) {
            json.writeStartObject();
            json.writeObjectFieldStart("global");
            json.writeStringField("core:datatype", type);
            json.writeNumberField("core:sample_rate", format.rate());
            json.writeStringField("core:version", "1.0.0");
            json.writeEndObject();
            json.writeArrayFieldStart("captures");
            json.writeStartObject();
            json.writeNumberField("core:sample_start", 0);
            if (centreHz.isPresent()) {
                json.writeNumberField("core:frequency", centreHz.getAsDouble());
            }
            json.writeEndObject();
            json.writeEndArray();
            json.writeArrayFieldStart("annotations");
            json.writeEndArray();
            json.writeEndObject();
        }
    }

    private void readMeta() {
        JsonFactory factory = JsonFactory.builder()
                .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
                .streamReadConstraints(
                        StreamReadConstraints.builder().maxStringLength(1 << 20).build())
                .build();
        try (InputStream in = Files.newInputStream(meta)) {
            byte[] bytes = in.readNBytes(MAX_META_BYTES + 1);
            if (bytes.length > MAX_META_BYTES) {
                throw refusal("it is larger than the limit of " + (MAX_META_BYTES >> 20) + " MB");
            }
            try (JsonParser json = factory.createParser(bytes)) {
                for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                    if (token.isScalarValue() && token != JsonToken.VALUE_NULL) {
                        take(json);
                    }
                }
            }
        } catch (NoSuchFileException e) {
            throw new InputException(meta + ": no such file; SigMF samples cannot be read without it", e);
        } catch (JsonProcessingException e) {
            String place =
                    e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr();
            throw new InputException(meta + place + ": not valid JSON: " + e.getOriginalMessage(), e);
        } catch (IOException e) {
            throw new InputException(meta + ": cannot be read: " + e.getMessage(), e);
        }
    }

    private void take(JsonParser json) throws IOException {
        JsonStreamContext place = json.getParsingContext();
        if (place.getNestingDepth() > 3
                || !String.valueOf(place.getCurrentName()).startsWith("core:")) {
            return;
        }
        switch (place.pathAsPointer().toString().replaceFirst("^/captures/[0-9]+/", "/captures/")) {
            case "/global/core:datatype" -> datatype = json.getText().toLowerCase(Locale.ROOT);
            case "/global/core:sample_rate" -> rate = json.getValueAsDouble(Double.NaN);
            case "/global/core:num_channels" -> require(json.getValueAsInt() == 1, "it has more than one channel");
            case "/captures/core:header_bytes" ->
                require(json.getValueAsLong() == 0, "its samples have headers among them (core:header_bytes)");
            case "/captures/core:frequency" -> {
                double hz = json.getValueAsDouble(Double.NaN);
                require(Double.isFinite(hz), "its core:frequency is not a number");
                require(
                        Double.compare(centreHz.orElse(hz), hz) == 0,
                        "it was retuned while recording; split it at its captures");
                centreHz = OptionalDouble.of(hz);
            }
            default -> {}
        }
    }

    private IqRecording openData(Path data) {
        Encoding encoding = TYPES.get(datatype.replaceFirst("_[lb]e$", ""));
        if (encoding == null) {
            throw refusal("its core:datatype must be one of cu8, ci8, ci16, ci32, cf32 and cf64, with _le or _be");
        }
        require(rate >= 1 && rate <= Integer.MAX_VALUE, "it needs a core:sample_rate, in samples a second");
        ByteOrder order = datatype.endsWith("_be") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        return new IqRecording(AudioFiles.raw(data, new PcmFormat(encoding, (int) rate, 2), order), rate, centreHz);
    }

    private void require(boolean condition, String otherwise) {
        if (!condition) {
            throw refusal(otherwise);
        }
    }

    private InputException refusal(String cause) {
        return new InputException(meta + ": " + cause);
    }
}

package dsc.cli.print;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dsc.cli.input.RecordedCall;
import dsc.cli.print.CallFigures.Figure;
import dsc.protocol.Call;
import dsc.protocol.Edition;
import dsc.protocol.Field;
import dsc.protocol.Reception;
import dsc.protocol.Sequence;
import dsc.protocol.Signal;
import dsc.protocol.Words;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A call as one line of JSON. */
public final class CallJson {
    private static final JsonFactory FACTORY = new JsonFactory();

    /** Writes keys into an object that is open. */
    public interface Keys {
        void write(JsonGenerator json) throws IOException;
    }

    private CallJson() {}

    /** One object, on one line. */
    public static String line(Keys... parts) {
        StringWriter line = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(line)) {
            json.writeStartObject();
            for (Keys part : parts) {
                part.write(json);
            }
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return line.toString();
    }

    /** The keys of {@code dsc decode}. */
    public static Keys of(RecordedCall heard, Edition edition) {
        Reception reception = heard.call().reception();
        Sequence call = reception.call();
        Sequence expansion = reception.expansion();
        return json -> {
            json.writeStringField("file", heard.file());
            json.writeStringField("band", reception.band().id());
            number(json, "start_s", CallFigures.decimal(heard.call().startS(), 5));
            number(json, "end_s", CallFigures.decimal(heard.call().endS(), 5));
            symbols(json, "symbols", call.symbols());
            json.writeObjectField("ecc", call.ecc());
            json.writeBooleanField("ecc_ok", call.eccOk());
            json.writeBooleanField("complete", call.complete());
            symbols(json, "expansion", expansion == null ? null : expansion.symbols());
            json.writeObjectField("expansion_ecc_ok", expansion == null ? null : expansion.eccOk());
            if (heard.frequencyHz() != null) {
                json.writeNumberField("frequency_hz", heard.frequencyHz());
            }
            if (heard.time() != null) {
                json.writeStringField("time", heard.time().toString());
            }
            signal(json, reception.signal());
            if (heard.emission() != null) {
                json.writeObjectFieldStart("iq");
                figures(json, CallFigures.ofIq(heard.emission()));
                json.writeEndObject();
            }
            words(Call.read(reception.band(), call.symbols()), edition).write(json);
        };
    }

    /** The keys {@code summary} and {@code fields}: the call in plain words. */
    public static Keys words(Call call, Edition edition) {
        return json -> {
            json.writeStringField("summary", call.summary(edition));
            json.writeObjectFieldStart("fields");
            for (Field field : call.fields()) {
                json.writeStringField(field.id(), Words.field(call, field, edition));
            }
            json.writeEndObject();
        };
    }

    /** An array in which null stands for a symbol that could not be read. */
    public static void symbols(JsonGenerator json, String key, @Nullable List<@Nullable Integer> symbols)
            throws IOException {
        if (symbols == null) {
            json.writeNullField(key);
            return;
        }
        json.writeArrayFieldStart(key);
        for (Integer symbol : symbols) {
            json.writeObject(symbol);
        }
        json.writeEndArray();
    }

    private static void signal(JsonGenerator json, Signal signal) throws IOException {
        json.writeObjectFieldStart("signal");
        figures(json, CallFigures.of(signal));
        json.writeNumberField("dot_bits", signal.dotBits());
        json.writeBooleanField("inverted", signal.inverted());
        number(json, "ebn0_db", CallFigures.decimal(signal.ebN0Db(), 1));
        json.writeEndObject();
    }

    private static void figures(JsonGenerator json, List<Figure> figures) throws IOException {
        for (Figure figure : figures) {
            number(json, figure.key(), figure.value());
            number(json, figure.key() + "_u", figure.uncertainty());
        }
    }

    private static void number(JsonGenerator json, String key, String digits) throws IOException {
        json.writeFieldName(key);
        json.writeNumber(digits.isEmpty() ? "null" : digits);
    }
}

package dsc.cli.check;

import com.fasterxml.jackson.core.JsonGenerator;
import dsc.cli.input.RecordedCall;
import dsc.cli.print.CallJson;
import dsc.modem.HeardCall;
import dsc.protocol.Call;
import dsc.protocol.Edition;
import dsc.protocol.check.Finding;
import dsc.protocol.text.Plain;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** One object a line: the keys of {@code dsc decode}, then the verdict and every finding. */
record JsonPrinter(PrintWriter out) implements VerdictPrinter {
    private static final int DECIMALS = 5;

    @Override
    public void call(RecordedCall heard, CallVerdict verdict) {
        out.println(CallJson.line(CallJson.of(heard, verdict.edition()), json -> verdict(json, verdict, heard.call())));
    }

    @Override
    public void symbols(CallVerdict verdict) {
        Call call = verdict.assessment().call();
        CallJson.Keys given = json -> {
            json.writeStringField("band", call.band().id());
            CallJson.symbols(json, "symbols", call.symbols());
        };
        out.println(
                CallJson.line(given, CallJson.words(call, verdict.edition()), json -> verdict(json, verdict, null)));
    }

    private void verdict(JsonGenerator json, CallVerdict verdict, @Nullable HeardCall call) throws IOException {
        json.writeStringField("edition", verdict.edition().id());
        if (!verdict.allowedBy().isEmpty()) {
            json.writeArrayFieldStart("allowed_by");
            for (Edition edition : verdict.allowedBy()) {
                json.writeString(edition.id());
            }
            json.writeEndArray();
        }
        json.writeStringField("verdict", verdict.outcome().name());
        json.writeArrayFieldStart("findings");
        for (Finding finding : verdict.assessment().findings()) {
            json.writeStartObject();
            json.writeStringField("rule", finding.rule());
            json.writeStringField("clause", finding.clause());
            json.writeStringField("verdict", finding.outcome().name());
            json.writeStringField("message", finding.message());
            json.writeStringField("expected", finding.expected());
            json.writeStringField("observed", finding.observed());
            Integer slot = finding.slot();
            if (slot != null && call != null) {
                json.writeNumberField("slot", slot);
                number(json, "at_s", CallVerdict.timeOf(finding, call));
            }
            Finding.Measured measured = finding.measured();
            if (measured != null) {
                number(json, "value", measured.value().value());
                number(json, "uncertainty", measured.value().uncertainty());
                number(json, "low", measured.limit().low());
                number(json, "high", measured.limit().high());
                json.writeStringField("unit", measured.limit().unit());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void number(JsonGenerator json, String key, double value) throws IOException {
        json.writeFieldName(key);
        if (Double.isFinite(value)) {
            BigDecimal rounded = BigDecimal.valueOf(value).setScale(DECIMALS, RoundingMode.HALF_EVEN);
            json.writeNumber(Plain.number(rounded));
        } else {
            json.writeNull();
        }
    }
}

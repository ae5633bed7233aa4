package dsc.cli.check;

import com.fasterxml.jackson.core.JsonGenerator;
import dsc.cli.input.RecordedCall;
import dsc.cli.print.CallJson;
import dsc.modem.HeardCall;
import dsc.protocol.Call;
import dsc.protocol.Edition;
import dsc.protocol.check.Assessment;
import dsc.protocol.check.Finding;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** One object a line: the keys of {@code dsc decode}, then the verdict and every finding. */
final class JsonPrinter implements Printer {
    private static final int DECIMALS = 5;

    private final PrintWriter out;
    private final Edition edition;

    JsonPrinter(PrintWriter out, Edition edition) {
        this.out = out;
        this.edition = edition;
    }

    @Override
    public void call(RecordedCall heard, Assessment assessment) {
        out.println(CallJson.line(CallJson.of(heard, edition), json -> verdict(json, assessment, heard.call())));
    }

    @Override
    public void symbols(Assessment assessment) {
        Call call = assessment.call();
        CallJson.Keys given = json -> {
            json.writeStringField("band", call.band().id());
            CallJson.symbols(json, "symbols", call.symbols());
        };
        out.println(CallJson.line(given, CallJson.words(call, edition), json -> verdict(json, assessment, null)));
    }

    private void verdict(JsonGenerator json, Assessment assessment, @Nullable HeardCall call) throws IOException {
        json.writeStringField("edition", edition.id());
        json.writeStringField("verdict", assessment.verdict().name());
        json.writeArrayFieldStart("findings");
        for (Finding finding : assessment.findings()) {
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
                number(json, "at_s", Findings.timeOf(finding, call));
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
            json.writeNumber(rounded.stripTrailingZeros().toPlainString());
        } else {
            json.writeNull();
        }
    }
}

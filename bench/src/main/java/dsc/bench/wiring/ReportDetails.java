package dsc.bench.wiring;

import dsc.protocol.Measurement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a bench file says only for the report. Text that is not given is empty.
 *
 * @param conditions the temperature, the supply and the like, in the laboratory's words
 * @param font the absolute path of a font for the PDF
 */
public record ReportDetails(
        Laboratory laboratory,
        Customer customer,
        List<Instrument> instruments,
        @Nullable Calibration calibration,
        String conditions,
        String font) {

    public record Laboratory(String name, String address, String location, String engineer, String authoriser) {}

    public record Customer(String name, String contact, String received) {}

    public record Instrument(String name, String serial, String calibrated, String due) {}

    /** @param outputErrorPpm of a sound card's output, where it was measured apart from the input */
    public record Calibration(
            Measurement clockPpm, @Nullable Double outputErrorPpm, String reference, String date) {}
}

package dsc.cli.run;

import dsc.bench.wiring.BenchFile;
import dsc.bench.wiring.ReportDetails;
import dsc.evidence.BenchRecord;
import dsc.evidence.Fact;
import dsc.protocol.text.Plain;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A bench file as the record keeps it. */
final class BenchRecords {
    private BenchRecords() {}

    static BenchRecord of(@Nullable BenchFile file) {
        if (file == null) {
            return BenchRecord.named("simulator");
        }
        ReportDetails papers = file.paperwork();
        List<Fact> details = new ArrayList<>();
        file.details().forEach(detail -> details.add(new Fact(detail.label(), detail.value())));
        details.add(new Fact("Controls", Plain.word(file.controls().kind())));
        if (!papers.conditions().isEmpty()) {
            details.add(new Fact("Conditions", papers.conditions()));
        }
        ReportDetails.Laboratory lab = papers.laboratory();
        ReportDetails.Customer customer = papers.customer();
        ReportDetails.Calibration clock = papers.calibration();
        return new BenchRecord(
                file.name(),
                new BenchRecord.Laboratory(lab.name(), lab.address(), lab.location(), lab.engineer(), lab.authoriser()),
                new BenchRecord.Customer(customer.name(), customer.contact(), customer.received()),
                details,
                papers.instruments().stream()
                        .map(one -> new BenchRecord.Instrument(one.name(), one.serial(), one.calibrated(), one.due()))
                        .toList(),
                clock == null
                        ? null
                        : new BenchRecord.Calibration(
                                clock.clockPpm().value(),
                                clock.clockPpm().uncertainty(),
                                clock.reference(),
                                clock.date()),
                papers.font());
    }
}

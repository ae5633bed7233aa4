package dsc.evidence;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where, for whom and with what the run was made.
 *
 * @param details the wiring and the test conditions
 * @param calibration of the sample clock; null when it has none
 * @param font a font file for the PDF, as an absolute path; empty to find one
 */
public record BenchRecord(
        String name,
        Laboratory laboratory,
        Customer customer,
        List<Fact> details,
        List<Instrument> instruments,
        @Nullable Calibration calibration,
        String font) {
    public BenchRecord {
        details = List.copyOf(details);
        instruments = List.copyOf(instruments);
    }

    /** A bench of which only the name is known. */
    public static BenchRecord named(String name) {
        return new BenchRecord(
                name, new Laboratory("", "", "", "", ""), new Customer("", "", ""), List.of(), List.of(), null, "");
    }

    BenchRecord with(List<Fact> details) {
        return new BenchRecord(name, laboratory, customer, details, instruments, calibration, font);
    }

    /** The bench's name, wiring, calibration and instruments, line by line. */
    public List<Fact> describe() {
        List<Fact> facts = new ArrayList<>(List.of(new Fact("Bench", name)));
        facts.addAll(details);
        facts.add(new Fact("Clock calibration", calibration == null ? "" : calibration.describe()));
        instruments.forEach(instrument -> facts.add(new Fact("Instrument", instrument.describe())));
        if (instruments.isEmpty()) {
            facts.add(new Fact("Instruments", ""));
        }
        return facts;
    }

    List<Fact> changesIn(BenchRecord other) {
        return other.describe().stream()
                .filter(fact -> !describe().contains(fact))
                .toList();
    }

    /** The laboratory; {@code location} is where the work was done, if not at its address. */
    public record Laboratory(String name, String address, String location, String engineer, String authoriser) {}

    /** The customer; {@code received} is the date on which the radio came in. */
    public record Customer(String name, String contact, String received) {}

    /** An instrument, with the dates of its last calibration and of the next. */
    public record Instrument(String name, String serial, String calibrated, String due) {
        String describe() {
            return name + "; serial number: " + Text.supplied(serial) + "; calibrated: " + Text.supplied(calibrated)
                    + "; due: " + Text.supplied(due);
        }
    }

    /** The error of the sample clock against a reference. */
    public record Calibration(double errorPpm, double uncertaintyPpm, String reference, String date) {
        String describe() {
            return "Error " + Text.number(errorPpm) + " ± " + Text.number(uncertaintyPpm) + " ppm; reference: "
                    + Text.supplied(reference) + "; date: " + Text.supplied(date);
        }
    }
}

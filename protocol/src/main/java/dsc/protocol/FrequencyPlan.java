package dsc.protocol;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalLong;
import org.apache.commons.csv.CSVRecord;

/**
 * The frequencies that carry DSC, as the legacy edition lists them (§2.5). All are in hertz; on MF/HF
 * a DSC frequency is the centre of the two tones.
 */
public final class FrequencyPlan {
    public static final long CHANNEL_70 = 156_525_000;

    private static final List<CSVRecord> DISTRESS = Tables.read("distress-frequencies.csv");
    private static final List<CSVRecord> CALLING = Tables.read("calling-frequencies.csv");
    private static final List<CSVRecord> WORKING = Tables.read("working-bands.csv");

    private FrequencyPlan() {}

    /** The distress and safety DSC frequencies, lowest first: six on MF/HF, one on VHF. */
    public static List<Long> distress(Band band) {
        return column(DISTRESS, "dsc_khz", band);
    }

    /** What every radio and every bench of a band listens on: channel 70, or 2187.5 kHz. */
    public static long watch(Band band) {
        return distress(band).get(0);
    }

    /** The voice frequency that goes with a distress DSC frequency. */
    public static OptionalLong voiceFor(long distress) {
        return beside(DISTRESS, "dsc_khz", distress, "voice_khz");
    }

    /** The telex frequency that goes with a distress DSC frequency; VHF has none. */
    public static OptionalLong telexFor(long distress) {
        return beside(DISTRESS, "dsc_khz", distress, "telex_khz");
    }

    /** The international frequencies on which a station sends calls other than distress and safety. */
    public static List<Long> calling(Band band, StationClass sender) {
        return column(CALLING, sender == StationClass.COAST ? "coast_khz" : "ship_khz", band);
    }

    /** The ship's side of the first-choice pair in each HF band. */
    public static List<Long> firstChoices() {
        return column(
                CALLING.stream()
                        .filter(row -> row.get("first_choice").equals("yes"))
                        .toList(),
                "ship_khz",
                Band.HF);
    }

    /** The frequency on which a coast station answers a ship's calling frequency. */
    public static OptionalLong coastReplyTo(long ship) {
        return beside(CALLING, "ship_khz", ship, "coast_khz");
    }

    /** The frequency on which a ship answers a coast station's calling frequency. */
    public static OptionalLong shipReplyTo(long coast) {
        return beside(CALLING, "coast_khz", coast, "ship_khz");
    }

    /** Whether a frequency is on the distress list or on the sender's calling list. */
    public static boolean mayCall(long hertz, StationClass sender) {
        Band band = bandOf(hertz);
        return distress(band).contains(hertz) || calling(band, sender).contains(hertz);
    }

    /** Whether a frequency lies in a band whose working frequencies may also carry DSC, in some region. */
    public static boolean inWorkingBand(long hertz) {
        return WORKING.stream()
                .anyMatch(row -> hertz >= hertz(row.get("from_khz")) && hertz <= hertz(row.get("to_khz")));
    }

    public static Band bandOf(long hertz) {
        return hertz < 30_000_000 ? Band.HF : Band.VHF;
    }

    private static List<Long> column(List<CSVRecord> rows, String name, Band band) {
        return rows.stream()
                .map(row -> row.get(name))
                .filter(cell -> !cell.isEmpty())
                .map(FrequencyPlan::hertz)
                .filter(hertz -> bandOf(hertz) == band)
                .sorted()
                .toList();
    }

    private static OptionalLong beside(List<CSVRecord> rows, String key, long hertz, String name) {
        return rows.stream()
                .filter(row -> !row.get(key).isEmpty() && !row.get(name).isEmpty() && hertz(row.get(key)) == hertz)
                .mapToLong(row -> hertz(row.get(name)))
                .findFirst();
    }

    private static long hertz(String kilohertz) {
        return new BigDecimal(kilohertz).movePointRight(3).longValueExact();
    }
}

package dsc.cli.bench;

import dsc.bench.calibration.CarrierReference;
import dsc.bench.link.AirSignal;
import dsc.bench.link.Block;
import dsc.bench.link.Pcm;
import dsc.bench.link.RadioLink;
import dsc.bench.link.RfLevel;
import dsc.bench.sdr.SdrSource;
import dsc.bench.sdr.driver.SdrSettings;
import dsc.bench.wiring.BenchFile;
import dsc.bench.wiring.Benches;
import dsc.bench.wiring.SdrWiring;
import dsc.modem.Modulation;
import dsc.modem.Modulator;
import dsc.modem.audio.AudioSource;
import dsc.protocol.Band;
import dsc.protocol.FrequencyPlan;
import dsc.protocol.InputException;
import dsc.protocol.Measurement;
import dsc.protocol.text.Plain;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What {@code dsc bench calibrate} does with an SDR: it measures the reference, and has the level measured. */
final class SdrCalibration {
    private static final Pattern FREQUENCY =
            Pattern.compile("(?m)^\\s*frequency_khz\\s*=\\s*[\"']?([0-9]+([.,][0-9]+)?)");

    private final BenchFile file;
    private final SdrWiring wiring;

    SdrCalibration(BenchFile file) {
        if (!(file.wiring() instanceof SdrWiring sdr)) {
            throw new InputException(file.source().name() + ": --carrier and --level are for link = \"sdr\"");
        }
        this.file = file;
        this.wiring = sdr;
    }

    static long hertz(String option, double kilohertz) {
        if (!(kilohertz >= 400 && kilohertz <= 1_000_000)) {
            throw new InputException(option + " is in kHz, from 400 to 1000000");
        }
        return Math.round(1000 * kilohertz);
    }

    /** Whether the text of a [[level]] is for a frequency. */
    static boolean isFor(String section, long hertz) {
        Matcher found = FREQUENCY.matcher(section);
        return found.find()
                && Math.round(1000 * Double.parseDouble(found.group(1).replace(',', '.'))) == hertz;
    }

    Measurement clockPpm(long hertz, double seconds) {
        SdrSettings settings = wiring.sdr().uncorrected();
        try (AudioSource source = SdrSource.open(settings, hertz).source()) {
            return CarrierReference.measure(source, hertz, settings.gatePower(), (int) seconds);
        }
    }

    /** Sends a bare carrier at the level of an ordinary call. */
    void sendCarrier(long hertz, double seconds, PrintWriter err) {
        needTransmitter();
        Band band = FrequencyPlan.bandOf(hertz);
        try (RadioLink link = Benches.link(file, band, err)) {
            int perTick = link.traits().samplesPerTick();
            Modulation tone = Modulation.of(band).withTones(Band.CENTRE_HZ, Band.CENTRE_HZ);
            // The tone makes a whole number of cycles in a tick.
            short[] audio = band == Band.VHF
                    ? new short[perTick]
                    : Arrays.copyOfRange(
                            Pcm.of(Modulator.modulate(
                                    new boolean[band.baud()],
                                    tone,
                                    link.traits().sampleRate())),
                            10 * perTick,
                            11 * perTick);
            link.begin();
            err.println("Sending a carrier on " + Plain.kilohertz(hertz) + " kHz for " + Plain.number(seconds)
                    + " s. Measure it where the cable meets the radio.");
            err.flush();
            for (int tick = 0; tick < seconds * RadioLink.TICKS_PER_SECOND; tick++) {
                link.exchange(new Block(1, new AirSignal(hertz, audio), ""));
            }
            link.confirm();
        }
    }

    /** The lines of a [[level]], from the power that the carrier was found to have. */
    String level(long hertz, double dbm, double uncertaintyDb) {
        needTransmitter();
        double fullScaleDbuv = dbm + RfLevel.DBUV_ABOVE_DBM - wiring.sdr().levelDbfs();
        if (!(fullScaleDbuv >= -20 && fullScaleDbuv <= 150 && uncertaintyDb >= 0 && uncertaintyDb <= 20)) {
            throw new InputException(
                    "--dbm is the carrier's power at the radio, such as -93, and --uncertainty-db is from 0 to 20");
        }
        Double gainDb = wiring.sdr().transmit().gainDb();
        return "[[level]]\nfrequency_khz = " + Plain.kilohertz(hertz) + "\nfull_scale_dbuv = "
                + Plain.number(Math.round(10 * fullScaleDbuv) / 10.0) + "\nuncertainty_db = "
                + Plain.number(uncertaintyDb) + "\n" + (gainDb == null ? "" : "tx_gain_db = " + gainDb + "\n");
    }

    private void needTransmitter() {
        if (!wiring.transmits()) {
            throw new InputException(file.source().name() + ": the SDR only receives, so it has no level");
        }
    }
}

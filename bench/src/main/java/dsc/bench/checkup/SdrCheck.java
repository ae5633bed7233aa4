package dsc.bench.checkup;

import dsc.bench.BenchSession;
import dsc.bench.link.LevelRange;
import dsc.bench.link.LinkTraits;
import dsc.bench.link.Pcm;
import dsc.bench.sdr.SdrLevels;
import dsc.bench.sdr.SdrSource;
import dsc.bench.wiring.SdrWiring;
import dsc.modem.audio.AudioSource;
import dsc.protocol.Band;
import dsc.protocol.FrequencyPlan;
import dsc.protocol.InputException;
import dsc.protocol.Measurement;
import dsc.protocol.text.Plain;
import java.util.Objects;
import java.util.function.Consumer;

/** The trials that only an SDR needs. */
final class SdrCheck {
    private static final int LISTENING_S = 3;
    /** Between the noise and the gate, and between the gate and the radio. */
    private static final double MARGIN_DB = 10;
    /** The converter also takes the spike at its centre, and what lies beside the channel. */
    private static final double LOUDEST_DBFS = -3;

    /** A range from here is low enough to lose calls, and reaches the 20 dBµV of the MF/HF tests. */
    private static final double BEST_LOWEST_DBUV = -18;

    private static final int NEAR_ENOUGH_DB = 4;

    private final SdrWiring wiring;
    private final Band band;
    private final Consumer<BenchFinding> findings;

    SdrCheck(SdrWiring wiring, Band band, Consumer<BenchFinding> findings) {
        this.wiring = wiring;
        this.band = band;
        this.findings = findings;
    }

    /** Tells whether the receiver works at all. The transmitter is not opened. */
    boolean listen() {
        try (AudioSource source =
                SdrSource.open(wiring.sdr(), FrequencyPlan.watch(band)).source()) {
            float[] iq = new float[2 * source.rate() / 100];
            double loudest = 0;
            for (int left = LISTENING_S * source.rate(); left > 0; ) {
                int frames = source.read(iq);
                loudest = Math.max(loudest, power(iq, frames));
                left -= frames;
            }
            findings.accept(noise(loudest));
            findings.accept(
                    source.warnings().isEmpty()
                            ? BenchFinding.ok(BenchCheck.DROPS, "none in " + LISTENING_S + " s of listening")
                            : BenchFinding.broken(
                                    BenchCheck.DROPS,
                                    new InputException(source.warnings().get(0))));
            return true;
        } catch (InputException e) {
            findings.accept(BenchFinding.broken("SDR", e));
            return false;
        }
    }

    void calibrations() {
        Measurement ppm = wiring.clockPpm();
        findings.accept(
                ppm == null
                        ? BenchFinding.untried(
                                "reference",
                                "not calibrated, so the carrier and the bit rate are not judged",
                                "run dsc bench calibrate --carrier KHZ")
                        : BenchFinding.ok(
                                "reference",
                                "known within " + Plain.number(ppm.uncertainty()) + " ppm, which is "
                                        + Plain.number(Math.round(
                                                        ppm.uncertainty() * 1e-5 * (double) FrequencyPlan.watch(band))
                                                / 10.0)
                                        + " Hz on " + Plain.kilohertz(FrequencyPlan.watch(band)) + " kHz"));
        SdrLevels levels = wiring.levels();
        if (levels != null && levels.fullScaleDbuv().containsKey(FrequencyPlan.watch(band))) {
            findings.accept(reach(levels.range(wiring.fullDuplex())));
        } else if (wiring.transmits()) {
            findings.accept(BenchFinding.untried(
                    "RF level",
                    "not calibrated, so the receiver tests are NOT_RUN",
                    "run dsc bench calibrate --level " + Plain.kilohertz(FrequencyPlan.watch(band))));
        }
    }

    /** After the test call, whose answer was taken as IQ. */
    void afterCall(BenchSession session) {
        LinkTraits traits = session.traits();
        findings.accept(
                traits.path().delayS() != null
                        ? BenchFinding.ok("timing", "to a millisecond")
                        : BenchFinding.untried(
                                "timing",
                                "to half a second, so the waits for a busy channel are NOT_RUN",
                                wiring.fullDuplex()
                                        ? "the SDR has no timestamps and does not hear itself; raise sdr.tx_gain_db or sdr.rx_gain_db"
                                        : "on a duplex device, set rf.full_duplex = true"));
        double loudest = session.bursts().stream()
                .map(burst -> burst.signal().iq())
                .filter(Objects::nonNull)
                .mapToDouble(iq -> power(Pcm.samples(iq), iq.length / 2))
                .max()
                .orElse(0);
        findings.accept(
                loudest == 0
                        ? BenchFinding.untried("level", "no signal came back", "mend the test call first")
                        : level(decibels(loudest)));
    }

    private static BenchFinding reach(LevelRange range) {
        String observed = "from " + Math.round(range.lowestDbuv()) + " to " + Math.round(range.highestDbuv()) + " dBµV";
        long tooStrongDb = Math.round(range.lowestDbuv() - BEST_LOWEST_DBUV);
        return Math.abs(tooStrongDb) <= NEAR_ENOUGH_DB
                ? BenchFinding.ok("RF level", observed)
                : BenchFinding.untried(
                        "RF level",
                        observed + ", which may leave receiver tests NOT_RUN",
                        (tooStrongDb > 0 ? "add " : "take out ") + Math.abs(tooStrongDb)
                                + " dB of attenuation in the transmit arm, and calibrate the level again");
    }

    private BenchFinding noise(double power) {
        String item = "noise floor";
        if (power == 0) {
            return BenchFinding.mend(item, "every sample is zero", "check sdr.rx_antenna and sdr.stream_args");
        }
        String observed = Math.round(decibels(power)) + " dBFS in the channel";
        return decibels(power) + MARGIN_DB <= wiring.sdr().gateDbfs()
                ? BenchFinding.ok(item, observed)
                : BenchFinding.mend(
                        item,
                        observed + ", too close to the gate",
                        "see that nothing transmits; lower sdr.rx_gain_db, or raise sdr.gate_dbfs");
    }

    private BenchFinding level(double dbfs) {
        String observed = "the radio comes in at " + Math.round(dbfs) + " dBFS";
        if (dbfs > LOUDEST_DBFS) {
            return BenchFinding.mend("level", observed + ", and may clip", "add attenuation, or lower sdr.rx_gain_db");
        }
        return dbfs >= wiring.sdr().gateDbfs() + MARGIN_DB
                ? BenchFinding.ok("level", observed)
                : BenchFinding.mend(
                        "level", observed + ", too close to the gate", "raise sdr.rx_gain_db, or lower sdr.gate_dbfs");
    }

    private static double power(float[] iq, int frames) {
        double sum = 0;
        for (int n = 0; n < 2 * frames; n++) {
            sum += (double) iq[n] * iq[n];
        }
        return sum / Math.max(1, frames);
    }

    private static double decibels(double power) {
        return 10 * Math.log10(power);
    }
}

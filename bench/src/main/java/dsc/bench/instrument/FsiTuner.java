package dsc.bench.instrument;

import dsc.bench.io.BenchException;
import dsc.bench.io.Threads;
import dsc.bench.nmea.Sentence;
import dsc.bench.serial.Port;
import dsc.protocol.Band;
import dsc.protocol.FrequencyPlan;
import java.util.Locale;

/** A marine transceiver that takes the FSI sentence. It is set to telephony, since the tones come as audio. */
public final class FsiTuner implements BenchTuner {
    /** The sentence takes 70 ms at 4800 baud, and nothing says when the transceiver has settled. */
    public static final int SETTLING_MS = 300;

    private static final int STEP_HZ = 100;
    private static final String LOWEST_POWER = "1";

    private final Port port;

    public FsiTuner(Port port) {
        this.port = port;
    }

    @Override
    public void tune(long assignedHz) {
        port.send(sentence(assignedHz).line() + "\r\n", Threads.now());
        Threads.sleep(SETTLING_MS);
        port.check();
    }

    static Sentence sentence(long assignedHz) {
        if (assignedHz == FrequencyPlan.CHANNEL_70) {
            return Sentence.of("CDFSI", "900070", "900070", "d", LOWEST_POWER, "C");
        }
        long dialHz = BenchTuner.dialHz(assignedHz);
        if (FrequencyPlan.bandOf(assignedHz) == Band.VHF || dialHz % STEP_HZ != 0) {
            throw new BenchException(
                    "FSI cannot tune to " + assignedHz + " Hz: it takes channel 70, or MF/HF in steps of 100 Hz");
        }
        String digits = String.format(Locale.ROOT, "%06d", dialHz / STEP_HZ);
        return Sentence.of("CDFSI", digits, digits, "m", LOWEST_POWER, "C");
    }
}

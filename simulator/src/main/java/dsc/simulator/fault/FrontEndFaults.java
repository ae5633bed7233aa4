package dsc.simulator.fault;

import static dsc.simulator.fault.Fault.fault;
import static dsc.simulator.patch.Citations.HF_RECEIVER;
import static dsc.simulator.patch.Citations.MFHF_A;
import static dsc.simulator.patch.Citations.VHF_D;
import static dsc.simulator.patch.Citations.VHF_RECEIVER;

import dsc.simulator.radio.Patch;
import dsc.simulator.receive.FrontEnd;
import dsc.simulator.receive.WatchReceiver;
import java.util.List;
import java.util.function.Predicate;

/** Faults of the receiver's RF stages. They miss limits that are advisory. */
final class FrontEndFaults {

    static final List<Fault> ALL = List.of(
            fault("high-noise-floor", "Needs 12 dB more signal than it should")
                    .breaks(VHF_RECEIVER + "10.1", VHF_D)
                    .by(FrontEnd.NOISE_FLOOR_DBUV.changed((radio, band, dbuv) -> dbuv + 12)),
            fault("noisy-watch-receiver", "Needs 22 dB more signal on MF/HF than it should")
                    .breaks(HF_RECEIVER + "sensitivity", MFHF_A)
                    .by(FrontEnd.NOISE_FLOOR_DBUV.changed((radio, band, dbuv) -> dbuv + 22)),
            fault("narrow-if-filter", "Loses 12 dB on a carrier that is 1.5 kHz off")
                    .breaks(VHF_RECEIVER + "10.1", VHF_D)
                    .by(FrontEnd.DETUNING_LOSS_DB.changed((radio, offsetHz, db) -> 100 * db)),
            fault("poor-capture", "Rejects a signal on its channel by 12 dB too little")
                    .breaks(VHF_RECEIVER + "10.2", VHF_D)
                    .by(rejectsLess(offsetHz -> offsetHz <= 3000, 12)),
            fault("poor-adjacent-channel", "Rejects the next channel by 20 dB too little")
                    .breaks(VHF_RECEIVER + "10.3", VHF_D)
                    .by(rejectsLess(offsetHz -> offsetHz > 3000, 20)),
            fault("carrier-blocks-watch", "Loses a call to a weaker carrier on its frequency")
                    .breaks(HF_RECEIVER + "co-channel", MFHF_A)
                    .by(rejectsLess(offsetHz -> offsetHz < 150, 12)),
            fault("wide-skirts", "Rejects a carrier 500 Hz away by 50 dB too little")
                    .breaks(HF_RECEIVER + "adjacent-channel", MFHF_A)
                    .by(rejectsLess(offsetHz -> offsetHz > 150, 50)),
            fault("overloads", "Distorts a signal of 100 dBµV beyond reading")
                    .breaks(VHF_RECEIVER + "10.6", VHF_D)
                    .by(FrontEnd.OVERLOAD_DBUV.setTo(80.0)),
            fault("slow-gain-recovery", "Stays deaf to weak calls for many seconds after a strong one")
                    .breaks(HF_RECEIVER + "dynamic-range", MFHF_A)
                    .by(FrontEnd.RECOVERY_DB_PER_S.setTo(1.0)),
            fault("slow-scan", "Takes 3 s over a scan, and so misses a third of the calls")
                    .breaks(HF_RECEIVER + "scanning", MFHF_A)
                    .by(WatchReceiver.FOUND_AFTER_S.changed(
                            (radio, hertz, seconds) -> radio.random().nextDouble(3))));

    private FrontEndFaults() {}

    private static Patch rejectsLess(Predicate<Double> where, double db) {
        return FrontEnd.REJECTION_DB.changed((radio, offsetHz, usual) -> where.test(offsetHz) ? usual - db : usual);
    }
}

package dsc.bench.link;

import org.jspecify.annotations.Nullable;

/**
 * How the bench's signal arrives at the antenna socket in a receiver test. Levels are dBµV e.m.f.
 *
 * @param offsetHz how far the carrier lies from the assigned frequency
 * @param unwanted a second signal, which is up for as long as this level is set
 */
public record RfLevel(
        double dbuv, double offsetHz, @Nullable Unwanted unwanted) {
    /** In 50 Ω, the power in dBm is this far below the e.m.f. in dBµV. */
    public static final double DBUV_ABOVE_DBM = 113;

    /**
     * On VHF a carrier that a tone modulates in frequency; on MF/HF a bare carrier.
     *
     * @param offsetHz from the assigned frequency
     */
    public record Unwanted(double dbuv, double offsetHz) {
        public static final double VHF_TONE_HZ = 400;
        public static final double VHF_DEVIATION_HZ = 3000;
    }
}

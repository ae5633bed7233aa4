package dsc.bench.link;

import dsc.protocol.text.Plain;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The calibrated levels that a bench can put at the antenna socket, in dBµV e.m.f.
 *
 * @param frequenciesHz the assigned frequencies at which it is calibrated; empty for all
 * @param unwanted null if the bench has no second signal
 */
public record LevelRange(
        double lowestDbuv,
        double highestDbuv,
        double uncertaintyDb,
        List<Long> frequenciesHz,
        @Nullable Second unwanted) {
    /**
     * The reach of the unwanted signal.
     *
     * @param mostAboveWantedDb beyond this, the bench's own noise would cover the wanted signal
     */
    public record Second(double highestDbuv, double mostAboveWantedDb, double mostOffsetHz) {}

    /** What the bench lacks for a level on a frequency; empty if it can give it. */
    public Optional<String> lackFor(long hertz, RfLevel level) {
        if (!frequenciesHz.isEmpty() && !frequenciesHz.contains(hertz)) {
            return Optional.of("a calibrated level on " + Plain.kilohertz(hertz) + " kHz");
        }
        if (level.dbuv() < lowestDbuv || level.dbuv() > highestDbuv) {
            return Optional.of("a level of " + Plain.number(level.dbuv()) + " dBµV");
        }
        RfLevel.Unwanted other = level.unwanted();
        if (other == null
                || (unwanted != null
                        && other.dbuv() <= Math.min(unwanted.highestDbuv, level.dbuv() + unwanted.mostAboveWantedDb)
                        && Math.abs(other.offsetHz()) <= unwanted.mostOffsetHz)) {
            return Optional.empty();
        }
        return Optional.of("a second signal of " + Plain.number(other.dbuv()) + " dBµV, "
                + Plain.number(other.offsetHz()) + " Hz from the first");
    }
}

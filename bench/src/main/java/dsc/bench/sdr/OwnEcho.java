package dsc.bench.sdr;

import dsc.bench.link.RadioLink;
import dsc.bench.sdr.driver.DriverMessage;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A short carrier of the bench's own, as its receiver heard it. That tells how loud the bench is to itself, and when a
 * signal really goes out, even on a device without timestamps.
 *
 * @param lateSamples how much later it came than it was asked for
 * @param gain its power as received, over its power as sent
 */
record OwnEcho(long lateSamples, double gain) {
    static final int CARRIER_TICKS = 10;
    /** The ticks that are searched before and after the carrier's place. */
    static final int EARLY_TICKS = 5;

    static final int LATE_TICKS = 40;

    /** Less than 20 dB above the noise would not give its time to a millisecond. */
    private static final double ABOVE_NOISE = 100;

    private static final double SMOOTHING_S = 0.001;

    /** @param ticks from {@link #EARLY_TICKS} before the carrier's place */
    static Optional<OwnEcho> find(List<DriverMessage.Received> ticks, double sentPower) {
        double[] powers =
                ticks.stream().mapToDouble(DriverMessage.Received::power).toArray();
        double peak = StatUtils.max(powers);
        int[] loud = IntStream.range(0, powers.length)
                .filter(i -> powers[i] > peak / 4)
                .toArray();
        boolean ours = peak > ABOVE_NOISE * StatUtils.percentile(powers, 50)
                && loud[0] > 0
                && Math.abs(loud.length - CARRIER_TICKS) <= 1
                && loud[loud.length - 1] - loud[0] < loud.length;
        if (!ours) {
            return Optional.empty();
        }
        int perTick = ticks.get(0).iq().length / 2;
        int half = (int) (SMOOTHING_S * perTick * RadioLink.TICKS_PER_SECOND / 2);
        int onset = Math.max(half, (loud[0] - 1) * perTick);
        while (onset < (loud[0] + 2) * perTick && amplitude(ticks, onset - half, onset + half) < Math.sqrt(peak) / 2) {
            onset++;
        }
        return Optional.of(new OwnEcho(onset - (long) EARLY_TICKS * perTick, peak / sentPower));
    }

    private static double amplitude(List<DriverMessage.Received> ticks, int from, int to) {
        int perTick = ticks.get(0).iq().length / 2;
        double sum = 0;
        for (int n = from; n < to; n++) {
            float[] iq = ticks.get(Math.min(n / perTick, ticks.size() - 1)).iq();
            sum += Math.hypot(iq[2 * (n % perTick)], iq[2 * (n % perTick) + 1]);
        }
        return sum / (to - from);
    }
}

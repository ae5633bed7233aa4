package dsc.bench.io;

/**
 * Ties a device's count of samples to the wall clock, and so finds lost samples, which no driver
 * reports reliably. Samples that were only held up arrive in the end, and the count catches up with
 * the clock. After a loss it never does.
 */
public final class SampleClock {
    /** Below the 10 ms that is the shortest period in common use. */
    private static final double TOLERANCE_S = 0.006;
    /** A poor crystal and a slewed system clock together. */
    private static final double DRIFT = 1e-3;
    /** Drivers change their buffering just after they start. */
    private static final double SETTLING_S = 0.5;

    private static final double PATIENCE_S = 3;
    private static final int PATIENCE_READS = 20;

    private final double rate;
    private long samples;
    private double originS = Double.NaN;
    private double lastReadS;
    private double inStepAtS = Double.NEGATIVE_INFINITY;
    private double behindSinceS;
    private double leastLagS;
    private int readsBehind;

    public SampleClock(double rate) {
        this.rate = rate;
    }

    /** Notes a read; returns how many seconds are now known to be lost, which is nearly always 0. */
    public synchronized double read(int count, double nowS) {
        return note(count, nowS, true);
    }

    /** Notes a read after which more may be waiting, so that its lag proves no loss. */
    public synchronized void readSome(int count, double nowS) {
        note(count, nowS, false);
    }

    private double note(int count, double nowS, boolean drained) {
        samples += count;
        double impliedS = nowS - (double) samples / rate;
        boolean settling = Double.isNaN(originS) || samples < SETTLING_S * rate;
        originS = settling ? impliedS : Math.min(impliedS, originS + DRIFT * count / rate);
        lastReadS = nowS;
        double lagS = impliedS - originS;
        if (lagS <= TOLERANCE_S) {
            inStepAtS = settling ? inStepAtS : nowS;
            readsBehind = 0;
            return 0;
        }
        if (!drained) {
            return 0;
        }
        if (readsBehind++ == 0) {
            behindSinceS = nowS;
            leastLagS = lagS;
        }
        leastLagS = Math.min(leastLagS, lagS);
        if (readsBehind < PATIENCE_READS || nowS - behindSinceS < PATIENCE_S) {
            return 0;
        }
        originS += leastLagS;
        readsBehind = 0;
        return leastLagS;
    }

    /** When a sample was taken, on the wall clock. */
    public synchronized double timeOf(long sample) {
        return Math.min(lastReadS, originS + (double) sample / rate);
    }

    /** The last time at which every sample up to then was accounted for. */
    public synchronized double inStepAtS() {
        return inStepAtS;
    }
}

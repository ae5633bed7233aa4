package dsc.bench.calibration;

import dsc.protocol.InputException;
import dsc.protocol.Measurement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Moments whose time is known both from the reference and from the count of samples. */
final class ClockMarks {
    static final int SHORTEST_S = 10;

    /** The marks are not independent, so the uncertainty comes from the scatter of this many groups. */
    private static final int GROUPS = 8;
    /** A jump this many times the usual scatter is not noise. */
    private static final double JUMP = 12;

    private final List<Mark> marks = new ArrayList<>();

    /** @param aheadS how far the card's time is ahead of the true time */
    private record Mark(double trueS, double aheadS) {}

    void add(double trueS, double cardS) {
        marks.add(new Mark(trueS, cardS - trueS));
    }

    int count() {
        return marks.size();
    }

    double spanS() {
        return marks.isEmpty() ? 0 : between(0, marks.size() - 1);
    }

    /**
     * The rate at which the card gains, in ppm.
     *
     * @param grainS how far one mark can be out even without noise
     * @param stride over how many marks a jump can be spread
     */
    Measurement gain(double grainS, int stride) {
        refuseJumps(grainS, stride);
        SimpleRegression all = new SimpleRegression();
        marks.forEach(mark -> all.addData(mark.trueS(), mark.aheadS()));
        SimpleRegression groups = new SimpleRegression();
        for (int g = 0; g < GROUPS; g++) {
            List<Mark> group = marks.subList(g * marks.size() / GROUPS, (g + 1) * marks.size() / GROUPS);
            groups.addData(
                    group.stream().mapToDouble(Mark::trueS).average().orElseThrow(),
                    group.stream().mapToDouble(Mark::aheadS).average().orElseThrow());
        }
        // Rounding can leave a perfect fit with a variance just below zero, and so no interval.
        double scatter = Double.isNaN(groups.getSlopeStdErr()) ? 0 : groups.getSlopeConfidenceInterval();
        return new Measurement(all.getSlope() * 1e6, Math.hypot(scatter, grainS / spanS()) * 1e6);
    }

    private void refuseJumps(double grainS, int stride) {
        double[] rates = new double[marks.size() - stride];
        Arrays.setAll(rates, i -> gained(i, stride) / between(i, stride));
        double usual = StatUtils.percentile(rates, 50);
        double[] jumps = new double[rates.length];
        Arrays.setAll(jumps, i -> Math.abs(rates[i] - usual) * between(i, stride));
        double limit = Math.max(grainS, JUMP * StatUtils.percentile(jumps, 50));
        for (int i = 0; i < jumps.length; i++) {
            if (jumps[i] > limit) {
                throw new InputException(String.format(
                        Locale.ROOT,
                        "the reference jumps at %.1f s, so samples were dropped or it was disturbed; measure again",
                        marks.get(i).trueS() + marks.get(i).aheadS()));
            }
        }
    }

    private double gained(int from, int stride) {
        return marks.get(from + stride).aheadS() - marks.get(from).aheadS();
    }

    private double between(int from, int stride) {
        return marks.get(from + stride).trueS() - marks.get(from).trueS();
    }
}

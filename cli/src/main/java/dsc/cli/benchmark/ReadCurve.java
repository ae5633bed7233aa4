package dsc.cli.benchmark;

import dsc.protocol.Band;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;

/** The share of alerts read at each Eb/N0. */
record ReadCurve(String name, List<Double> ebN0Db, List<Double> shares) {
    static ReadCurve measure(
            String name, Band band, double[] levels, int trials, BiPredicate<TestAlert, Double> reads) {
        List<Double> shares = new ArrayList<>();
        for (double db : levels) {
            List<Boolean> read = TestAlert.trials(band, name + db, trials, alert -> reads.test(alert, db));
            shares.add(Collections.frequency(read, true) / (double) trials);
        }
        return new ReadCurve(name, Arrays.stream(levels).boxed().toList(), shares);
    }

    double at(double db) {
        return shares.get(ebN0Db.indexOf(db));
    }

    /** The Eb/N0 at which the curve first reaches a share, between the levels measured. */
    String reaches(double share) {
        for (int i = 1; i < shares.size(); i++) {
            if (shares.get(i - 1) < share && shares.get(i) >= share) {
                double part = (share - shares.get(i - 1)) / (shares.get(i) - shares.get(i - 1));
                return Scorecard.text("%.1f dB", ebN0Db.get(i - 1) + part * (ebN0Db.get(i) - ebN0Db.get(i - 1)));
            }
        }
        return "out of range";
    }
}

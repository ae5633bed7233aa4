package dsc.cli.benchmark;

import dsc.protocol.Measurement;
import java.util.Optional;

/** A figure's error, and whether its uncertainty covers it. */
record Miss(double size, boolean covered) {
    static final Miss UNREAD = new Miss(Double.POSITIVE_INFINITY, false);

    static Miss of(Measurement measured, double truth, double unit) {
        double error = Math.abs(measured.value() - truth);
        return new Miss(error / unit, error <= measured.uncertainty());
    }

    static Miss of(Optional<Measurement> measured, double truth, double unit) {
        return measured.map(figure -> of(figure, truth, unit)).orElse(UNREAD);
    }
}

package dsc.cli.benchmark;

import dsc.protocol.Measurement;
import java.util.List;
import java.util.Optional;

/** A figure's error, and whether its uncertainty covers it. */
record FigureError(double size, boolean covered) {
    static final FigureError UNREAD = new FigureError(Double.POSITIVE_INFINITY, false);

    static FigureError of(Measurement measured, double truth, double unit) {
        double error = Math.abs(measured.value() - truth);
        return new FigureError(error / unit, error <= measured.uncertainty());
    }

    static double worst(List<FigureError> errors) {
        return errors.stream().mapToDouble(FigureError::size).max().orElse(Double.NaN);
    }

    static double coverage(List<FigureError> errors) {
        return errors.stream().filter(FigureError::covered).count() / (double) errors.size();
    }

    static FigureError of(Optional<Measurement> measured, double truth, double unit) {
        return measured.map(figure -> of(figure, truth, unit)).orElse(UNREAD);
    }
}

package dsc.cli.benchmark;

import dsc.protocol.Measurement;
import java.util.List;
import java.util.Optional;

/** A figure's error, and whether its uncertainty covers it. */
record FigureError(double size, boolean covered) {
    static FigureError of(Optional<Measurement> measured, double truth, double unit) {
        Measurement figure = measured.orElse(new Measurement(Double.POSITIVE_INFINITY, 0));
        double error = Math.abs(figure.value() - truth);
        return new FigureError(error / unit, error <= figure.uncertainty());
    }

    static double worst(List<FigureError> errors) {
        return errors.stream().mapToDouble(FigureError::size).max().orElse(Double.NaN);
    }

    static double coverage(List<FigureError> errors) {
        return errors.stream().filter(FigureError::covered).count() / (double) errors.size();
    }
}

package dsc.evidence;

import java.util.List;

/** A measured curve, such as the share of calls received against Eb/N0. The labels carry the units. */
public record Curve(String name, String xLabel, String yLabel, List<Point> points) implements ResultPart {
    public Curve {
        points = List.copyOf(points);
    }

    /** A point, with the 95 % confidence bounds of its y. */
    public record Point(double x, double y, double low, double high) {}
}

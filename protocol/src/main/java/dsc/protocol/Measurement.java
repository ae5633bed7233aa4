package dsc.protocol;

/**
 * A measured figure.
 *
 * @param uncertainty the expanded uncertainty: the truth is within it 95 % of the time
 */
public record Measurement(double value, double uncertainty) {}

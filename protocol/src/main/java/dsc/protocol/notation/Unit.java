package dsc.protocol.notation;

import dsc.protocol.InputException;
import java.math.BigDecimal;
import java.util.Arrays;

/** A unit of measure. Units of one dimension convert into each other, and no others do. */
public enum Unit {
    /** A pure number, such as a modulation index. */
    NONE("", Dimension.NUMBER, 1),
    HERTZ("Hz", Dimension.FREQUENCY, 1),
    KILOHERTZ("kHz", Dimension.FREQUENCY, 1_000),
    MEGAHERTZ("MHz", Dimension.FREQUENCY, 1_000_000),
    PPM("ppm", Dimension.RATIO, 1),
    PERCENT("%", Dimension.RATIO, 10_000),
    DECIBEL("dB", Dimension.LEVEL, 1),
    /** The e.m.f. of a signal at an antenna socket. */
    DBUV("dBµV", Dimension.VOLTAGE, 1),
    DECIBEL_PER_OCTAVE("dB/octave", Dimension.SLOPE, 1),
    MILLISECOND("ms", Dimension.TIME, 1),
    SECOND("s", Dimension.TIME, 1_000),
    MINUTE("min", Dimension.TIME, 60_000),
    HOUR("h", Dimension.TIME, 3_600_000),
    NAUTICAL_MILE("NM", Dimension.DISTANCE, 1);

    private enum Dimension {
        NUMBER,
        FREQUENCY,
        RATIO,
        LEVEL,
        VOLTAGE,
        SLOPE,
        TIME,
        DISTANCE
    }

    private final String symbol;
    private final Dimension dimension;
    private final int size;

    /** @param size how many of the dimension's smallest unit it holds */
    Unit(String symbol, Dimension dimension, int size) {
        this.symbol = symbol;
        this.dimension = dimension;
        this.size = size;
    }

    /** Reads a unit's symbol, in any letter case. */
    public static Unit parse(String text) {
        return Arrays.stream(values())
                .filter(unit -> unit.symbol.equalsIgnoreCase(text.strip().replaceFirst("(?i)^dBuV$", "dBµV")))
                .findFirst()
                .orElseThrow(() -> new InputException(Spelling.quoted(text) + " is not a unit; the units are "
                        + String.join(
                                ", ",
                                Arrays.stream(values())
                                        .filter(unit -> unit != NONE)
                                        .map(Unit::symbol)
                                        .toList())));
    }

    public String symbol() {
        return symbol;
    }

    boolean convertsTo(Unit other) {
        return dimension == other.dimension;
    }

    BigDecimal size() {
        return BigDecimal.valueOf(size);
    }
}

package dsc.protocol;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A position to 0.0001 minute (M.493-16 A1 §8.1.2). The hemispheres stand apart from the sizes
 * because 0°00′S is not 0°00′N once an expansion adds its fraction.
 *
 * @param latitude ten-thousandths of a minute from the equator
 * @param south south of the equator
 * @param longitude ten-thousandths of a minute from Greenwich
 * @param west west of Greenwich
 */
public record Position(int latitude, boolean south, int longitude, boolean west) {
    /** Stands for a position that is not known. */
    public static final List<Integer> UNKNOWN = List.of(99, 99, 99, 99, 99);

    static final int SIZE = 5;
    static final int MINUTE = 10_000;
    static final int DEGREE = 60 * MINUTE;

    private static final String ANGLE = "([0-9]{1,3})(?:[°º:\\- ] ?([0-9]{1,2}(?:[.,][0-9]{1,9})?))? ?[°º'′’]? ?";
    private static final Pattern TEXT =
            Pattern.compile(ANGLE + "([NS])[,;/ ]{0,3}" + ANGLE + "([EW])", Pattern.CASE_INSENSITIVE);

    public Position {
        if (!inRange(latitude, longitude)) {
            throw new InputException("a position lies within 90° of latitude and 180° of longitude");
        }
    }

    /** The position nearest to decimal degrees, north and east being positive. */
    public static Position ofDegrees(double latitude, double longitude) {
        return new Position(units(latitude), latitude < 0, units(longitude), longitude < 0);
    }

    /** Reads {@code 35°06.1234'N 129°04.5678'E}, {@code 35 06.1234 N 129 04.5678 E} or {@code 35N 129E}. */
    public static Position parse(String text) {
        Matcher parts = TEXT.matcher(text.strip().replaceAll("\\h+", " "));
        if (!parts.matches()) {
            throw new InputException("\"" + text + "\" is not a position such as 35 06.1234 N 129 04.5678 E");
        }
        return new Position(
                units(parts.group(1), parts.group(2)),
                parts.group(3).equalsIgnoreCase("S"),
                units(parts.group(4), parts.group(5)),
                parts.group(6).equalsIgnoreCase("W"));
    }

    /** Reads five symbols; empty for the unknown position and for digits that are out of range. */
    public static Optional<Position> of(List<@Nullable Integer> symbols) {
        return Symbols.digits(symbols, SIZE).flatMap(digits -> {
            int quadrant = Symbols.number(digits, 0, 1);
            int latitudeMinutes = Symbols.number(digits, 3, 5);
            int longitudeMinutes = Symbols.number(digits, 8, 10);
            if (quadrant > 3 || latitudeMinutes > 59 || longitudeMinutes > 59) {
                return Optional.empty();
            }
            return checked(
                    Symbols.number(digits, 1, 3) * DEGREE + latitudeMinutes * MINUTE,
                    quadrant >= 2,
                    Symbols.number(digits, 5, 8) * DEGREE + longitudeMinutes * MINUTE,
                    quadrant % 2 == 1);
        });
    }

    /** The five symbols of a call, with the minutes truncated. */
    public List<Integer> symbols() {
        return Symbols.pack(
                "%d%02d%02d%03d%02d",
                quadrant(south, west),
                latitude / DEGREE,
                latitude % DEGREE / MINUTE,
                longitude / DEGREE,
                longitude % DEGREE / MINUTE);
    }

    /** The four symbols that carry the fractions of the minutes in an expansion, after specifier 100. */
    public List<Integer> fractionSymbols() {
        return Symbols.pack("%04d%04d", latitude % MINUTE, longitude % MINUTE);
    }

    /** This position's whole minutes with an expansion's four symbols; empty if they do not make a position. */
    public Optional<Position> withFraction(List<@Nullable Integer> symbols) {
        return Symbols.digits(symbols, 4)
                .flatMap(digits -> checked(
                        latitude - latitude % MINUTE + Symbols.number(digits, 0, 4),
                        south,
                        longitude - longitude % MINUTE + Symbols.number(digits, 4, 8),
                        west));
    }

    /** The nearest whole minutes, which a call without an expansion may carry instead of the truncated ones. */
    public Position rounded() {
        return new Position(
                (latitude + MINUTE / 2) / MINUTE * MINUTE, south, (longitude + MINUTE / 2) / MINUTE * MINUTE, west);
    }

    /** Whether both name one place, though they may differ in quadrant on the equator, at 0° or at 180°. */
    public boolean samePlace(Position other) {
        return north() == other.north() && Math.floorMod(east() - other.east(), 360 * DEGREE) == 0;
    }

    /** Decimal degrees, north being positive. */
    public double latitudeDegrees() {
        return (double) north() / DEGREE;
    }

    /** Decimal degrees, east being positive. */
    public double longitudeDegrees() {
        return (double) east() / DEGREE;
    }

    @Override
    public String toString() {
        boolean fine = latitude % MINUTE != 0 || longitude % MINUTE != 0;
        return angle("%02d", latitude, fine)
                + (south ? "S " : "N ")
                + angle("%03d", longitude, fine)
                + (west ? "W" : "E");
    }

    int north() {
        return south ? -latitude : latitude;
    }

    int east() {
        return west ? -longitude : longitude;
    }

    static int quadrant(boolean south, boolean west) {
        return (south ? 2 : 0) + (west ? 1 : 0);
    }

    private static Optional<Position> checked(int latitude, boolean south, int longitude, boolean west) {
        return inRange(latitude, longitude)
                ? Optional.of(new Position(latitude, south, longitude, west))
                : Optional.empty();
    }

    private static boolean inRange(int latitude, int longitude) {
        return latitude >= 0 && latitude <= 90 * DEGREE && longitude >= 0 && longitude <= 180 * DEGREE;
    }

    private static int units(double degrees) {
        return Math.abs(degrees) <= 360 ? (int) Math.round(Math.abs(degrees) * DEGREE) : -1;
    }

    private static int units(String degrees, @Nullable String minutes) {
        int fraction = minutes == null
                ? 0
                : new BigDecimal(minutes.replace(',', '.')).movePointRight(4).intValue();
        if (fraction >= DEGREE) {
            throw new InputException("the minutes of a position are below 60, but got " + minutes);
        }
        return Integer.parseInt(degrees) * DEGREE + fraction;
    }

    private static String angle(String degrees, int units, boolean fine) {
        return String.format(
                Locale.ROOT,
                degrees + (fine ? "°%02d.%04d'" : "°%02d'"),
                units / DEGREE,
                units % DEGREE / MINUTE,
                units % MINUTE);
    }
}

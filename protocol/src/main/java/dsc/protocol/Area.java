package dsc.protocol;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The address of a call to an area: a rectangle in whole degrees (M.493-16 A1 §5.3).
 *
 * @param corner the north-west corner
 * @param height degrees southwards from the corner
 * @param width degrees eastwards from the corner
 */
public record Area(Position corner, int height, int width) {
    private static final int MAX_SIDE = 99;
    private static final Pattern TEXT = Pattern.compile(
            "(.{1,40}?[EW])[,; ]{1,3}([0-9]{1,3})°? ?(?:x|×|by) ?([0-9]{1,3})°?", Pattern.CASE_INSENSITIVE);

    public Area {
        if (corner.latitude() % Position.DEGREE != 0 || corner.longitude() % Position.DEGREE != 0) {
            throw new InputException("the corner of an area is in whole degrees, but got " + corner);
        }
        if (height < 0 || height > MAX_SIDE || width < 0 || width > MAX_SIDE) {
            throw new InputException("the sides of an area are 0 to 99 degrees, but got " + height + " x " + width);
        }
    }

    /** Reads the corner, then height by width: {@code 40N 120E 7x15}. */
    public static Area parse(String text) {
        Matcher parts = TEXT.matcher(text.strip());
        if (!parts.matches()) {
            throw new InputException(
                    "\"" + text + "\" is not an area such as 40N 120E 7x15 (north-west corner, height x width)");
        }
        return new Area(
                Position.parse(parts.group(1)), Integer.parseInt(parts.group(2)), Integer.parseInt(parts.group(3)));
    }

    /** Reads five symbols; empty unless they are digits with a corner on the globe. */
    public static Optional<Area> of(List<@Nullable Integer> symbols) {
        return Symbols.digits(symbols, 5)
                .flatMap(digits -> Position.of(Symbols.pack("%s00%s00", digits.substring(0, 3), digits.substring(3, 6)))
                        .map(corner -> new Area(corner, Symbols.number(digits, 6, 8), Symbols.number(digits, 8, 10))));
    }

    public List<Integer> symbols() {
        return Symbols.pack(
                "%d%02d%03d%02d%02d",
                Position.quadrant(corner.south(), corner.west()),
                corner.latitude() / Position.DEGREE,
                corner.longitude() / Position.DEGREE,
                height,
                width);
    }

    /** Whether a position is inside or on an edge. */
    public boolean contains(Position position) {
        int southwards = corner.north() - position.north();
        int eastwards = Math.floorMod(position.east() - corner.east(), 360 * Position.DEGREE);
        return southwards >= 0 && southwards <= height * Position.DEGREE && eastwards <= width * Position.DEGREE;
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%s %d°x%d°", corner.toString().replace("°00'", "°"), height, width);
    }
}

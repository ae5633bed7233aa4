package dsc.protocol.notation;

import dsc.protocol.InputException;
import dsc.protocol.text.Plain;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number with its unit. The number comes out only through {@link #in}, so a unit is converted or refused. */
public final class Quantity {
    private static final Pattern TEXT = Pattern.compile("([-+]?[0-9]{1,9}(?:\\.[0-9]{1,20})?) *([A-Za-z%].*)?");

    private final double amount;
    private final Unit unit;

    private Quantity(double amount, Unit unit) {
        this.amount = amount;
        this.unit = unit;
    }

    public static Quantity of(double amount, Unit unit) {
        return new Quantity(amount, unit);
    }

    /**
     * Reads {@code 0.4 kHz} or {@code 5%}.
     *
     * @param usual the unit of a bare number
     */
    public static Quantity parse(String text, Unit usual) {
        Matcher parts = TEXT.matcher(text.strip());
        if (!parts.matches()) {
            throw new InputException(Spelling.quoted(text) + " is not a number");
        }
        return of(Double.parseDouble(parts.group(1)), parts.group(2) == null ? usual : Unit.parse(parts.group(2)));
    }

    /** The number that a text comes to in a unit, which is also the unit of a bare number. */
    public static double read(String text, Unit unit) {
        return parse(text, unit).in(unit);
    }

    /** Converts in decimal, so that 2.1875 MHz is exactly 2187.5 kHz. */
    public double in(Unit wanted) {
        if (!unit.convertsTo(wanted)) {
            throw new InputException("\"" + this + "\" cannot be given "
                    + (wanted == Unit.NONE ? "here: this number has no unit" : "in " + wanted.symbol()));
        }
        return BigDecimal.valueOf(amount)
                .multiply(unit.size())
                .divide(wanted.size(), MathContext.DECIMAL128)
                .doubleValue();
    }

    @Override
    public String toString() {
        return (Plain.number(amount) + " " + unit.symbol()).strip();
    }
}

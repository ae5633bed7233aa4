package dsc.protocol.notation;

import dsc.protocol.InputException;
import dsc.protocol.text.Plain;

/** Numbers with no unit, read and written alike in every locale. */
public final class Numbers {
    private Numbers() {}

    public static int whole(String text) {
        if (!text.matches("[0-9]{1,9}")) {
            throw new InputException(Spelling.quoted(text) + " is not a whole number");
        }
        return Integer.parseInt(text);
    }

    /** The value, if it lies within the limits. */
    public static int within(int value, int least, int most, String what) {
        return (int) within((double) value, least, most, what);
    }

    public static double within(double value, double least, double most, String what) {
        if (!(value >= least && value <= most)) {
            throw new InputException(what + " must be from " + Plain.number(least) + " to " + Plain.number(most)
                    + ", but is " + Plain.number(value));
        }
        return value;
    }
}

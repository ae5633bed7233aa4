package dsc.steps.notation;

import dsc.protocol.Field;
import org.jspecify.annotations.Nullable;

/** The names by which a scenario states a call. */
public enum Part {
    FORMAT(Field.FORMAT),
    TO(Field.ADDRESS),
    AREA(Field.ADDRESS),
    CATEGORY(Field.CATEGORY),
    FROM(Field.SELF_ID),
    TC1(Field.TC1),
    TC2(Field.TC2),
    CASUALTY(Field.DISTRESS_ID),
    NATURE(Field.NATURE),
    POSITION(Field.MESSAGE2),
    WORKING(Field.MESSAGE2),
    MESSAGE(Field.MESSAGE2),
    TIME(Field.TIME),
    MODE(Field.SUBSEQUENT),
    NUMBER(Field.NUMBER),
    EOS(Field.EOS),
    ECC(null),
    EXPANSION(null),
    /** The DSC frequency in kHz. */
    ON(null),
    DOTS(null),
    /** How often the call is sent, without gaps. */
    TIMES(null),
    /** Which of those have the expansion: {@code last}, {@code all}, or their numbers. */
    EXPANDED(null),
    /** The operator's: {@code single} or {@code multi}. */
    METHOD(null),
    /** The operator's: nautical miles around the radio. */
    RANGE(null),
    /** The operator's: the step of the automatic service. */
    STEP(null);

    private final @Nullable Field field;

    Part(@Nullable Field field) {
        this.field = field;
    }

    /** The field it gives; null if it says something else about the call. */
    public @Nullable Field field() {
        return field;
    }
}

package dsc.protocol;

/** Something that only some editions lay down. {@code editions.csv} says which. */
public enum Provision {
    /** An M.821 expansion may follow a call. */
    EXPANSION,
    /** To acknowledge one's own alert is to cancel it. */
    SELF_CANCEL,
    /** Five 126 stand for a ship in distress whose identity is not known. */
    UNKNOWN_CASUALTY,
    /** The tenth digit of an identity need not be 0. */
    TENTH_DIGIT,
    /** The modulation rate has a tolerance. */
    RATE_TOLERANCE,
    /** A VHF call names channels and an MF/HF call frequencies, with a single element first. */
    ELEMENTS_BY_BAND,
    SEVEN_DIGIT_FREQUENCY,
    VHF_TEST_CALL,
    CLASS_B_ON_MF_ONLY,
    /** Classes D, E, H and M have a position receiver of their own. */
    OWN_POSITION_RECEIVER,
    /** A ship's radio accepts an individual call for traffic by itself, unless it is set not to. */
    AUTOMATIC_ACCEPTANCE,
    /** A call that is repeated with no gap needs no dot pattern. */
    REPEAT_WITHOUT_DOTS
}

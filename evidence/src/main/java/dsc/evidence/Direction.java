package dsc.evidence;

/** Which way a call or a serial line went. */
public enum Direction {
    TO_RADIO,
    FROM_RADIO
}

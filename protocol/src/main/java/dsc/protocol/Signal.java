package dsc.protocol;

/**
 * What was measured on a call, against the recording's own clock.
 *
 * @param dotBits alternating bits before the phasing sequence
 * @param dotsCertain the link was clean enough, and the recording began early enough, to count them exactly
 * @param inverted Y was the higher tone, as on the wrong sideband
 * @param ebN0Db the link's Eb/N0 during the call
 */
public record Signal(
        Measurement yHz,
        Measurement bHz,
        Measurement baud,
        int dotBits,
        boolean dotsCertain,
        boolean inverted,
        double ebN0Db) {}

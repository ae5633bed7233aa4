package dsc.modem;

/**
 * Something that looks like a phasing sequence.
 *
 * @param tuning where it starts, and the tones at which it was seen
 * @param strength how well its bits match, up to 1
 * @param power its level, to tell a signal from its leak into another channel
 * @param phased false if only the characters after the sequence were seen
 */
record Sighting(Tuning tuning, double strength, double power, boolean phased) {
    private static final double SAME_CHANNEL_HZ = 20;
    /** No call's content looks this much like a phasing sequence. */
    private static final double UNMISTAKABLE = 0.75;

    private static final double LIKELY = 0.55;
    private static final double MARGIN = 0.15;

    double start() {
        return tuning.start();
    }

    boolean isUnmistakable() {
        return strength > UNMISTAKABLE;
    }

    /** Whether this is the start of another call, and not just a likeness within an earlier one. */
    boolean interrupts(Sighting earlier) {
        boolean asGood = phased && earlier.phased && strength > Math.max(LIKELY, earlier.strength - MARGIN);
        return isUnmistakable() || asGood || strength > earlier.strength + MARGIN;
    }

    double centreHz() {
        return (tuning.yHz() + tuning.bHz()) / 2;
    }

    /** Of two sightings of one transmission, whether this is the truer. */
    boolean beats(Sighting other) {
        if (Math.abs(centreHz() - other.centreHz()) < SAME_CHANNEL_HZ) {
            return strength > other.strength;
        }
        return strength * strength * power > other.strength * other.strength * other.power;
    }
}

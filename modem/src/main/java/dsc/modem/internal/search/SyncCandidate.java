package dsc.modem.internal.search;

import dsc.modem.internal.dsp.Tuning;

/**
 * Something that looks like a phasing sequence.
 *
 * @param tuning where it starts, and the tones at which it was seen
 * @param strength how well its bits match, up to 1
 * @param power its level, to tell a signal from its leak into another channel
 * @param phased false if only the characters after the sequence were seen
 */
public record SyncCandidate(Tuning tuning, double strength, double power, boolean phased) {
    /** How far beyond its tones a signal's channel reaches, in units of the bit rate. */
    public static final double CHANNEL = 1.55; // MF/HF: 240 Hz from the centre, under half the spacing of 500

    private static final double SAME_CHANNEL_HZ = 20; // under HfSearch.CAPTURE_HZ
    /** No call's content looks this much like a phasing sequence. */
    private static final double UNMISTAKABLE = 0.75; // [FaultyTransmitterTest]

    private static final double LIKELY = 0.55; // correlation [NoisyLinkTest]
    private static final double MARGIN = 0.15; // correlation: 1.8 deviations of noise [NoisyLinkTest]

    public double start() {
        return tuning.start();
    }

    public boolean isUnmistakable() {
        return strength > UNMISTAKABLE;
    }

    public boolean isLikely() {
        return phased && strength > LIKELY;
    }

    /** Whether this is the start of another call, and not just a likeness within an earlier one. */
    public boolean interrupts(SyncCandidate earlier) {
        boolean asGood = phased && earlier.phased && strength > Math.max(LIKELY, earlier.strength - MARGIN);
        return isUnmistakable() || asGood || strength > earlier.strength + MARGIN;
    }

    /** Whether the two are too near in frequency to be calls side by side. */
    public boolean sharesChannel(SyncCandidate other) {
        double half =
                Math.max(Math.abs(tuning.bHz() - tuning.yHz()), Math.abs(other.tuning.bHz() - other.tuning.yHz())) / 2;
        return Math.abs(tuning.centreHz() - other.tuning.centreHz()) < CHANNEL * tuning.baud() + half;
    }

    public SyncCandidate retuned(Tuning other) {
        return new SyncCandidate(other, strength, power, phased);
    }

    /** Of two sightings of one transmission, whether this is the truer. */
    public boolean beats(SyncCandidate other) {
        if (Math.abs(tuning.centreHz() - other.tuning.centreHz()) < SAME_CHANNEL_HZ) {
            return strength > other.strength;
        }
        return strength * strength * power > other.strength * other.strength * other.power;
    }
}

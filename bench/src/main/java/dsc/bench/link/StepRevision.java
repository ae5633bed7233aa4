package dsc.bench.link;

/**
 * The releases at which steps changed what they ask, send or wait for. A tape answers only the bench that it was made
 * on, so a step keeps its earlier way for replaying the tapes of earlier releases.
 */
public enum StepRevision {
    R1_0,
    R1_1,
    R1_1_1;

    public static final StepRevision LATEST = R1_1_1;
}

package dsc.steps.runner;

/** Why a scenario ended in ERROR. */
record Breakdown(Cause cause, String message) {
    enum Cause {
        BENCH,
        /** A step was given something that it cannot use. */
        WORDING,
        HARNESS
    }
}

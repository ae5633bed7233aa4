package dsc.evidence.compare;

/**
 * One difference between two runs.
 *
 * @param before a verdict or a measured value
 * @param worse whether it counts as a regression
 */
record Change(Kind kind, String id, String title, String before, String after, String detail, boolean worse) {
    /** The kinds of change, in the order in which they are shown. */
    public enum Kind {
        NEW_FAILURE("New failures"),
        NO_LONGER_JUDGED("No longer judged"),
        NEW_ERROR("New errors"),
        DRIFT("Drifting towards a limit"),
        FIXED("Fixed"),
        NEWLY_PASSED("Newly judged and passed"),
        STILL_FAILING("Still failing");

        private final String heading;

        Kind(String heading) {
            this.heading = heading;
        }

        public String heading() {
            return heading;
        }
    }
}

package dsc.evidence;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The verdict on one scenario, or on one recorded call, with what it rests on.
 *
 * @param feature the feature's name; for a recorded call, the recording's
 * @param covers ids of the requirements that the scenario tries
 * @param advisory the limit was not read in the standard
 * @param station who sent a recorded call; empty where that is in doubt, and in a suite
 * @param durationS bench time taken
 * @param source where the verdict was earned; null for a recorded call, and in runs of release 1.0.0
 * @param standing null where the standing checks had nothing to judge
 * @param heard when a recorded call was sent; null where that is not known
 */
public record Result(
        String id,
        String title,
        String feature,
        List<String> clauses,
        List<String> covers,
        List<String> tags,
        boolean advisory,
        Verdict verdict,
        String reason,
        String station,
        double durationS,
        List<Step> steps,
        List<Check> checks,
        List<Figure> measurements,
        List<Curve> curves,
        List<CallRecord> calls,
        List<SerialLine> serial,
        List<OperatorAction> operator,
        @Nullable FeatureLine source,
        @Nullable StandingTally standing,
        @Nullable Instant heard) {
    public Result {
        if (id.isBlank()) {
            throw new IllegalArgumentException("a result needs an id");
        }
        clauses = List.copyOf(clauses);
        covers = List.copyOf(covers);
        tags = List.copyOf(tags);
        steps = List.copyOf(steps);
        checks = List.copyOf(checks);
        measurements = List.copyOf(measurements);
        curves = List.copyOf(curves);
        calls = List.copyOf(calls);
        serial = List.copyOf(serial);
        operator = List.copyOf(operator);
    }

    public static Builder builder(String id, String title) {
        return new Builder(id, title);
    }

    /** Whether it only adds up what other results hold; see {@link StandingFaults}. */
    public boolean derived() {
        return id.startsWith(StandingFaults.ID_PREFIX);
    }

    /** This result as {@code run.json} lists it: the calls and logs stay in its entry under {@code evidence/}. */
    public Result withoutTimeline() {
        return new Result(
                id,
                title,
                feature,
                clauses,
                covers,
                tags,
                advisory,
                verdict,
                reason,
                station,
                durationS,
                steps,
                checks,
                measurements,
                curves,
                List.of(),
                List.of(),
                List.of(),
                source,
                standing,
                heard);
    }

    /** Just enough to count and to group it by, for a check of more calls than memory holds. */
    public Result outline() {
        return builder(id.intern(), "")
                .feature(feature.intern())
                .advisory(advisory)
                .build(verdict, "");
    }

    /** Gathers evidence as a scenario goes along. */
    public static final class Builder {
        private final String id;
        private final String title;
        private String feature = "";
        private List<String> clauses = List.of();
        private List<String> covers = List.of();
        private List<String> tags = List.of();
        private boolean advisory;
        private String station = "";
        private double durationS;
        private @Nullable FeatureLine source;
        private @Nullable StandingTally standing;
        private @Nullable Instant heard;
        private final List<ResultPart> parts = new ArrayList<>();

        private Builder(String id, String title) {
            this.id = id;
            this.title = title;
        }

        public Builder feature(String feature) {
            this.feature = feature;
            return this;
        }

        public Builder clauses(List<String> clauses) {
            this.clauses = clauses;
            return this;
        }

        public Builder covers(List<String> covers) {
            this.covers = covers;
            return this;
        }

        public Builder tags(List<String> tags) {
            this.tags = tags;
            return this;
        }

        public Builder advisory(boolean advisory) {
            this.advisory = advisory;
            return this;
        }

        public Builder station(String station) {
            this.station = station;
            return this;
        }

        public Builder durationS(double durationS) {
            this.durationS = durationS;
            return this;
        }

        public Builder source(FeatureLine source) {
            this.source = source;
            return this;
        }

        public Builder standing(StandingTally standing) {
            this.standing = standing;
            return this;
        }

        public Builder heard(@Nullable Instant heard) {
            this.heard = heard;
            return this;
        }

        public Builder add(ResultPart part) {
            parts.add(part);
            return this;
        }

        public Result build(Verdict verdict, String reason) {
            return new Result(
                    id,
                    title,
                    feature,
                    clauses,
                    covers,
                    tags,
                    advisory,
                    verdict,
                    reason,
                    station,
                    durationS,
                    all(Step.class),
                    all(Check.class),
                    all(Figure.class),
                    all(Curve.class),
                    all(CallRecord.class),
                    all(SerialLine.class),
                    all(OperatorAction.class),
                    source,
                    standing,
                    heard);
        }

        private <T extends ResultPart> List<T> all(Class<T> kind) {
            return parts.stream().filter(kind::isInstance).map(kind::cast).toList();
        }
    }
}

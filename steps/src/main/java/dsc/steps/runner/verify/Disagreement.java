package dsc.steps.runner.verify;

import dsc.evidence.CallRecord;
import dsc.evidence.Check;
import dsc.evidence.Figure;
import dsc.evidence.Result;
import dsc.evidence.SlotRecord;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How a recorded result differs from the one that its evidence earns. */
public final class Disagreement {
    /** Processors differ in the last digits of a sine, and so in those of a measurement. */
    private static final double ROUNDING = 1e-6;

    private Disagreement() {}

    private record Part(String name, boolean same) {}

    /** In what counts towards the run's verdict. */
    public static Optional<String> inVerdict(Result claimed, Result fresh) {
        if (claimed.verdict() != fresh.verdict()) {
            return Optional.of("recorded as " + claimed.verdict() + ", but its evidence gives " + fresh.verdict()
                    + (fresh.reason().isEmpty() ? "" : " (" + fresh.reason() + ")"));
        }
        if (claimed.advisory() != fresh.advisory()) {
            return Optional.of(
                    claimed.advisory()
                            ? "recorded as advisory, but its scenario is not"
                            : "its scenario is advisory, but it is not recorded so");
        }
        return Optional.empty();
    }

    /** In anything else that the reports show. Only the same harness can be held to this. */
    static Optional<String> inDetail(Result claimed, Result fresh) {
        return Stream.of(
                        new Part("title or tags", same(claimed, fresh, Disagreement::heading)),
                        new Part("reason", same(claimed, fresh, Result::reason)),
                        new Part("steps", same(claimed, fresh, Result::steps)),
                        new Part("checks", pairwise(claimed.checks(), fresh.checks(), Disagreement::sameCheck)),
                        new Part(
                                "measurements",
                                pairwise(claimed.measurements(), fresh.measurements(), Disagreement::sameFigure)),
                        new Part("curves", same(claimed, fresh, Result::curves)),
                        new Part("calls", pairwise(claimed.calls(), fresh.calls(), Disagreement::sameCall)),
                        new Part("serial lines", same(claimed, fresh, Result::serial)),
                        new Part("operator's answers", same(claimed, fresh, Result::operator)),
                        new Part("duration", close(claimed.durationS(), fresh.durationS())))
                .filter(part -> !part.same())
                .findFirst()
                .map(part -> "its verdict stands, but its evidence does not give the recorded " + part.name());
    }

    private static List<Object> heading(Result result) {
        return List.of(result.title(), result.feature(), result.clauses(), result.covers(), result.tags());
    }

    private static boolean sameCheck(Check a, Check b) {
        return same(
                a,
                b,
                check -> List.of(check.verdict(), check.rule(), check.clause(), check.expected(), check.observed()));
    }

    private static boolean sameFigure(Figure a, Figure b) {
        return same(
                        a,
                        b,
                        figure -> Arrays.asList(
                                figure.name(), figure.unit(), figure.low(), figure.high(), figure.verdict()))
                && close(a.value(), b.value())
                && close(a.uncertainty(), b.uncertainty());
    }

    private static boolean sameCall(CallRecord a, CallRecord b) {
        return same(
                        a,
                        b,
                        call -> Arrays.asList(
                                call.direction(),
                                call.frequency(),
                                call.symbols(),
                                call.description(),
                                call.ecc(),
                                call.eccOk()))
                && same(
                        a,
                        b,
                        call -> call.slots().stream().map(SlotRecord::word).toList())
                && close(a.startS(), b.startS());
    }

    private static <T> boolean same(T a, T b, Function<T, Object> part) {
        return Objects.equals(part.apply(a), part.apply(b));
    }

    private static <T> boolean pairwise(List<T> a, List<T> b, BiPredicate<T, T> same) {
        return a.size() == b.size() && IntStream.range(0, a.size()).allMatch(i -> same.test(a.get(i), b.get(i)));
    }

    private static boolean close(double a, double b) {
        return Double.compare(a, b) == 0 || Math.abs(a - b) <= ROUNDING * Math.max(1, Math.abs(b));
    }
}

package dsc.steps.act;

import dsc.bench.control.Agenda;
import dsc.bench.control.Readout;
import dsc.bench.control.Request;
import dsc.bench.control.Setting;
import dsc.protocol.InputException;
import dsc.protocol.notation.Quantity;
import dsc.protocol.notation.Spelling;
import dsc.protocol.notation.Term;
import dsc.protocol.notation.Unit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads ahead in a scenario for what its operator should know early. No verdict depends on it. */
public final class Lookahead {
    private static final String QUOTED = "\"([^\"]*)\"";
    private static final Pattern SETTING = Pattern.compile("the setting (\\S+) is .*");
    private static final Pattern PREAMBLE =
            Pattern.compile("the (setting|radio's position|radio has no|position feed|bench has) .*");
    private static final Pattern INSPECTION = Pattern.compile("asked " + QUOTED + " with " + QUOTED + " .*");
    private static final Pattern TIMED =
            Pattern.compile("the (radio shows|operator presses) " + QUOTED + " (?:within|for|for the next) ([0-9].*)");
    private static final Pattern BUSY = Pattern.compile("the bench keeps .* busy for ([0-9].*)");
    private static final Pattern KEY = Pattern.compile("the operator presses " + QUOTED);

    private record Timed(List<Request> requests, double limitS) {}

    private final Operator operator;
    private List<String> steps = List.of();
    private IntSupplier current = () -> 0;
    private int dueStep = -1;
    private double dueS;

    public Lookahead(Operator operator) {
        this.operator = operator;
    }

    /** @param choices with {@code /} between */
    public static Request.Inspect inspection(String question, String choices) {
        return new Request.Inspect(
                question, Arrays.stream(choices.split("/")).map(String::strip).toList());
    }

    /** One request for each readout, however many terms name it. */
    public static List<Request> readings(List<Term<Readout>> terms) {
        return terms.stream()
                .map(Term::name)
                .distinct()
                .<Request>map(readout -> new Request.Read(
                        readout,
                        readout.choices().stream()
                                .filter(choice -> terms.stream()
                                        .anyMatch(term -> term.name() == readout
                                                && List.of(term.value().split(" "))
                                                        .contains(choice)))
                                .toList()))
                .toList();
    }

    /**
     * Takes the steps without their keywords.
     *
     * @param ended how many of them have ended
     */
    public void follow(List<String> texts, IntSupplier ended) {
        steps = texts;
        current = ended;
    }

    /** The step under way must be answered by this bench time. */
    public void due(double byS) {
        dueStep = current.getAsInt();
        dueS = byS;
    }

    /** Whether the step under way is a key that must come while the bench holds the channel. */
    public boolean onBusyChannel() {
        return current.getAsInt() < steps.size()
                && whileBusy(current.getAsInt()).isPresent();
    }

    public Agenda agenda() {
        int index = Math.min(current.getAsInt(), steps.size());
        List<String> left = steps.subList(index, steps.size());
        try {
            Timed timed = IntStream.range(index, steps.size())
                    .mapToObj(step -> limited(step).or(() -> whileBusy(step)))
                    .flatMap(Optional::stream)
                    .findFirst()
                    .orElse(new Timed(List.of(), 0));
            return new Agenda(
                    inspections(left),
                    settings(left),
                    timed.requests(),
                    timed.limitS(),
                    dueStep == index ? dueS : Double.POSITIVE_INFINITY);
        } catch (InputException e) {
            // The step itself will say what is wrong with it.
            return Agenda.EMPTY;
        }
    }

    private static List<Request> inspections(List<String> left) {
        return left.stream()
                .map(INSPECTION::matcher)
                .takeWhile(Matcher::matches)
                .skip(1)
                .<Request>map(step -> inspection(step.group(1), step.group(2)))
                .toList();
    }

    private static Set<Setting> settings(List<String> left) {
        return left.stream()
                .takeWhile(PREAMBLE.asMatchPredicate())
                .map(SETTING::matcher)
                .filter(Matcher::matches)
                .map(step -> Spelling.parse(Setting.class, step.group(1)))
                .collect(Collectors.toSet());
    }

    private Optional<Timed> limited(int step) {
        Matcher timed = TIMED.matcher(steps.get(step));
        if (!timed.matches()) {
            return Optional.empty();
        }
        List<Request> requests = timed.group(1).equals("radio shows")
                ? readings(Term.parse(Readout::parse, timed.group(2)))
                : List.of(operator.key(timed.group(2), false));
        return Optional.of(new Timed(requests, Quantity.read(timed.group(3), Unit.SECOND)));
    }

    private Optional<Timed> whileBusy(int step) {
        Matcher key = KEY.matcher(steps.get(step));
        Matcher busy = BUSY.matcher(step == 0 ? "" : steps.get(step - 1));
        return key.matches() && busy.matches()
                ? Optional.of(new Timed(
                        List.of(operator.key(key.group(1), false)), Quantity.read(busy.group(1), Unit.SECOND)))
                : Optional.empty();
    }
}

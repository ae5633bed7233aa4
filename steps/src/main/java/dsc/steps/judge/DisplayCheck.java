package dsc.steps.judge;

import dsc.bench.BenchSession;
import dsc.bench.control.PanelValue.Word;
import dsc.bench.control.Readout;
import dsc.bench.control.Reply;
import dsc.bench.control.Request;
import dsc.evidence.Verdict;
import dsc.protocol.notation.Term;
import dsc.protocol.text.Plain;
import dsc.steps.ScenarioContext;
import dsc.steps.act.Lookahead;
import dsc.steps.act.Operator;
import dsc.steps.ledger.Ledger.SignOfLife;
import dsc.steps.ledger.Observation;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Compares what a radio shows and sounds with what a scenario expects. */
public final class DisplayCheck {
    /** Time for a radio to decode a call and bring its display up to date. */
    private static final double SETTLE_S = 1;

    private final ScenarioContext context;
    private final BenchSession session;

    public DisplayCheck(ScenarioContext context) {
        this.context = context;
        this.session = context.session();
    }

    public void settle() {
        session.pass(SETTLE_S);
    }

    /** Takes readouts and their values as a scenario states them. */
    public List<Observation> compare(String readouts) {
        List<Term<Readout>> terms = Term.parse(Readout::parse, readouts);
        if (terms.stream().anyMatch(term -> term.name() == Readout.SOURCE)) {
            context.positions().needsUsualSource();
        }
        return compare(
                terms.stream()
                        .map(term -> ExpectedReading.parse(term, context.data(), session))
                        .toList(),
                Lookahead.readings(terms));
    }

    List<Observation> compare(List<ExpectedReading> all) {
        return compare(all, requests(all));
    }

    /** Leaves out what these controls cannot read. */
    List<Observation> compareReadable(List<ExpectedReading> all) {
        Map<Readout, ExpectedReading.Shown> read = new EnumMap<>(Readout.class);
        turns(requests(all)).forEach(turn -> read(turn, read));
        return judge(all, read);
    }

    /** What cannot be read ends the scenario as NOT_RUN, but only once the rest is judged. */
    private List<Observation> compare(List<ExpectedReading> all, List<Request> requests) {
        Map<Readout, ExpectedReading.Shown> read = new EnumMap<>(Readout.class);
        Optional<String> unread = Optional.empty();
        for (List<Request> turn : turns(requests)) {
            unread = unread.or(() -> read(turn, read));
        }
        List<Observation> made = judge(all, read);
        if (unread.isPresent() && made.stream().allMatch(one -> one.verdict() != Verdict.FAIL)) {
            made.forEach(context.ledger()::add);
            throw context.ledger().notRun(unread.get());
        }
        return made;
    }

    private static List<Request> requests(List<ExpectedReading> all) {
        return all.stream().<Request>map(one -> new Request.Read(one.readout())).toList();
    }

    /** A person reads the whole screen at once. */
    private List<List<Request>> turns(List<Request> requests) {
        return context.operator().byHand()
                ? List.of(requests)
                : requests.stream().map(List::of).toList();
    }

    /** Gives the reason if something cannot be read. */
    private Optional<String> read(List<Request> turn, Map<Readout, ExpectedReading.Shown> into) {
        Optional<String> unread = Optional.empty();
        double askedS = session.now();
        Iterator<Request> asked = turn.iterator();
        for (Reply reply : session.askTogether(turn)) {
            Readout readout = ((Request.Read) asked.next()).readout();
            if (reply.status() == Reply.Status.UNAVAILABLE) {
                unread = unread.or(() -> Optional.of(reply.text()));
            } else {
                into.put(readout, new ExpectedReading.Shown(Operator.shown(reply), askedS, session.now()));
            }
        }
        return unread;
    }

    private List<Observation> judge(List<ExpectedReading> all, Map<Readout, ExpectedReading.Shown> read) {
        return all.stream()
                .filter(expected -> read.containsKey(expected.readout()))
                .map(expected -> judge(expected, Objects.requireNonNull(read.get(expected.readout()))))
                .toList();
    }

    private Observation judge(ExpectedReading expected, ExpectedReading.Shown shown) {
        Readout readout = expected.readout();
        String rule = "display: " + Plain.word(readout);
        if (context.operator().described(shown.value())) {
            return Observation.of(
                    Verdict.INCONCLUSIVE,
                    rule,
                    expected.words(shown),
                    shown.value().text());
        }
        boolean held = expected.metBy(shown);
        if (held && !expected.negative() && shown.value() != Word.NONE) {
            boolean ofACall = readout == Readout.SOUND || readout.ofNewestCall();
            context.ledger().shows(ofACall ? SignOfLife.RECEIVES : SignOfLife.ALIVE);
        }
        return Observation.of(held, rule, expected.words(shown), shown.value().text());
    }
}

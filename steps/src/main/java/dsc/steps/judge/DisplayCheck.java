package dsc.steps.judge;

import dsc.bench.BenchSession;
import dsc.bench.control.PanelValue.Word;
import dsc.bench.control.Readout;
import dsc.protocol.notation.Term;
import dsc.protocol.text.Plain;
import dsc.steps.ScenarioContext;
import dsc.steps.ledger.Ledger.SignOfLife;
import dsc.steps.ledger.Observation;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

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
        return compare(Term.parse(Readout::parse, readouts).stream()
                .map(term -> ExpectedReading.parse(term, context.data(), session))
                .toList());
    }

    /** Reads each readout once, however often it is expected. */
    List<Observation> compare(List<ExpectedReading> all) {
        return compare(all, new EnumMap<>(Readout.class));
    }

    /** Leaves out what these controls cannot read. */
    List<Observation> compareReadable(List<ExpectedReading> all) {
        Map<Readout, ExpectedReading.Shown> read = new EnumMap<>(Readout.class);
        for (ExpectedReading expected : all) {
            double askedS = session.now();
            context.operator()
                    .readIfPossible(expected.readout())
                    .ifPresent(value ->
                            read.put(expected.readout(), new ExpectedReading.Shown(value, askedS, session.now())));
        }
        return compare(
                all.stream()
                        .filter(expected -> read.containsKey(expected.readout()))
                        .toList(),
                read);
    }

    private List<Observation> compare(List<ExpectedReading> all, Map<Readout, ExpectedReading.Shown> read) {
        List<Observation> made = new ArrayList<>();
        for (ExpectedReading expected : all) {
            Readout readout = expected.readout();
            ExpectedReading.Shown shown = read.computeIfAbsent(readout, this::read);
            boolean held = expected.metBy(shown);
            if (held && !expected.negative() && shown.value() != Word.NONE) {
                boolean ofACall = readout == Readout.SOUND || readout.ofNewestCall();
                context.ledger().shows(ofACall ? SignOfLife.RECEIVES : SignOfLife.ALIVE);
            }
            made.add(Observation.of(
                    held,
                    "display: " + Plain.word(readout),
                    expected.words(shown),
                    shown.value().text()));
        }
        return made;
    }

    private ExpectedReading.Shown read(Readout readout) {
        double askedS = session.now();
        return new ExpectedReading.Shown(context.operator().read(readout), askedS, session.now());
    }
}

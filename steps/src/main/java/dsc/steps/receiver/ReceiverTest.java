package dsc.steps.receiver;

import dsc.bench.link.LevelRange;
import dsc.bench.link.LinkTraits.Ability;
import dsc.bench.link.RfLevel;
import dsc.bench.link.StepRevision;
import dsc.evidence.Curve;
import dsc.evidence.Verdict;
import dsc.protocol.Band;
import dsc.protocol.FrequencyPlan;
import dsc.protocol.notation.Quantity;
import dsc.protocol.notation.Unit;
import dsc.protocol.text.Plain;
import dsc.steps.ScenarioContext;
import dsc.steps.ledger.Observation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Counts the calls that a radio receives at calibrated levels. */
public final class ReceiverTest {
    /** A receiver that is this close to its limit stays undecided. */
    private static final int MOST_CALLS = 200;

    /** The information symbols of an individual call or a test call. */
    private static final int SYMBOLS = 21;

    /** Thermal noise alone leaves an Eb/N0 of under 10 dB at these levels, so no receiver reads every call. */
    private static final double VHF_TOO_WEAK_DBUV = -22;

    private static final double HF_TOO_WEAK_DBUV = -32;
    private static final int LEAK_CALLS = 3;
    private static final int MOST_LEVELS = 40;

    /** With calls up to this much later, none keeps step with a scan. */
    private static final double LONGEST_PAUSE_S = 2;

    private final ScenarioContext context;
    private final CallProbe probe;
    private final SplittableRandom random;
    private final LevelRange range;

    /** Ends the scenario as NOT_RUN on a bench that has no calibrated level. */
    public ReceiverTest(ScenarioContext context) {
        this.context = context;
        probe = new CallProbe(context);
        random = new SplittableRandom(
                Long.parseLong(context.data().identity("random").digits()));
        range = Optional.ofNullable(context.session().traits().levels())
                .orElseThrow(() -> context.ledger().notRun("it needs a bench with a calibrated RF level"));
    }

    /** The share of calls that is lost at a symbol error ratio, if errors are independent and one loses a call. */
    public static double lostAt(double errorRatio) {
        return 1 - Math.pow(1 - errorRatio, SYMBOLS);
    }

    /** A pass is earned with the level's uncertainty against the radio, and a failure with it in its favour. */
    public Observation judge(TestSignals signals, double mostLost) {
        double guardDb = range.uncertaintyDb();
        TestSignals hardest = signals.harderBy(guardDb);
        TestSignals easiest = signals.harderBy(-guardDb);
        prepare(List.of(hardest, easiest));
        Decided decided = count(hardest, mostLost);
        if (decided.verdict() != Verdict.PASS && guardDb > 0) {
            Decided favoured = count(easiest, mostLost);
            decided = new Decided(
                    favoured.verdict() == Verdict.FAIL ? Verdict.FAIL : Verdict.INCONCLUSIVE,
                    decided.words() + "; " + favoured.words());
        }
        String expected = "at least " + Math.round(100 * (1 - mostLost)) + " %, with 95 % confidence";
        return Observation.of(decided.verdict(), "calls received", expected, decided.words());
    }

    /** Lowers the level until no call is received, or the bench goes no lower. */
    public Curve sweep(TestSignals from, int calls, double stepDb) {
        prepare(List.of(from));
        List<Curve.Point> points = new ArrayList<>();
        double dbuv = from.level().dbuv();
        boolean heard = true;
        for (; heard && dbuv >= range.lowestDbuv() && points.size() < MOST_LEVELS; dbuv -= stepDb) {
            RfLevel level =
                    new RfLevel(dbuv, from.level().offsetHz(), from.level().unwanted());
            CallCount count = CallCount.NONE;
            while (count.sent() < calls) {
                count = count.plus(received(from, level));
            }
            points.add(0, count.at(dbuv));
            heard = count.lost() < calls;
        }
        probe.requireAlive(from.frequenciesHz().get(0));
        String guard = range.uncertaintyDb() > 0 ? ", ± " + Plain.number(range.uncertaintyDb()) + " dB" : "";
        return new Curve("usable sensitivity", "level (dBµV e.m.f." + guard + ")", "calls received (%)", points);
    }

    /** A signal that gets round the attenuator would make any receiver look sensitive. */
    public void requireNoLeak(List<Long> frequenciesHz) {
        double dbuv = context.radio().band() == Band.VHF ? VHF_TOO_WEAK_DBUV : HF_TOO_WEAK_DBUV;
        TestSignals weak =
                new TestSignals(new RfLevel(Math.max(dbuv, range.lowestDbuv()), 0, null), null, frequenciesHz);
        prepare(List.of(weak));
        if (IntStream.range(0, LEAK_CALLS).allMatch(call -> received(weak, weak.level()))) {
            if (range.lowestDbuv() > dbuv && context.session().since(StepRevision.R1_1_1)) {
                throw context.ledger()
                        .notRun("it needs a bench with more attenuation or less leakage, as no call is lost at "
                                + words(weak.level()));
            }
            throw context.ledger()
                    .stop(Observation.of(
                            Verdict.INCONCLUSIVE,
                            "leakage",
                            "calls lost at " + words(weak.level()),
                            "all received: the signal gets round the attenuator, or the bench needs more attenuation"));
        }
    }

    private record Decided(Verdict verdict, String words) {}

    private void prepare(List<TestSignals> all) {
        for (TestSignals signals : all) {
            for (long hertz : signals.frequenciesHz()) {
                if (hertz != FrequencyPlan.watch(context.radio().band())) {
                    context.needs(Ability.TUNES);
                }
                signals.turns().stream()
                        .flatMap(level -> range.lackFor(hertz, level).stream())
                        .findFirst()
                        .ifPresent(lack -> {
                            throw context.ledger().notRun("it needs a bench that gives " + lack);
                        });
            }
        }
        probe.prove(all.get(0).frequenciesHz().get(0));
    }

    /** Levels that take turns are all sent until one count has failed, or each has passed. */
    private Decided count(TestSignals signals, double mostLost) {
        List<RfLevel> turns = signals.turns();
        List<CallCount> counts = new ArrayList<>(Collections.nCopies(turns.size(), CallCount.NONE));
        Verdict verdict = Verdict.INCONCLUSIVE;
        while (verdict == Verdict.INCONCLUSIVE && counts.get(0).sent() * turns.size() < MOST_CALLS) {
            for (int turn = 0; turn < turns.size(); turn++) {
                counts.set(turn, counts.get(turn).plus(received(signals, turns.get(turn))));
            }
            verdict = counts.stream()
                    .map(count -> count.against(mostLost))
                    .min(Comparator.naturalOrder())
                    .orElseThrow();
        }
        if (verdict != Verdict.PASS) {
            probe.requireAlive(signals.frequenciesHz().get(0));
        }
        return new Decided(
                verdict,
                IntStream.range(0, turns.size())
                        .mapToObj(turn -> counts.get(turn) + " at " + words(turns.get(turn)))
                        .collect(Collectors.joining(", and ")));
    }

    private boolean received(TestSignals signals, RfLevel level) {
        List<Long> frequencies = signals.frequenciesHz();
        if (frequencies.size() > 1) {
            context.session().pass(random.nextDouble(LONGEST_PAUSE_S));
        }
        return probe.received(frequencies.get(random.nextInt(frequencies.size())), level);
    }

    private static String words(RfLevel level) {
        RfLevel.Unwanted other = level.unwanted();
        return Quantity.of(level.dbuv(), Unit.DBUV)
                + (other == null ? "" : " beside " + Quantity.of(other.dbuv(), Unit.DBUV));
    }
}

package dsc.steps.act;

import dsc.bench.BenchSession;
import dsc.bench.RadioCall;
import dsc.bench.SentCall;
import dsc.bench.link.AirSignal;
import dsc.bench.link.LinkTraits.Ability;
import dsc.bench.link.Pcm;
import dsc.bench.radio.RadioDescription;
import dsc.evidence.Verdict;
import dsc.modem.Modulation;
import dsc.modem.Modulator;
import dsc.protocol.Band;
import dsc.protocol.Call;
import dsc.protocol.DotPattern;
import dsc.protocol.Field;
import dsc.protocol.Frame;
import dsc.protocol.FrequencyPlan;
import dsc.protocol.InputException;
import dsc.protocol.Mmsi;
import dsc.protocol.StationClass;
import dsc.protocol.Symbols;
import dsc.protocol.notation.Numbers;
import dsc.protocol.notation.Term;
import dsc.steps.ledger.BenchNeeds;
import dsc.steps.ledger.Ledger;
import dsc.steps.ledger.Observation;
import dsc.steps.notation.BenchAnswers;
import dsc.steps.notation.CallDamage;
import dsc.steps.notation.CallPlan;
import dsc.steps.notation.HeadedTerms;
import dsc.steps.notation.NamedCalls;
import dsc.steps.notation.Part;
import dsc.steps.notation.PathImpairments;
import dsc.steps.notation.TestData;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Plays the other stations. */
public final class OtherStations {
    /** The MF frequency on which ships are called. */
    public static final long SHIP_CALLING_HZ = 2_177_000;

    private static final int CATEGORY_ROUTINE = 100;
    private static final long COAST_CALLING_HZ = 2_189_500;
    /** Time for a radio to go from transmitting, or from one call, to receiving the next. */
    private static final double TURNAROUND_S = 1;

    private static final double LONGEST_ATTEMPT_S = 60;
    private static final double SHORTEST_SIGNAL_S = 0.01;
    private static final double LONGEST_SIGNAL_S = 600;
    private static final int MOST_DOTS = 1000;

    private final BenchSession session;
    private final RadioDescription radio;
    private final Ledger ledger;
    private final TestData data;
    private final SplittableRandom random;
    private List<Term<Part>> last = List.of();
    private long lastHz;

    public OtherStations(
            BenchSession session, RadioDescription radio, Ledger ledger, TestData data, SplittableRandom random) {
        this.session = session;
        this.radio = radio;
        this.ledger = ledger;
        this.data = data;
        this.random = random;
    }

    /** The frequency that every bench and every radio of a band listens on. */
    public static long watchHz(Band band) {
        return FrequencyPlan.distress(band).get(0);
    }

    /** Whether an MF/HF call belongs on a calling frequency, and not on the watch frequency. */
    public static boolean routine(Call call) {
        return call.has(Field.CATEGORY, CATEGORY_ROUTINE, Symbols.CATEGORY_ACS);
    }

    public void send(String text) {
        send(text, "", "");
    }

    /** Sends a call to its end. Damage and channel may be empty. */
    public void send(String text, String damage, String channel) {
        HeadedTerms headed = HeadedTerms.parse(text);
        List<Term<Part>> terms = new ArrayList<>(base(headed.head()));
        terms.addAll(Term.parse(Part.class, headed.terms()));
        CallPlan plan = new CallPlan(data, terms);
        long hertz = frequency(plan, headed.head());
        PathImpairments path = new PathImpairments(channel, radio.band());
        if (radio.band() == Band.HF && path.detunes()) {
            BenchNeeds.of(Ability.EXACT_TUNING, session, ledger);
        }
        List<SentCall> calls = calls(plan, damage, hertz, path.leadS());
        float[] audio = path.carry(bits(calls), session.traits().sampleRate(), random);

        session.finishTransmitting();
        session.await(() -> !session.radioTransmitting(), LONGEST_ATTEMPT_S);
        session.pass(TURNAROUND_S);
        session.begin(new AirSignal(hertz, Pcm.of(audio)), calls);
        session.finishTransmitting();
        session.pass(session.traits().timingS());
        last = plan.terms();
        lastHz = hertz;
    }

    /** Begins to hold a frequency busy with DSC tones that make no call. */
    public void occupy(long hertz, double seconds) {
        boolean[] bits = new boolean[bitsIn(seconds)];
        for (int i = 0; i < bits.length; i++) {
            bits[i] = i % 2 == 0;
        }
        play(hertz, bits, Modulation.of(radio.band()));
    }

    /** Begins to send a steady tone. */
    public void whistle(long hertz, double toneHz, double seconds) {
        play(hertz, new boolean[bitsIn(seconds)], Modulation.of(radio.band()).withTones(toneHz, toneHz));
    }

    private int bitsIn(double seconds) {
        if (seconds < SHORTEST_SIGNAL_S || seconds > LONGEST_SIGNAL_S) {
            throw new InputException("the bench transmits for 10 ms to 10 min");
        }
        return (int) Math.round(seconds * radio.band().baud());
    }

    private void play(long hertz, boolean[] bits, Modulation modulation) {
        BenchNeeds.of(Ability.CARRIER, session, ledger);
        tunable(hertz);
        float[] audio = Modulator.modulate(bits, modulation, session.traits().sampleRate());
        session.begin(new AirSignal(hertz, Pcm.of(audio)), List.of());
    }

    private List<Term<Part>> base(String head) {
        if (head.equals("same") && last.isEmpty()) {
            throw new InputException("\"same\" needs an earlier call from the bench");
        }
        return switch (head) {
            case "" -> List.of();
            case "same" -> last;
            case "answer" ->
                BenchAnswers.to(Call.read(
                        radio.band(), answered().call().reception().call().symbols()));
            default -> NamedCalls.named(head);
        };
    }

    private RadioCall answered() {
        List<RadioCall> heard = session.heard();
        if (heard.isEmpty()) {
            throw new InputException("\"answer\" needs an earlier step in which the radio transmits");
        }
        RadioCall call = heard.get(heard.size() - 1);
        if (call.call().reception().call().symbols().stream().anyMatch(symbol -> symbol == null)) {
            throw ledger.stop(Observation.of(
                    Verdict.INCONCLUSIVE, "reading", "a call that can be answered", "unreadable characters"));
        }
        return call;
    }

    private long frequency(CallPlan plan, String head) {
        if (plan.value(Part.ON).isPresent()) {
            return tunable(TestData.frequencies(plan.value(Part.ON).get()).get(0));
        }
        long watch = watchHz(radio.band());
        if (radio.band() == Band.VHF || !session.traits().can(Ability.TUNES)) {
            return watch;
        }
        if (head.equals("same")) {
            return lastHz;
        }
        boolean coast = radio.stationClass() == StationClass.COAST;
        Call call = Call.read(radio.band(), plan.symbols());
        long heardOn = head.equals("answer") ? answered().frequencyHz() : AirSignal.UNKNOWN_FREQUENCY;
        if (heardOn != AirSignal.UNKNOWN_FREQUENCY) {
            if (coast) {
                return FrequencyPlan.shipReplyTo(heardOn).orElse(heardOn);
            }
            boolean fromCoast =
                    call.identity(Field.SELF_ID).filter(Mmsi::isCoast).isPresent();
            return fromCoast ? FrequencyPlan.coastReplyTo(heardOn).orElse(heardOn) : heardOn;
        }
        return !routine(call) ? watch : coast ? COAST_CALLING_HZ : SHIP_CALLING_HZ;
    }

    private long tunable(long hertz) {
        if (hertz != watchHz(radio.band())) {
            BenchNeeds.of(Ability.TUNES, session, ledger);
        }
        return hertz;
    }

    private List<SentCall> calls(CallPlan plan, String damage, long hertz, double leadS) {
        List<Integer> symbols = plan.symbols();
        int dots = plan.value(Part.DOTS)
                .map(text -> Numbers.within(Numbers.whole(text), 0, MOST_DOTS, "dots"))
                .orElseGet(() -> DotPattern.of(Call.read(radio.band(), symbols), radio.edition())
                        .bits());
        int ecc = plan.value(Part.ECC).map(data::symbol).orElse(Frame.ecc(symbols));
        List<SentCall> calls = new ArrayList<>();
        double start = leadS;
        for (int number = 1; number <= plan.times(); number++) {
            List<Integer> expansion = plan.expanded(number) ? plan.expansion() : List.of();
            Frame whole = Frame.of(symbols, ecc, dots);
            Frame frame = CallDamage.apply(damage, plan, expansion.isEmpty() ? whole : whole.withExpansion(expansion));
            double end = start + (double) frame.bits().length / radio.band().baud();
            calls.add(new SentCall(start, end, hertz, symbols, expansion, frame));
            start = end;
        }
        return calls;
    }

    private static boolean[] bits(List<SentCall> calls) {
        List<boolean[]> parts = calls.stream().map(call -> call.frame().bits()).toList();
        boolean[] bits =
                new boolean[parts.stream().mapToInt(part -> part.length).sum()];
        int next = 0;
        for (boolean[] part : parts) {
            System.arraycopy(part, 0, bits, next, part.length);
            next += part.length;
        }
        return bits;
    }
}

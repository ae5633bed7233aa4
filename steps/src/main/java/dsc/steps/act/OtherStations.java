package dsc.steps.act;

import dsc.bench.BenchSession;
import dsc.bench.RadioCall;
import dsc.bench.SentCall;
import dsc.bench.link.AirSignal;
import dsc.bench.link.LinkTraits.Ability;
import dsc.bench.link.Pcm;
import dsc.bench.link.StepRevision;
import dsc.bench.radio.RadioDescription;
import dsc.evidence.Verdict;
import dsc.modem.Modulation;
import dsc.modem.Modulator;
import dsc.protocol.Band;
import dsc.protocol.Call;
import dsc.protocol.Field;
import dsc.protocol.Frame;
import dsc.protocol.FrequencyPlan;
import dsc.protocol.InputException;
import dsc.protocol.Measurement;
import dsc.protocol.Mmsi;
import dsc.protocol.StationClass;
import dsc.protocol.Symbols;
import dsc.protocol.notation.CallComposer;
import dsc.protocol.notation.CallField;
import dsc.protocol.notation.CallSpec;
import dsc.protocol.notation.CallValue;
import dsc.protocol.notation.CallValue.Keyword;
import dsc.protocol.notation.Numbers;
import dsc.steps.ledger.BenchNeeds;
import dsc.steps.ledger.Ledger;
import dsc.steps.ledger.Observation;
import dsc.steps.listen.ReceiverTuning;
import dsc.steps.notation.BenchAnswers;
import dsc.steps.notation.CallDamage;
import dsc.steps.notation.HeadedTerms;
import dsc.steps.notation.NamedCalls;
import dsc.steps.notation.PathImpairments;
import dsc.steps.notation.TestData;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Plays the other stations. */
public final class OtherStations {
    /** The MF frequency on which ships are called. */
    public static final long SHIP_CALLING_HZ = 2_177_000;

    private static final long COAST_CALLING_HZ = 2_189_500;
    /** Time for a radio to go from transmitting, or from one call, to receiving the next. */
    private static final double TURNAROUND_S = 1;

    /** The shortest of the waits for a free channel (A4 §3.1.8). */
    private static final double VHF_UNIT_S = 0.05;

    private static final double HF_UNIT_S = 0.1;
    private static final double LONGEST_ATTEMPT_S = 60;
    private static final double SHORTEST_SIGNAL_S = 0.01;
    private static final double LONGEST_SIGNAL_S = 600;
    private static final int MOST_DOTS = 1000;
    private static final int MOST_REPEATS = 20;
    private static final List<CallField> NOT_FOR_THE_BENCH =
            List.of(CallField.METHOD, CallField.RANGE, CallField.CENTRE, CallField.STEP, CallField.SYMBOLS);

    private final BenchSession session;
    private final RadioDescription radio;
    private final Ledger ledger;
    private final TestData data;
    private final ReceiverTuning receiver;
    private final SplittableRandom random;
    private CallSpec last = CallSpec.EMPTY;
    private long lastHz;

    public OtherStations(
            BenchSession session,
            RadioDescription radio,
            Ledger ledger,
            TestData data,
            ReceiverTuning receiver,
            SplittableRandom random) {
        this.receiver = receiver;
        this.session = session;
        this.radio = radio;
        this.ledger = ledger;
        this.data = data;
        this.random = random;
    }

    /** Whether an MF/HF call belongs on a calling frequency, and not on the watch frequency. */
    public static boolean routine(Call call) {
        return call.has(Field.CATEGORY, Symbols.CATEGORY_ROUTINE, Symbols.CATEGORY_ACS);
    }

    public void send(String text) {
        send(text, "", "");
    }

    /** Sends a call to its end. Damage and channel may be empty. */
    public void send(String text, String damage, String channel) {
        send(text, damage, channel, TURNAROUND_S);
        letItArrive();
    }

    /** Sends the second call as soon after the first as a station may that has waited for the channel. */
    public void sendTwo(String first, String second) {
        boolean keepsGap = session.since(StepRevision.R1_1_1);
        if (keepsGap
                && session.traits().path().tunedByClock()
                && !session.traits().can(Ability.CARRIER)) {
            // A half-duplex SDR goes back to receiving after each call, which takes longer than the gap.
            BenchNeeds.transmitter(session, ledger);
            throw ledger.notRun("it needs a bench that can send one call straight after another");
        }
        send(first, "", "", TURNAROUND_S);
        if (!keepsGap) {
            letItArrive();
        }
        send(second, "", "", radio.band() == Band.VHF ? VHF_UNIT_S : HF_UNIT_S);
        letItArrive();
    }

    private void letItArrive() {
        session.pass(session.traits().timingS());
    }

    private void send(String text, String damage, String channel, double pauseS) {
        HeadedTerms headed = HeadedTerms.parse(text);
        CallSpec spec = base(headed.head()).with(data.spec(headed.terms()));
        CallComposer call = composed(data.homeHasMoved() && spec.has(CallField.AREA) ? withHome(spec) : spec);
        BenchNeeds.transmitter(session, ledger);
        long hertz =
                spec.has(CallField.ON) ? tunable(spec.frequencies().get(0)) : tunable(frequency(call, headed.head()));
        PathImpairments path = new PathImpairments(channel, radio.band());
        if (radio.band() == Band.HF && path.detunes()) {
            BenchNeeds.of(Ability.EXACT_TUNING, session, ledger);
        }
        List<SentCall> calls = calls(call, spec.count(CallField.TIMES, 1), damage, hertz, path.leadS());
        boolean[] bits = CallComposer.bits(calls.stream().map(SentCall::frame).toList());
        float[] audio = path.carry(bits, session.traits().sampleRate(), outputPpm(path), random);

        session.finishTransmitting();
        awaitTurn(pauseS);
        receiver.before(Call.read(radio.band(), call.symbols()), hertz);
        session.begin(new AirSignal(hertz, Pcm.of(audio)), calls);
        session.finishTransmitting();
        last = spec;
        lastHz = hertz;
    }

    /** A stated error of rate must not have the bench's own on top. */
    private double outputPpm(PathImpairments path) {
        Measurement clock = session.traits().path().outputPpm();
        if (!path.skewsRate() || !session.since(StepRevision.R1_1)) {
            return 0;
        }
        if (clock == null) {
            throw ledger.notRun("it needs a bench whose output has a calibrated clock (dsc bench calibrate)");
        }
        return clock.value();
    }

    /** A radio hears nothing while it transmits, and on MF/HF it may key its tuner at any pause. */
    private void awaitTurn(double pauseS) {
        boolean mayTune = radio.band() == Band.HF && session.since(StepRevision.R1_1);
        double deadline = session.now() + LONGEST_ATTEMPT_S;
        do {
            session.await(() -> !session.radioTransmitting(), LONGEST_ATTEMPT_S);
        } while (session.await(() -> mayTune && session.now() < deadline && session.radioTransmitting(), pauseS));
    }

    private CallSpec withHome(CallSpec spec) {
        CallValue.Region region = spec.get(CallField.AREA, CallValue.Region.class)
                .orElseThrow(() -> ledger.notRun("it needs a way to give the radio a position"));
        return spec.with(CallField.AREA, new CallValue.Region(data.withHome(region.area())));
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
        BenchNeeds.transmitter(session, ledger);
        BenchNeeds.of(Ability.CARRIER, session, ledger);
        tunable(hertz);
        float[] audio = Modulator.modulate(bits, modulation, session.traits().sampleRate());
        session.begin(new AirSignal(hertz, Pcm.of(audio)), List.of());
    }

    private CallSpec base(String head) {
        if (head.equals("same") && last.entries().isEmpty()) {
            throw new InputException("\"same\" needs an earlier call from the bench");
        }
        return switch (head) {
            case "" -> CallSpec.EMPTY;
            case "same" -> last;
            case "answer" -> BenchAnswers.to(answered().read(), data);
            default -> NamedCalls.named(head, data);
        };
    }

    private RadioCall answered() {
        List<RadioCall> heard = session.heard();
        if (heard.isEmpty()) {
            throw new InputException("\"answer\" needs an earlier step in which the radio transmits");
        }
        RadioCall call = heard.get(heard.size() - 1);
        if (call.sequence().symbols().stream().anyMatch(symbol -> symbol == null)) {
            throw ledger.stop(Observation.of(
                    Verdict.INCONCLUSIVE, "reading", "a call that can be answered", "unreadable characters"));
        }
        return call;
    }

    private CallComposer composed(CallSpec spec) {
        for (CallSpec.Entry entry : spec.entries()) {
            if (NOT_FOR_THE_BENCH.contains(entry.field()) || entry.value() == Keyword.DEFAULT) {
                throw new InputException("the bench cannot send \"" + new CallSpec(List.of(entry)) + "\"");
            }
        }
        Numbers.within(spec.count(CallField.DOTS, 0), 0, MOST_DOTS, "dots");
        Numbers.within(spec.count(CallField.TIMES, 1), 1, MOST_REPEATS, "times");
        CallComposer call = new CallComposer(radio.band(), spec);
        if (call.lengthOf(Field.FORMAT) == 0 || call.lengthOf(Field.EOS) == 0) {
            throw new InputException("a call for the bench needs at least a format and an eos");
        }
        return call;
    }

    private long frequency(CallComposer composed, String head) {
        long watch = FrequencyPlan.watch(radio.band());
        // A real radio need not listen for a routine call on the watch frequency, so it is not tried there.
        boolean anywhere = !session.traits().can(Ability.TUNES)
                && !session.traits().path().hearing().oneReceiver();
        if (radio.band() == Band.VHF || anywhere) {
            return watch;
        }
        if (head.equals("same")) {
            return lastHz;
        }
        boolean coast = radio.stationClass() == StationClass.COAST;
        Call call = Call.read(radio.band(), composed.symbols());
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
        if (hertz != FrequencyPlan.watch(radio.band())) {
            BenchNeeds.of(Ability.TUNES, session, ledger);
        }
        return hertz;
    }

    private List<SentCall> calls(CallComposer call, int times, String damage, long hertz, double leadS) {
        List<SentCall> calls = new ArrayList<>();
        double start = leadS;
        for (Frame whole : call.frames(times, radio.edition())) {
            List<Integer> expansion = call.expanded(calls.size() + 1, times) ? call.expansion() : List.of();
            Frame frame = CallDamage.apply(damage, call, whole);
            double end = start + (double) frame.bits().length / radio.band().baud();
            calls.add(new SentCall(start, end, hertz, call.symbols(), expansion, frame));
            start = end;
        }
        return calls;
    }
}

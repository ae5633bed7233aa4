package dsc.steps.listen;

import dsc.bench.BenchSession;
import dsc.bench.RadioBurst;
import dsc.bench.RadioCall;
import dsc.bench.link.LinkTraits.Ability;
import dsc.bench.link.StepRevision;
import dsc.bench.radio.RadioDescription;
import dsc.protocol.Band;
import dsc.protocol.Call;
import dsc.protocol.Field;
import dsc.protocol.InputException;
import dsc.protocol.Symbols;
import dsc.steps.ledger.Ledger;
import dsc.steps.ledger.Ledger.SignOfLife;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Takes the radio's transmissions one by one, in the order sent. */
public final class TransmissionQueue {
    /** A click of the squelch or of the transmit relay is no transmission. */
    private static final double CLICK_S = 0.3;

    /** Alerts with less than this between them are one attempt. */
    private static final double VHF_GAP_S = 1;

    private static final double HF_GAP_S = 3;

    /** Alerts with less than this between them may be one attempt, on several bands. */
    public static final double RETUNING_S = 20;

    private static final double LONGEST_VHF_CALL_S = 2;
    private static final double LONGEST_HF_CALL_S = 15;
    private static final double AFTER_TUNING_S = 3;
    private static final double USUAL_TUNING_S = 6;
    private static final int MOST_IN_AN_ATTEMPT = 50;

    /** Ends the wait on a radio that does nothing but tune. */
    private static final int MOST_TURNS = 4 * MOST_IN_AN_ATTEMPT;

    /** The radio's audio is held until the scenario ends. This many calls are some six hours of alerts. */
    private static final int MOST_IN_A_WAIT = 500;

    private final BenchSession session;
    private final RadioDescription radio;
    private final Ledger ledger;
    private final List<Transmission> taken = new ArrayList<>();
    private int nextCall;
    private double sinceS;
    private boolean lateAnswers;

    public TransmissionQueue(BenchSession session, RadioDescription radio, Ledger ledger) {
        this.session = session;
        this.radio = radio;
        this.ledger = ledger;
    }

    /** Leaves all that has been heard so far out of later steps. */
    public void passOver() {
        nextCall = session.heard().size();
        sinceS = session.now();
    }

    /** Lets time pass, whatever the radio sends. */
    public void pass(double seconds) {
        session.await(this::tooMany, seconds);
        requireFew();
    }

    public void requireFew() {
        if (tooMany()) {
            throw new InputException("the radio has sent more than " + MOST_IN_A_WAIT + " calls; wait less long");
        }
    }

    private boolean tooMany() {
        return session.heard().size() > MOST_IN_A_WAIT;
    }

    /** From now on, leaves out acknowledgements to stations that have not called in this scenario. */
    public void passOverLateAnswers() {
        lateAnswers = true;
    }

    /** The next transmission, if it begins within so many seconds of the bench falling silent. */
    public Optional<Transmission> next(double waitS) {
        return next(waitS, radio.band() == Band.VHF ? VHF_GAP_S : HF_GAP_S, false);
    }

    /** The same, for a transmission that moves from one frequency to another. */
    public Optional<Transmission> nextAcrossBands(double waitS) {
        return next(waitS, RETUNING_S, true);
    }

    /** When a signal began that is no tuning and has given no call, if there was one since the last transmission. */
    public Optional<Double> strayS() {
        List<Double> starts = session.burstStarts();
        List<RadioBurst> bursts = session.bursts();
        for (int i = 0; i < starts.size(); i++) {
            double end = i < bursts.size() ? bursts.get(i).endS() : session.now();
            if (starts.get(i) >= sinceS && end - starts.get(i) > CLICK_S && !TuningSignals.is(session, i)) {
                return Optional.of(starts.get(i));
            }
        }
        return Optional.empty();
    }

    /** Whether a signal that holds no call can only be the radio's fault. */
    public boolean cleanLink() {
        return !session.traits().can(Ability.REAL_TIME);
    }

    public List<Transmission> all() {
        return List.copyOf(taken);
    }

    public Transmission current() {
        return back(0);
    }

    public Transmission previous() {
        return back(1);
    }

    private Transmission back(int steps) {
        if (taken.size() <= steps) {
            throw new InputException(
                    "this step needs " + (steps + 1) + " earlier step(s) in which the radio transmits");
        }
        return taken.get(taken.size() - 1 - steps);
    }

    private Optional<Transmission> next(double waitS, double gapS, boolean repeats) {
        double deadline = Math.max(session.now(), session.freeAtS())
                + waitS
                + session.traits().timingS();
        if (!session.await(this::heardNew, deadline - session.now())) {
            session.await(() -> heardNew() || !session.radioTransmitting(), longestCallS());
            // A radio that began to tune in time has begun to send.
            if (!heardNew() && justTuned() && session.await(session::radioTransmitting, AFTER_TUNING_S)) {
                session.await(() -> heardNew() || !session.radioTransmitting(), longestCallS());
            }
        }
        if (!heardNew()) {
            return Optional.empty();
        }
        Call first = session.heard().get(nextCall).read();
        letFinish(repeats || first.has(Field.FORMAT, Symbols.FORMAT_DISTRESS) ? gapS : 0);
        List<RadioCall> calls = session.heard().stream()
                .skip(nextCall)
                .takeWhile(call -> alike(first, call.read()))
                .toList();
        nextCall += calls.size();
        double endS = calls.get(calls.size() - 1).call().endS();
        double keyedS = session.burstStarts().get(calls.get(0).burst());
        double startS = keyedS >= sinceS ? keyedS : calls.get(0).call().startS();
        Transmission transmission =
                new Transmission(calls, startS, endS, TuningSignals.between(session, sinceS, startS));
        sinceS = endS - CLICK_S;
        taken.add(transmission);
        ledger.shows(SignOfLife.TRANSMITS);
        return Optional.of(transmission);
    }

    /** Waits until the transmitter has been off for the gap, or goes on without giving calls. */
    private void letFinish(double gapS) {
        for (int turn = 0; turn < MOST_TURNS && session.heard().size() - nextCall < MOST_IN_AN_ATTEMPT; turn++) {
            int before = session.heard().size();
            if (!session.radioTransmitting() && !session.await(session::radioTransmitting, gapS)) {
                return;
            }
            session.await(() -> !session.radioTransmitting() || session.heard().size() > before, longestCallS());
            if (session.heard().size() == before
                    && (gapS == 0 || session.radioTransmitting() || (isStray() && !justTuned()))) {
                return;
            }
        }
    }

    /** Whether the transmitter has just gone off after a tuning signal. */
    private boolean justTuned() {
        int last = session.bursts().size() - 1;
        return session.since(StepRevision.R1_1)
                && last >= 0
                && !session.radioTransmitting()
                && session.now() - session.bursts().get(last).endS() < AFTER_TUNING_S
                && TuningSignals.is(session, last);
    }

    /** Waits until the radio is sending a call, and not just keying its transmitter. */
    public void awaitCall(double waitS) {
        session.await(() -> session.radioTransmitting() || !session.heard().isEmpty(), waitS);
        if (radio.band() == Band.HF && session.since(StepRevision.R1_1)) {
            double deadline = session.now() + TuningSignals.LONGEST_S;
            while (session.now() < deadline && session.heard().isEmpty() && !modulating()) {
                session.pass(CLICK_S);
            }
        }
    }

    /** Lets a test signal go on. A tuner's tone sounds like one, so on MF/HF the signal is to outlast any such. */
    public void holdTestSignal(double seconds) {
        if (radio.band() == Band.VHF || !session.since(StepRevision.R1_1)) {
            session.pass(seconds);
            return;
        }
        double holdS = Math.max(seconds, USUAL_TUNING_S);
        if (session.await(() -> !session.radioTransmitting(), holdS)
                && session.await(session::radioTransmitting, AFTER_TUNING_S)) {
            session.pass(holdS);
        }
    }

    private boolean modulating() {
        short[] audio = session.latestAudio(2 * CLICK_S);
        int rate = session.traits().sampleRate();
        return audio.length >= CLICK_S * rate && !TuningSignals.steady(audio, rate);
    }

    private boolean isStray() {
        List<RadioCall> heard = session.heard();
        return heard.get(heard.size() - 1).burst() < session.burstStarts().size() - 1;
    }

    private boolean heardNew() {
        List<RadioCall> heard = session.heard();
        while (lateAnswers
                && nextCall < heard.size()
                && answersNobodyHere(heard.get(nextCall).read())) {
            sinceS = heard.get(nextCall++).call().endS() - CLICK_S;
        }
        return heard.size() > nextCall;
    }

    /** Only an individual call that is no distress is answered automatically, and so can be answered late. */
    private boolean answersNobodyHere(Call call) {
        return call.has(Field.EOS, Symbols.EOS_ACK)
                && call.has(Field.FORMAT, Symbols.FORMAT_INDIVIDUAL, Symbols.FORMAT_AUTOMATIC)
                && !call.has(Field.CATEGORY, Symbols.CATEGORY_DISTRESS)
                && session.sent().stream()
                        .map(sent -> Call.read(radio.band(), sent.symbols()))
                        .noneMatch(sent -> sent.field(Field.SELF_ID).equals(call.field(Field.ADDRESS)));
    }

    private double longestCallS() {
        return radio.band() == Band.VHF ? LONGEST_VHF_CALL_S : LONGEST_HF_CALL_S;
    }

    private static boolean alike(Call first, Call other) {
        return List.of(Field.FORMAT, Field.ADDRESS, Field.TC1).stream()
                .allMatch(field -> first.field(field).equals(other.field(field)));
    }
}

package dsc.steps.judge;

import dsc.bench.BenchSession;
import dsc.bench.SessionTape;
import dsc.bench.link.LinkTraits;
import dsc.protocol.Band;
import dsc.protocol.InputException;
import dsc.protocol.Measurement;
import dsc.protocol.check.Finding;
import dsc.protocol.check.Limit;
import dsc.protocol.check.SignalJudge;
import dsc.steps.ScenarioContext;
import dsc.steps.judge.FigureCheck.Reading;
import dsc.steps.listen.Transmission;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** When the radio's latest transmission began, counted from some earlier event. */
final class TimingMeter {
    /** How long a receiver may take to notice that a channel has cleared; the standard does not say. */
    private static final double VHF_NOTICING_MS = 50;

    /** Two characters: on MF/HF a radio goes by the tones, and not by a carrier. */
    private static final double HF_NOTICING_MS = 200;

    /** Tuning that begins within this of an event comes before the wait, and not after it. */
    private static final double PROMPT_S = 1;

    private final ScenarioContext context;
    private final BenchSession session;
    private final Limit limit;

    /** A wait, from an event that may be known only between two moments to an edge of the radio's signal. */
    private record Wait(double earliestS, double latestS, double untilS) {}

    TimingMeter(ScenarioContext context, Limit limit) {
        this.context = context;
        this.session = context.session();
        this.limit = limit;
    }

    Reading afterCall() {
        if (session.sent().isEmpty()) {
            throw new InputException("this step needs an earlier one in which the bench sends a call");
        }
        return fitting(waits(clearS(), clearS()).map(this::after));
    }

    /** The key was pressed at some time between the request and its answer. */
    Reading afterKey() {
        SessionTape.Answer key = lastKey();
        return fitting(waits(BenchSession.seconds(key.askedTick()), BenchSession.seconds(key.answeredTick()))
                .map(this::after));
    }

    Reading afterClearing() {
        return fitting(waits(clearS(), clearS()).map(this::afterClearing));
    }

    private Reading afterClearing(Wait wait) {
        double waitMs = (double) Math.round((wait.untilS - wait.earliestS) * 1000);
        double doubtMs = delay(session.traits()).uncertainty() * 1000;
        // On a link that times to a millisecond, a start at the very moment of clearing is its effect.
        boolean atOnce = session.traits().path().delayS() != null && Math.abs(waitMs) <= doubtMs;
        Reading reading =
                Reading.of(atOnce ? new Measurement(doubtMs, doubtMs) : new Measurement(waitMs, doubtMs), wait.untilS);
        if (waitMs > limit.high() && BenchSession.seconds(lastKey().answeredTick()) > clearS()) {
            return reading.doubted("the key may have been pressed after the channel had cleared");
        }
        double noticingMs = context.radio().band() == Band.VHF ? VHF_NOTICING_MS : HF_NOTICING_MS;
        return waitMs > limit.high() && waitMs <= limit.high() + noticingMs
                ? reading.doubted("the radio may have been slow to notice that the channel had cleared")
                : reading;
    }

    /** The standard does not say whether the wait starts with the attempt or after it, so either will do. */
    Reading sinceLastAttempt() {
        Transmission previous = context.transmissions().previous();
        return fitting(current().startsS().stream()
                .flatMap(startS -> previous.startsS().stream()
                        .map(lastS -> startS - lastS)
                        .map(fromStart -> interval(
                                fromStart > limit.high()
                                        ? Math.max(startS - previous.endS(), limit.low())
                                        : fromStart))));
    }

    Reading sinceFirstCall() {
        return interval(
                current().startS() - context.transmissions().all().get(0).startS());
    }

    /**
     * The standard is silent on antenna tuners. A radio may tune while it waits, take the channel with its tuning, or
     * begin to wait once it has tuned.
     */
    private Stream<Wait> waits(double earliestS, double latestS) {
        Transmission sent = current();
        Stream<Wait> toTuning = sent.startsS().stream()
                .skip(1)
                .filter(atS -> atS >= earliestS)
                .map(atS -> new Wait(earliestS, latestS, atS));
        Stream<Wait> fromTuning = sent.tuning().stream()
                .filter(tuning -> tuning.endS() > earliestS && tuning.startS() <= latestS + PROMPT_S)
                .map(tuning -> new Wait(tuning.endS(), tuning.endS(), sent.startS()));
        return Stream.of(Stream.of(new Wait(earliestS, latestS, sent.startS())), toTuning, fromTuning)
                .flatMap(some -> some)
                .map(wait -> new Wait(wait.earliestS, wait.latestS, onsetS(wait.untilS)));
    }

    /** How much later than its tick the bench's signal reaches the radio. Where that is not known, it is all doubt. */
    static Measurement delay(LinkTraits traits) {
        return Objects.requireNonNullElse(traits.path().delayS(), new Measurement(0, traits.timingS()));
    }

    /** When the bench's last signal ended at the radio. */
    private double clearS() {
        return session.freeAtS() + delay(session.traits()).value();
    }

    /** A link that times to a millisecond gives zeros in a burst's first tick until the carrier is up. */
    private double onsetS(double startS) {
        LinkTraits traits = session.traits();
        return session.bursts().stream()
                .filter(burst -> traits.path().delayS() != null && burst.startS() == startS)
                .flatMapToInt(burst -> IntStream.range(0, traits.samplesPerTick())
                        .filter(n -> burst.signal().audio()[n] != 0))
                .mapToDouble(n -> startS + (double) n / traits.sampleRate())
                .findFirst()
                .orElse(startS);
    }

    /** The first of the readings that come nearest to a PASS. */
    private Reading fitting(Stream<Reading> readings) {
        return readings.max(Comparator.comparing(
                        (Reading reading) -> reading.doubt().isEmpty()
                                ? SignalJudge.judge(reading.figure().orElseThrow(), limit)
                                : Finding.Outcome.INCONCLUSIVE))
                .orElseThrow();
    }

    private Reading interval(double seconds) {
        SignalJudge judge =
                new SignalJudge(context.radio().band(), session.traits().clockPpm());
        return Reading.of(
                judge.interval(Math.round(seconds * 1000) / 1000.0), current().startS());
    }

    /** An effect cannot come before its cause, so the interval of doubt stops at zero. */
    private Reading after(Wait wait) {
        double timingS = delay(session.traits()).uncertainty();
        double most = Math.max(0, wait.untilS - wait.earliestS + timingS);
        double least = Math.max(0, wait.untilS - wait.latestS - timingS);
        return Reading.of(new Measurement((most + least) / 2, (most - least) / 2), wait.untilS);
    }

    private Transmission current() {
        return context.transmissions().current();
    }

    private SessionTape.Answer lastKey() {
        return session.answers().stream()
                .filter(answer -> answer.request().transmits())
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new InputException("this step needs an earlier one in which the operator sends"));
    }
}

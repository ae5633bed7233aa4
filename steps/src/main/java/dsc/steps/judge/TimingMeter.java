package dsc.steps.judge;

import dsc.bench.BenchSession;
import dsc.bench.SessionTape;
import dsc.protocol.Band;
import dsc.protocol.InputException;
import dsc.protocol.Measurement;
import dsc.protocol.check.Limit;
import dsc.protocol.check.SignalJudge;
import dsc.steps.ScenarioContext;
import dsc.steps.judge.FigureCheck.Reading;
import dsc.steps.listen.Transmission;

/** When the radio's latest transmission began, counted from some earlier event. */
final class TimingMeter {
    /** How long a receiver may take to notice that a channel has cleared; the standard does not say. */
    private static final double VHF_NOTICING_MS = 50;

    /** Two characters: on MF/HF a radio goes by the tones, and not by a carrier. */
    private static final double HF_NOTICING_MS = 200;

    private final ScenarioContext context;
    private final BenchSession session;
    private final double startS;

    TimingMeter(ScenarioContext context) {
        this.context = context;
        this.session = context.session();
        this.startS = context.transmissions().all().isEmpty()
                ? 0
                : context.transmissions().current().startS();
    }

    Reading afterCall() {
        if (session.sent().isEmpty()) {
            throw new InputException("this step needs an earlier one in which the bench sends a call");
        }
        return after(session.freeAtS(), session.freeAtS());
    }

    /** The key was pressed at some time between the request and its answer. */
    Reading afterKey() {
        SessionTape.Answer key = lastKey();
        return after(BenchSession.seconds(key.askedTick()), Math.min(startS, BenchSession.seconds(key.answeredTick())));
    }

    Reading afterClearing(Limit limit) {
        double waitMs = (double) Math.round((start() - session.freeAtS()) * 1000);
        Reading reading = Reading.of(new Measurement(waitMs, session.traits().timingS() * 1000), startS);
        if (waitMs > limit.high() && BenchSession.seconds(lastKey().answeredTick()) > session.freeAtS()) {
            return reading.doubted("the key may have been pressed after the channel had cleared");
        }
        double noticingMs = context.radio().band() == Band.VHF ? VHF_NOTICING_MS : HF_NOTICING_MS;
        return waitMs > limit.high() && waitMs <= limit.high() + noticingMs
                ? reading.doubted("the radio may have been slow to notice that the channel had cleared")
                : reading;
    }

    /** The standard does not say whether the wait starts with the attempt or after it, so either will do. */
    Reading sinceLastAttempt(Limit limit) {
        Transmission previous = context.transmissions().previous();
        double fromStart = start() - previous.startS();
        return interval(fromStart > limit.high() ? Math.max(startS - previous.endS(), limit.low()) : fromStart);
    }

    Reading sinceFirstCall() {
        return interval(start() - context.transmissions().all().get(0).startS());
    }

    private Reading interval(double seconds) {
        SignalJudge judge =
                new SignalJudge(context.radio().band(), session.traits().clockPpm());
        return Reading.of(judge.interval(Math.round(seconds * 1000) / 1000.0), startS);
    }

    /** An effect cannot come before its cause, so the interval of doubt stops at zero. */
    private Reading after(double earliestS, double latestS) {
        double timingS = session.traits().timingS();
        double most = Math.max(0, start() - earliestS + timingS);
        double least = Math.max(0, startS - latestS - timingS);
        return Reading.of(new Measurement((most + least) / 2, (most - least) / 2), startS);
    }

    private double start() {
        return context.transmissions().current().startS();
    }

    private SessionTape.Answer lastKey() {
        return session.answers().stream()
                .filter(answer -> answer.request().transmits())
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new InputException("this step needs an earlier one in which the operator sends"));
    }
}

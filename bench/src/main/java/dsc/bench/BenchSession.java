package dsc.bench;

import dsc.bench.control.Agenda;
import dsc.bench.control.Controls;
import dsc.bench.control.Reply;
import dsc.bench.control.Request;
import dsc.bench.io.BenchException;
import dsc.bench.link.AirPath;
import dsc.bench.link.AirSignal;
import dsc.bench.link.Block;
import dsc.bench.link.LinkTraits;
import dsc.bench.link.Listening;
import dsc.bench.link.RadioLink;
import dsc.bench.link.RfLevel;
import dsc.bench.link.StepRevision;
import dsc.protocol.Band;
import dsc.protocol.FrequencyPlan;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The bench during one scenario: its clock, and all that passed between it and the radio. Time is
 * a count of ticks from the start, and passes only in {@link #await}. What the bench does depends
 * only on the ticks at which the radio did things, so a {@link SessionTape} replays to the same verdict.
 */
public final class BenchSession {
    /** From transmitting to receiving, a retune included. */
    private static final double TURNING_ROUND_S = 0.5;

    private final RadioLink link;
    private final LinkTraits traits;
    private final Band band;
    private final SessionControls controls;
    private final BurstCollector listener;
    private final SerialLog serial = new SerialLog();
    private final List<SentCall> sent = new ArrayList<>();

    private List<Long> listeningHz;
    private long tick;
    private boolean wantIq;
    private final Queue<AirSignal> playing = new ArrayDeque<>();
    private long freeAt;
    private @Nullable LongFunction<List<String>> feed;
    private long feedStart;

    public BenchSession(RadioLink link, Band band, Controls controls) {
        this.link = link;
        link.begin();
        this.traits = link.traits();
        this.band = band;
        this.controls = new SessionControls(controls, this, serial);
        this.listener = new BurstCollector(band, traits.sampleRate(), this::mayMissOpening);
        this.listeningHz = List.of(FrequencyPlan.watch(band));
    }

    public static double seconds(long ticks) {
        return (double) ticks / RadioLink.TICKS_PER_SECOND;
    }

    public LinkTraits traits() {
        return traits;
    }

    public Band band() {
        return band;
    }

    /** Whether no person works the controls, so that reading the display costs nothing. */
    public boolean automaticControls() {
        return controls.automatic();
    }

    /** The last so many seconds of the burst that is going on; less if it is younger. */
    public short[] latestAudio(double seconds) {
        return listener.latest((int) Math.round(seconds * RadioLink.TICKS_PER_SECOND));
    }

    /** Whether steps work as they have since this revision; false only while an earlier release's tape is replayed. */
    public boolean since(StepRevision revision) {
        return link.revision().compareTo(revision) >= 0;
    }

    /** Seconds since the scenario began. */
    public double now() {
        return seconds(tick);
    }

    long tick() {
        return tick;
    }

    /** Runs the bench until the condition holds or the time is up; tells whether it held. */
    public boolean await(BooleanSupplier condition, double seconds) {
        long deadline = tick + Math.round(seconds * RadioLink.TICKS_PER_SECOND);
        long start = tick;
        Controls.Waiting told = controls.toldOfWait(seconds);
        boolean held = condition.getAsBoolean();
        while (!held && tick < deadline) {
            if (told != null) {
                controls.waiting(seconds(tick - start), seconds(deadline - tick), told);
            }
            advance(deadline);
            held = condition.getAsBoolean();
        }
        if (told != null) {
            controls.waiting(seconds(tick - start), 0, told);
        }
        return held;
    }

    public void pass(double seconds) {
        await(() -> false, seconds);
    }

    /** Begins to transmit, once any earlier transmission is over. The calls' times count from its start. */
    public void begin(AirSignal signal, List<SentCall> calls) {
        finishTransmitting();
        if (calls.isEmpty()) { // It is there to hold the channel busy.
            link.listen(new Listening(listeningHz, true));
        }
        calls.forEach(call -> sent.add(call.delayedBy(now())));
        int perTick = traits.samplesPerTick();
        for (int at = 0; at < signal.audio().length; at += perTick) {
            playing.add(new AirSignal(signal.frequencyHz(), Arrays.copyOfRange(signal.audio(), at, at + perTick)));
        }
        freeAt = tick + playing.size();
    }

    /** When the bench's last transmission ended, or will end. */
    public double freeAtS() {
        return seconds(freeAt);
    }

    public void finishTransmitting() {
        await(playing::isEmpty, Math.max(0, freeAtS() - now()) + 1);
    }

    public void stopTransmitting() {
        playing.clear();
    }

    /** Sends the sentences for each second from now on, as a navigation receiver does; null stops them. */
    public void feed(@Nullable LongFunction<List<String>> sentencesBySecond) {
        feed = sentencesBySecond;
        feedStart = tick;
    }

    /** Sets the level of the transmissions to come on a frequency; null goes back to the usual one. */
    public void level(long hertz, @Nullable RfLevel level) {
        finishTransmitting();
        link.level(hertz, level);
    }

    /** Where a bench with one receiver listens. */
    public List<Long> listeningHz() {
        return listeningHz;
    }

    public void listen(List<Long> hertz) {
        if (!hertz.equals(listeningHz)) {
            listeningHz = List.copyOf(hertz);
            link.listen(new Listening(hertz, false));
        }
    }

    public void askForIq() {
        wantIq = true;
    }

    public Reply ask(Request request) {
        return controls.ask(request);
    }

    /** Asks questions about one screen, which a person may be given all at once. */
    public List<Reply> askTogether(List<Request> questions) {
        return controls.askTogether(questions);
    }

    /** Says where the controls can learn what the scenario is about to ask. */
    public void agenda(Supplier<Agenda> ahead) {
        controls.agenda(ahead);
    }

    /** Tells the controls why the scenario does not pass. */
    public void doubted(String finding) {
        controls.doubted(finding);
    }

    public List<SessionTape.Answer> answers() {
        return controls.answers();
    }

    /** Throws if the link lost anything during the session. */
    public void confirm() {
        link.confirm();
    }

    public boolean radioTransmitting() {
        return listener.inBurst();
    }

    /** Waits until the radio is silent, for as long as an MF/HF call that is on the air may last. */
    public void letRadioFinish() {
        await(() -> !radioTransmitting(), 12);
    }

    /** When each of the radio's bursts began, the one still going on included. */
    public List<Double> burstStarts() {
        return listener.starts();
    }

    /** The radio's finished bursts. */
    public List<RadioBurst> bursts() {
        return listener.bursts();
    }

    public List<RadioCall> heard() {
        return listener.calls();
    }

    public List<SentCall> sent() {
        return List.copyOf(sent);
    }

    /** The serial lines in both directions. Of a position feed, only its first second is kept. */
    public List<SerialLog.Line> lines() {
        return serial.lines();
    }

    public List<String> linesFromRadio() {
        return serial.fromRadio();
    }

    /** Everything that came from the radio. It closes a burst that is still going on. */
    public SessionTape tape() {
        listener.close();
        return new SessionTape(tick, bursts(), serial.received(), answers());
    }

    private void advance(long deadline) {
        long until = deadline;
        if (feed != null) {
            long sinceSecond = (tick - feedStart) % RadioLink.TICKS_PER_SECOND;
            if (sinceSecond == 0) {
                long second = (tick - feedStart) / RadioLink.TICKS_PER_SECOND;
                feed.apply(second).forEach(line -> serial.send(line, now(), second == 0));
            }
            until = Math.min(until, tick - sinceSecond + RadioLink.TICKS_PER_SECOND);
        }
        AirSignal emission = playing.poll();
        int ticks = emission != null || listener.inBurst() ? 1 : (int) Math.min(until - tick, Integer.MAX_VALUE);
        Block answer = link.exchange(new Block(ticks, emission, serial.drain(), wantIq));
        if (answer.ticks() > ticks) {
            throw new BenchException("the link ran " + answer.ticks() + " ticks when it was given " + ticks);
        }
        listener.hear(tick, placed(answer));
        tick += answer.ticks();
        serial.receive(answer.serial(), tick);
    }

    /** A receiver that is told where to listen hears nothing else. */
    private Block placed(Block answer) {
        AirSignal signal = answer.emission();
        AirPath.Hearing hearing = traits.path().hearing();
        boolean tuned = hearing == AirPath.Hearing.TUNED || hearing == AirPath.Hearing.MAYBE_TUNED;
        return tuned && signal != null && signal.frequencyHz() == AirSignal.UNKNOWN_FREQUENCY
                ? answer.on(listeningHz.get(0))
                : answer;
    }

    /** Whether a burst that begins now may have begun before the receiver was there to hear it. */
    private boolean mayMissOpening() {
        boolean turningRound = !traits.can(LinkTraits.Ability.CARRIER)
                && freeAt > 0
                && now() < freeAtS() + traits.timingS() + TURNING_ROUND_S;
        return traits.path().hearing().oneReceiver() && (turningRound || listeningHz.size() > 1);
    }
}

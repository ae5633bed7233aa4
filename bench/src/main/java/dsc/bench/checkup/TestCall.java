package dsc.bench.checkup;

import dsc.bench.Burst;
import dsc.bench.RadioCall;
import dsc.bench.SentCall;
import dsc.bench.Session;
import dsc.bench.link.Emission;
import dsc.bench.link.Pcm;
import dsc.bench.radio.RadioDescription;
import dsc.bench.sound.Doubts;
import dsc.bench.sound.Level;
import dsc.bench.sound.SoundSettings;
import dsc.bench.wiring.Equipment;
import dsc.modem.Modulation;
import dsc.modem.Modulator;
import dsc.protocol.Call;
import dsc.protocol.DotPattern;
import dsc.protocol.Frame;
import dsc.protocol.Mmsi;
import dsc.protocol.Symbols;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Sends the radio the most harmless call there is, and measures what comes back: its answer, or the call itself. */
final class TestCall {
    private static final Mmsi CALLER = new Mmsi("009990001");
    private static final int INDIVIDUAL = 120;
    private static final int SAFETY = 108;
    private static final int TEST = 118;
    private static final int ACKNOWLEDGE_RQ = 117;
    /** The second telecommand and the frequency message. */
    private static final int EMPTY_SYMBOLS = 7;

    private final Session session;
    private final RadioDescription radio;
    private final SentCall sent;

    private TestCall(Session session, RadioDescription radio, SentCall sent) {
        this.session = session;
        this.radio = radio;
        this.sent = sent;
    }

    static TestCall send(Session session, RadioDescription radio) {
        List<Integer> symbols = Stream.of(
                        List.of(INDIVIDUAL, INDIVIDUAL),
                        new Mmsi(radio.mmsi()).symbols(),
                        List.of(SAFETY),
                        CALLER.symbols(),
                        List.of(TEST),
                        Symbols.none(EMPTY_SYMBOLS),
                        List.of(ACKNOWLEDGE_RQ))
                .flatMap(List::stream)
                .toList();
        Call call = Call.read(radio.band(), symbols);
        Frame frame = Frame.of(symbols, DotPattern.of(call, radio.edition()).bits());
        int rate = session.traits().sampleRate();
        short[] audio = Pcm.of(Modulator.modulate(frame.bits(), Modulation.of(radio.band()), rate));
        double lengthS = (double) audio.length / rate;
        long frequencyHz = Equipment.homeHz(radio.band());
        // Lets the bench clock catch up, or the time that all this took would count as latency.
        session.pass(1);
        session.begin(
                new Emission(frequencyHz, audio),
                List.of(new SentCall(0, lengthS, frequencyHz, symbols, List.of(), frame)));
        session.finishTransmitting();
        session.await(
                () -> !session.heard().isEmpty(),
                radio.answerWaitS() + session.traits().timingS() + lengthS);
        session.await(() -> !session.radioTransmitting(), lengthS + 1);
        return new TestCall(session, radio, session.sent().get(0));
    }

    Finding answer() {
        String item = "test call";
        if (echo().isPresent()) {
            return Finding.untried(item, "the bench heard its own call", "take the loop out before a run");
        }
        if (session.heard().isEmpty()) {
            return Finding.mend(
                    item,
                    (session.burstStarts().isEmpty() ? "nothing" : "a signal, but no call,") + " came back from "
                            + radio.mmsi(),
                    "name the radio with --radio, set it to acknowledge test calls, and check the cables, the tuning and"
                            + " sound.level_dbfs; a cable from the card's output to its input tries the card alone");
        }
        RadioCall heard = session.heard().get(0);
        if (heard.call().reception().signal().inverted()) {
            return Finding.mend(item, "the answer has its tones swapped", "set the bench's receiver to upper sideband");
        }
        return Finding.ok(item, "answered " + millis(heard.call().startS() - sent.endS()) + " after it ended");
    }

    List<Finding> audio(SoundSettings sound) {
        List<short[]> signal = session.bursts().stream()
                .map(Burst::signal)
                .map(Emission::audio)
                .toList();
        if (signal.isEmpty()) {
            return List.of(Finding.untried("level", "no signal came back", "mend the test call first"));
        }
        Level level = Level.of(signal);
        return List.of(Levels.ofCall(level, sound), Levels.clipping(level), latency(sound));
    }

    private Finding latency(SoundSettings sound) {
        String item = "latency";
        Optional<RadioCall> echo = echo();
        if (echo.isEmpty()) {
            return Finding.untried(
                    item,
                    "sound.latency_ms is taken as declared, " + millis(sound.latencyS()),
                    "to measure it, join the card's output to its input and check again");
        }
        double latencyS = Math.max(0, echo.get().call().endS() - sent.endS() - sound.bufferS() - sound.lookAheadS());
        return latencyS <= sound.latencyS()
                ? Finding.ok(item, millis(latencyS) + " out and back")
                : Finding.mend(
                        item,
                        millis(latencyS) + " out and back, more than sound.latency_ms",
                        "set sound.latency_ms to " + (long) Math.ceil(latencyS * 15) * 100 + ", or use a wired card");
    }

    private Optional<RadioCall> echo() {
        return Doubts.echoOf(session, sent);
    }

    private static String millis(double seconds) {
        return Math.round(seconds * 1000) + " ms";
    }
}

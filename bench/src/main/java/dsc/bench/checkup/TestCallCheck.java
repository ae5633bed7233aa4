package dsc.bench.checkup;

import dsc.bench.BenchSession;
import dsc.bench.RadioCall;
import dsc.bench.SentCall;
import dsc.bench.TestCall;
import dsc.bench.link.AirSignal;
import dsc.bench.link.Pcm;
import dsc.bench.radio.RadioDescription;
import dsc.bench.sound.AudioLevel;
import dsc.bench.sound.AudioPathFaults;
import dsc.bench.sound.SoundSettings;
import dsc.modem.Modulation;
import dsc.modem.Modulator;
import dsc.protocol.Field;
import dsc.protocol.Mmsi;
import dsc.protocol.Symbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Sends the radio a test call, and measures what comes back: its answer, or the call itself. */
final class TestCallCheck {
    private final BenchSession session;
    private final RadioDescription radio;
    private final SentCall sent;

    TestCallCheck(BenchSession session, RadioDescription radio) {
        this.session = session;
        this.radio = radio;
        SentCall call = TestCall.to(new Mmsi(radio.mmsi()), radio.band(), radio.edition());
        float[] audio = Modulator.modulate(
                call.frame().bits(),
                Modulation.of(radio.band()),
                session.traits().sampleRate());
        double lengthS = call.endS();
        // Lets the bench clock catch up, or the time that all this took would count as latency.
        session.pass(1);
        session.begin(new AirSignal(call.frequencyHz(), Pcm.of(audio)), List.of(call));
        session.finishTransmitting();
        session.await(
                () -> acknowledgement().isPresent()
                        || AudioPathFaults.echoOf(session, session.sent().get(0))
                                .isPresent(),
                radio.answerWaitS() + session.traits().timingS() + lengthS);
        session.await(() -> !session.radioTransmitting(), lengthS + 1);
        sent = session.sent().get(0);
    }

    BenchFinding answer() {
        String item = "test call";
        if (echo().isPresent()) {
            return BenchFinding.untried(item, "the bench heard its own call", "take the loop out before a run");
        }
        if (session.heard().isEmpty()) {
            return BenchFinding.mend(
                    item,
                    (session.burstStarts().isEmpty() ? "nothing" : "a signal, but no call,") + " came back from "
                            + radio.mmsi(),
                    "name the radio with --radio, set it to acknowledge test calls, and check the cables"
                            + (session.traits().path().tunedByClock()
                                    ? ", sdr.tx_gain_db and sdr.rx_gain_db"
                                    : ", the tuning and sound.level_dbfs; a cable from the card's output to its input tries the card alone"));
        }
        RadioCall heard = acknowledgement().orElse(session.heard().get(0));
        if (heard.call().reception().signal().inverted()) {
            return BenchFinding.mend(
                    item, "the answer has its tones swapped", "set the bench's receiver to upper sideband");
        }
        if (acknowledgement().isEmpty()) {
            return BenchFinding.mend(
                    item,
                    "a call came back, but no acknowledgement from " + radio.mmsi() + ": "
                            + heard.read().summary(radio.edition()),
                    "check the MMSI in the radio file, that no other station is heard, and that the bench does not hear itself");
        }
        return BenchFinding.ok(item, "answered " + millis(heard.call().startS() - sent.endS()) + " after it ended");
    }

    List<BenchFinding> audio(SoundSettings asked) {
        SoundSettings sound = asked.grantedWithin(session.traits().timingS());
        List<BenchFinding> findings = new ArrayList<>(signal(sound));
        if (sound.bufferS() < asked.bufferS()) {
            findings.add(
                    BenchFinding.mend("buffer", "sound.buffer_ms is " + millis(asked.bufferS()), sound.cappedBuffer()));
        }
        return findings;
    }

    private List<BenchFinding> signal(SoundSettings sound) {
        List<short[]> signal =
                session.bursts().stream().map(burst -> burst.signal().audio()).toList();
        if (signal.isEmpty()) {
            return List.of(BenchFinding.untried("level", "no signal came back", "mend the test call first"));
        }
        AudioLevel level = AudioLevel.of(signal);
        return List.of(LevelCheck.ofCall(level, sound), LevelCheck.clipping(level), latency(sound));
    }

    private BenchFinding latency(SoundSettings sound) {
        String item = "latency";
        Optional<RadioCall> echo = echo();
        if (echo.isEmpty()) {
            return BenchFinding.untried(
                    item,
                    "sound.latency_ms is taken as declared, " + millis(sound.latencyS()),
                    "to measure it, join the card's output to its input and check again");
        }
        double latencyS = Math.max(0, echo.get().call().endS() - sent.endS() - sound.bufferS() - sound.lookAheadS());
        return latencyS <= sound.latencyS()
                ? BenchFinding.ok(item, millis(latencyS) + " out and back")
                : BenchFinding.mend(
                        item,
                        millis(latencyS) + " out and back, more than sound.latency_ms",
                        "set sound.latency_ms to " + (long) Math.ceil(latencyS * 15) * 100 + ", or use a wired card");
    }

    private Optional<RadioCall> acknowledgement() {
        return session.heard().stream()
                .filter(heard -> heard.read().identity(Field.SELF_ID).equals(Optional.of(new Mmsi(radio.mmsi())))
                        && heard.read().has(Field.TC1, Symbols.TC1_TEST)
                        && heard.read().has(Field.EOS, Symbols.EOS_ACK))
                .findFirst();
    }

    private Optional<RadioCall> echo() {
        return AudioPathFaults.echoOf(session, sent);
    }

    private static String millis(double seconds) {
        return Math.round(seconds * 1000) + " ms";
    }
}

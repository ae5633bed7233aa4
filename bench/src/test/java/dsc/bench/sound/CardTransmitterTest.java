package dsc.bench.sound;

import static dsc.bench.sound.Sounds.RATE;
import static dsc.bench.sound.Sounds.TICK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dsc.bench.instrument.BenchTuner;
import dsc.bench.instrument.Ptt;
import dsc.bench.io.BenchException;
import dsc.bench.io.Glitch;
import dsc.bench.io.Threads;
import dsc.bench.link.AirSignal;
import dsc.bench.serial.Port;
import dsc.bench.sound.SoundSettings.Channel;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The card here plays as it is polled, which keeps the wall clock out of it. */
class CardTransmitterTest {
    private final List<String> events = new CopyOnWriteArrayList<>();
    private final Card card = new Card();
    private final Line port = new Line();
    private final BenchTuner tuner = hertz -> events.add("tune " + hertz);
    private final CardTransmitter transmitter = new CardTransmitter(
            card,
            new SoundSettings("in", Channel.LEFT, "out", Channel.BOTH, RATE, -12, -40, false, 0.1, 0),
            new Ptt(on -> events.add(on ? "key" : "unkey"), 60),
            tuner,
            tuner);

    @AfterEach
    void close() {
        transmitter.close();
    }

    @Test
    void tuningKeyingAudioAndSerialKeepTheirOrder() {
        transmitter.play(tick(2_187_500), soon());
        transmitter.rest();
        transmitter.play(tick(8_414_500), soon());
        double sentS = Threads.now();
        transmitter.send(port, "read");
        transmitter.finish();

        assertThat(events.stream().filter(event -> !event.equals("0")))
                .containsExactly(
                        "unkey",
                        "tune 2187500",
                        "key",
                        "8231",
                        "unkey",
                        "tune 8414500",
                        "key",
                        "8231",
                        "read",
                        "unkey");
        assertThat(port.notBeforeS).as("after the queued audio").isGreaterThan(sentS + 0.05);
    }

    @Test
    void aTransceiverGoesBackToWhereTheAnswerWillCome() {
        transmitter.listen(2_189_500);
        transmitter.play(tick(2_177_000), soon());
        transmitter.finish();
        Threads.until(() -> events.lastIndexOf("tune 2189500") > events.indexOf("key"), 20);
        assertThat(events.stream().filter(event -> !event.matches("[0-9]+")))
                .containsExactly("unkey", "tune 2189500", "tune 2177000", "key", "unkey", "tune 2189500");
    }

    @Test
    void aBufferThatTheCardCannotGiveIsNotCountedOn() {
        SoundSettings asked =
                new SoundSettings("in", Channel.LEFT, "out", Channel.BOTH, RATE, -12, -40, false, 2, 0.15);
        SoundSettings granted = asked.grantedBy(card);
        assertThat(granted.bufferS()).isEqualTo(0.99);
        assertThat(granted.timingS()).isLessThan(asked.timingS() - 2);
        assertThat(granted.cappedBuffer()).contains("holds only 990 ms");
    }

    @Test
    void aShortGapKeepsItsLength() {
        transmitter.play(tick(1), soon());
        for (int i = 0; i < 70; i++) {
            transmitter.rest();
        }
        transmitter.play(tick(1), soon());
        transmitter.finish();

        List<String> audio =
                events.stream().filter(event -> event.matches("[0-9]+")).toList();
        assertThat(audio.lastIndexOf("8231") - audio.indexOf("8231")).isEqualTo(71);
    }

    @Test
    void aCardThatRunsDryInACallIsAGlitch() {
        transmitter.play(tick(1), soon());
        assertThat(Threads.until(() -> events.contains("8231"), 20)).isTrue();
        synchronized (card) {
            card.queued = 0;
        }
        transmitter.play(tick(1), soon());
        assertThatThrownBy(transmitter::finish).isInstanceOf(Glitch.class).hasMessageContaining("broke off");
    }

    @Test
    void aCardThatSticksInSilenceIsStartedAgainAndNothingIsSpoilt() {
        card.stuck = true;
        assertThat(Threads.until(() -> card.restarts > 0, 20)).isTrue();
        card.stuck = false;
        transmitter.play(tick(1), soon());
        transmitter.finish();
        assertThat(events).contains("8231");
    }

    @Test
    void aCardThatStaysStuckHasStalled() {
        card.stuck = true;
        transmitter.play(tick(1), soon());
        assertThatThrownBy(transmitter::finish).hasMessageContaining("has stalled");
    }

    @Test
    void aCallThatGoesOutLaterThanDeclaredIsAGlitch() {
        transmitter.play(tick(1), Threads.now() - 2);
        assertThatThrownBy(transmitter::finish).isInstanceOf(Glitch.class).hasMessageContaining("ms late");
    }

    @Test
    void whenTheCardGoesPttIsReleasedAndSerialBytesStillGoOut() {
        transmitter.play(tick(1), soon());
        assertThat(Threads.until(() -> events.contains("8231"), 20)).isTrue();
        card.gone = true;
        transmitter.play(tick(1), soon());
        assertThatThrownBy(transmitter::finish).hasMessage("gone");
        transmitter.send(port, "reset");
        assertThat(Threads.until(() -> events.lastIndexOf("unkey") > events.lastIndexOf("key"), 20))
                .isTrue();
        assertThat(events).contains("reset");
    }

    /** A time that is never late, however busy the machine. */
    private static double soon() {
        return Threads.now() + 60;
    }

    /** At half of full scale, which -12 dBFS makes 8231. */
    private static AirSignal tick(long frequencyHz) {
        short[] audio = new short[TICK];
        Arrays.fill(audio, (short) 16384);
        return new AirSignal(frequencyHz, audio);
    }

    private final class Card implements CardOutput {
        volatile int queued;
        volatile boolean gone;
        volatile boolean stuck;
        volatile int restarts;

        /** A few samples are played each time it is asked. */
        @Override
        public synchronized int queued() {
            queued = Math.max(0, queued - (stuck ? 0 : 20));
            return queued;
        }

        @Override
        public void restart() {
            queued = 0;
            restarts++;
        }

        @Override
        public int capacity() {
            return RATE;
        }

        @Override
        public synchronized void write(short[] samples) {
            if (gone) {
                throw new BenchException("gone");
            }
            queued += samples.length;
            for (int at = 0; at < samples.length; at += TICK) {
                events.add(Short.toString(samples[at]));
            }
        }

        @Override
        public void close() {}
    }

    private final class Line implements Port {
        volatile double notBeforeS;

        @Override
        public void send(String bytes, double atS) {
            notBeforeS = atS;
            events.add(bytes);
        }

        @Override
        public String receivedBy(double timeS) {
            return "";
        }

        @Override
        public void set(Port.Line line, boolean high) {}

        @Override
        public void check() {}

        @Override
        public void close() {}
    }
}

package dsc.cli.proof;

import dsc.bench.link.AirPath.Hearing;
import dsc.bench.link.AirSignal;
import dsc.bench.link.Block;
import dsc.bench.link.LinkTraits;
import dsc.bench.link.LinkTraits.Ability;
import dsc.bench.link.Listening;
import dsc.bench.link.RadioLink;
import dsc.bench.wiring.SoundCardWiring;
import dsc.protocol.Band;
import dsc.protocol.FrequencyPlan;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * A sound-card bench in simulated time. It shares no code with the dry run's idea of that bench, so the two can be
 * held against each other.
 */
final class ModelCardLink implements RadioLink {
    /** The card's real latency each way, less than the bench file allows for. */
    private static final int LATENCY_TICKS = 5;
    /** How long a transceiver takes to listen again once PTT is released. */
    private static final int TURN_TICKS = 10;
    /** After this much silence the receiver's chain holds only noise, and time may be skipped. */
    private static final int SETTLE_TICKS = 50;
    /** At 4800 baud. */
    private static final double TICKS_PER_BYTE = 100.0 / 480;

    private final RadioLink radio;
    private final SoundCardWiring wiring;
    private final LinkTraits traits;
    private final Band band;
    private final ModelReceiver receiver;
    private final Queue<Due<AirSignal>> playing = new ArrayDeque<>();
    private final SerialLine toRadio = new SerialLine();
    private final SerialLine fromRadio = new SerialLine();
    private long tick;
    private long listeningHz;
    private long keyedUntil = -SETTLE_TICKS;
    private long settledAt;

    private record Due<T>(long tick, T what) {}

    ModelCardLink(RadioLink radio, Band band, SoundCardWiring wiring, long seed) {
        this.radio = radio;
        this.band = band;
        this.wiring = wiring;
        traits = wiring.plannedTraits();
        receiver = new ModelReceiver(wiring, traits.sampleRate(), LATENCY_TICKS, seed);
    }

    @Override
    public LinkTraits traits() {
        return traits;
    }

    @Override
    public void begin() {
        listeningHz = FrequencyPlan.watch(band);
        radio.begin();
    }

    @Override
    public void listen(Listening listening) {
        if (traits.path().hearing() != Hearing.FIXED) {
            listeningHz = listening.frequenciesHz().get(0);
        }
    }

    @Override
    public Block exchange(Block given) {
        // As on a card, serial bytes wait for the audio that was given before them.
        toRadio.write(given.serial(), Math.max(tick, keyedUntil));
        if (given.emission() != null) {
            long hertz = traits.can(Ability.TUNES) ? given.emission().frequencyHz() : FrequencyPlan.watch(band);
            long played = tick + ticks(wiring.sound().bufferS());
            playing.add(new Due<>(
                    played + LATENCY_TICKS,
                    new AirSignal(hertz, given.emission().audio())));
            keyedUntil = played + ticks(wiring.sound().latencyS());
        }
        AirSignal onAir = onAir();
        String serial = toRadio.read(tick);
        long quiet = Math.min(given.ticks(), Math.min(toRadio.next(), fromRadio.next()) - tick);
        int ticks = tick < Math.max(keyedUntil, settledAt) ? 1 : (int) Math.max(1, quiet);

        Block answer = radio.exchange(new Block(ticks, onAir, serial, wiring.discriminatorHz() != null));

        tick += answer.ticks();
        fromRadio.write(answer.serial(), tick + ticks(wiring.sound().lookAheadS()));
        return new Block(answer.ticks(), heard(answer.emission()), fromRadio.read(tick));
    }

    @Override
    public void close() {
        radio.close();
    }

    /** On VHF the keyed transmitter is a carrier before and after its audio. */
    private @Nullable AirSignal onAir() {
        if (!playing.isEmpty() && playing.peek().tick() <= tick) {
            return playing.remove().what();
        }
        return band == Band.VHF && tick < keyedUntil
                ? new AirSignal(FrequencyPlan.CHANNEL_70, new short[traits.samplesPerTick()])
                : null;
    }

    private @Nullable AirSignal heard(@Nullable AirSignal sent) {
        boolean deaf = !wiring.fullDuplex() && tick <= keyedUntil + TURN_TICKS;
        boolean audible = sent != null && !deaf && sent.frequencyHz() == listeningHz;
        if (audible) {
            settledAt = tick + SETTLE_TICKS;
        }
        if (tick > settledAt && tick > SETTLE_TICKS) {
            return null;
        }
        short[] audio = receiver.hear(audible ? sent : null);
        return audio.length == 0 ? null : new AirSignal(AirSignal.UNKNOWN_FREQUENCY, audio);
    }

    private static long ticks(double seconds) {
        return Math.round(seconds * TICKS_PER_SECOND);
    }

    /** What is written arrives whole, once its last byte has crossed. */
    private static final class SerialLine {
        private final Queue<Due<String>> crossing = new ArrayDeque<>();
        private long freeAt;

        void write(String bytes, long notBefore) {
            for (String line : bytes.isEmpty() ? new String[0] : bytes.split("(?<=\n)")) {
                freeAt = Math.max(freeAt, notBefore) + Math.round(line.length() * TICKS_PER_BYTE);
                crossing.add(new Due<>(freeAt, line));
            }
        }

        long next() {
            return crossing.isEmpty() ? Long.MAX_VALUE : crossing.peek().tick();
        }

        String read(long now) {
            StringBuilder arrived = new StringBuilder();
            while (next() <= now) {
                arrived.append(crossing.remove().what());
            }
            return arrived.toString();
        }
    }
}

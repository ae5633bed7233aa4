package dsc.bench.sdr;

import dsc.bench.link.AirSignal;
import dsc.bench.link.Block;
import dsc.bench.link.LinkTraits;
import dsc.bench.link.Listening;
import dsc.bench.link.Pcm;
import dsc.bench.link.RadioLink;
import dsc.bench.link.RfLevel;
import dsc.bench.sdr.driver.DriverMessage;
import dsc.bench.sdr.driver.ModelTuner;
import dsc.bench.wiring.SdrWiring;
import dsc.protocol.Band;
import dsc.protocol.FrequencyPlan;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * An SDR bench in simulated time. The radio is heard only as IQ in noise, through the link's own scanner and
 * demodulator. It shares no code with the dry run's idea of that bench.
 */
public final class ModelSdrLink implements RadioLink {
    private static final float GAIN = 0.2f;
    private static final float[] NOISE = new float[1 << 16];
    /** A half-duplex device starts a burst late, and takes a while to listen again. */
    private static final int LATE_TICKS = 10;

    private static final int TURN_TICKS = 20;
    /** After this much silence the demodulator holds nothing, and time may be skipped. */
    private static final int SETTLE_TICKS = 20;

    static {
        Random random = new Random(493);
        for (int i = 0; i < NOISE.length; i++) {
            NOISE[i] = (float) (3e-4 * random.nextGaussian());
        }
    }

    private final RadioLink radio;
    private final Band band;
    private final SdrWiring wiring;
    private final LinkTraits traits;
    private final Random random;
    private final BurstDemodulator demodulator;
    private final Queue<Sent> toRadio = new ArrayDeque<>();
    private final Queue<Said> fromRadio = new ArrayDeque<>();
    private List<Long> listeningHz;
    private ModelTuner tuner;
    private @Nullable RfLevel level;
    private long tick;
    private long lastSentTick;
    private long deafUntil;
    private long settledAt;

    private record Sent(long tick, Block block, @Nullable RfLevel level) {}

    private record Said(long tick, String bytes) {}

    /** @param radio one that runs at {@link #sampleRate} */
    public ModelSdrLink(RadioLink radio, Band band, SdrWiring wiring, long seed) {
        this.radio = radio;
        this.band = band;
        this.wiring = wiring;
        LinkTraits planned = wiring.plannedTraits();
        traits = new LinkTraits(
                sampleRate(band),
                planned.abilities(),
                planned.clockPpm(),
                planned.timingS(),
                null,
                planned.levels(),
                planned.path());
        random = new Random(seed);
        demodulator = new BurstDemodulator(band);
        listeningHz = List.of(FrequencyPlan.watch(band));
        tuner = new ModelTuner(listeningHz);
    }

    public static int sampleRate(Band band) {
        return DriverMessage.channelRate(band);
    }

    @Override
    public LinkTraits traits() {
        return traits;
    }

    @Override
    public void listen(Listening listening) {
        if (!listening.frequenciesHz().equals(listeningHz)) {
            listeningHz = listening.frequenciesHz();
            tuner = new ModelTuner(listeningHz);
        }
    }

    @Override
    public void level(long hertz, @Nullable RfLevel wanted) {
        level = wanted;
    }

    @Override
    public Block exchange(Block given) {
        Block answer = radio.exchange(arriving(given));
        tick += answer.ticks();
        if (!answer.serial().isEmpty()) {
            fromRadio.add(new Said(tick + BurstDemodulator.DELAY_TICKS, answer.serial()));
        }
        StringBuilder said = new StringBuilder();
        while (!fromRadio.isEmpty() && fromRadio.peek().tick() <= tick) {
            said.append(fromRadio.remove().bytes());
        }
        return new Block(answer.ticks(), heard(answer.emission(), given.wantIq()), said.toString());
    }

    @Override
    public void close() {
        radio.close();
    }

    /** The harness's clock runs behind the air by what the demodulator holds back, which the buffer includes. */
    private Block arriving(Block given) {
        if (given.emission() != null) {
            lastSentTick = tick
                    + Math.round(wiring.sdr().bufferS() * TICKS_PER_SECOND)
                    - BurstDemodulator.DELAY_TICKS
                    + (wiring.fullDuplex() ? 0 : LATE_TICKS);
        }
        if (given.emission() != null || !given.serial().isEmpty()) {
            toRadio.add(new Sent(Math.max(tick, lastSentTick), given, level));
        }
        AirSignal signal = null;
        StringBuilder serial = new StringBuilder();
        while (!toRadio.isEmpty() && toRadio.peek().tick() <= tick) {
            Sent due = toRadio.remove();
            serial.append(due.block().serial());
            if (due.block().emission() != null) {
                signal = due.block().emission();
                radio.level(signal.frequencyHz(), due.level());
                deafUntil = wiring.fullDuplex() ? 0 : tick + TURN_TICKS;
            }
        }
        long quiet = Math.min(
                toRadio.isEmpty() ? Long.MAX_VALUE : toRadio.peek().tick() - tick,
                fromRadio.isEmpty() ? Long.MAX_VALUE : fromRadio.peek().tick() - tick);
        int ticks = signal != null || tick < settledAt ? 1 : (int) Math.min(given.ticks(), quiet);
        return new Block(ticks, signal, serial.toString(), true);
    }

    private @Nullable AirSignal heard(@Nullable AirSignal sent, boolean wantIq) {
        if (sent != null) {
            settledAt = tick + SETTLE_TICKS;
        }
        if (tick > settledAt) {
            return null;
        }
        long hertz = tick < deafUntil ? 0 : tuner.hertz();
        float[] iq = sent != null && sent.frequencyHz() == hertz
                ? Pcm.samples(sent.iq())
                : new float[2 * traits.samplesPerTick()];
        int from = random.nextInt(NOISE.length - iq.length);
        for (int i = 0; hertz != 0 && i < iq.length; i++) {
            iq[i] = GAIN * iq[i] + NOISE[from + i];
        }
        DriverMessage.Received received = new DriverMessage.Received(tick, hertz, iq, 0, true);
        tuner.endTick(received.power() > wiring.sdr().gatePower());
        return demodulator.accept(received, wiring.sdr().gatePower(), wantIq);
    }
}

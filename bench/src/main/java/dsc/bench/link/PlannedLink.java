package dsc.bench.link;

import dsc.bench.link.LinkTraits.Ability;
import dsc.protocol.Band;
import dsc.protocol.FrequencyPlan;
import dsc.protocol.Measurement;
import java.util.ArrayDeque;
import java.util.EnumSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A radio in simulated time, as a planned bench would reach it: late, deaf while it sends unless it is duplex, and heard
 * only where its receiver listens. A dry run learns from it what the bench cannot judge.
 */
public final class PlannedLink implements RadioLink {
    /** What a scan of six frequencies loses of a call at worst. */
    private static final int SCAN_TICKS = 60;
    /** From the end of the bench's signal until a transceiver listens again. */
    private static final int TURN_TICKS = 15;

    private final RadioLink radio;
    private final LinkTraits traits;
    private final int delayTicks;
    private final List<Long> watch;
    private final Queue<Delayed> onTheWay = new ArrayDeque<>();
    private List<Long> listeningHz;
    private long tick;
    private long deafUntil;
    private long lastSentTick;
    private long heardHz;
    private int scanLeft;

    private record Delayed(long atTick, Block block) {}

    public PlannedLink(RadioLink radio, Band band, LinkTraits planned) {
        this.radio = radio;
        LinkTraits own = radio.traits();
        Set<Ability> abilities = EnumSet.noneOf(Ability.class);
        planned.abilities().stream().filter(own::can).forEach(abilities::add);
        AirPath path = planned.path();
        traits = new LinkTraits(
                own.sampleRate(),
                abilities,
                corrected(planned.clockPpm()),
                planned.timingS(),
                planned.discriminatorHz(),
                planned.levels(),
                new AirPath(
                        path.hearing(),
                        path.transmits(),
                        path.delayS(),
                        path.tunedByClock(),
                        corrected(path.outputPpm())));
        // A sound card's usual delay is a quarter of the most that it is allowed.
        delayTicks = (int) Math.round(TICKS_PER_SECOND
                * (path.delayS() == null ? planned.timingS() / 4 : path.delayS().value()));
        watch = List.of(FrequencyPlan.watch(band));
        listeningHz = watch;
    }

    @Override
    public LinkTraits traits() {
        return traits;
    }

    @Override
    public void begin() {
        listeningHz = watch;
        radio.begin();
    }

    @Override
    public void listen(Listening listening) {
        listeningHz = traits.path().hearing() == AirPath.Hearing.FIXED ? watch : listening.frequenciesHz();
    }

    @Override
    public void level(long hertz, @Nullable RfLevel level) {
        radio.level(hertz, level);
    }

    @Override
    public Block exchange(Block toRadio) {
        Block answer = radio.exchange(arriving(toRadio));
        tick += answer.ticks();
        return new Block(answer.ticks(), heard(answer), answer.serial());
    }

    @Override
    public void close() {
        radio.close();
    }

    /** Serial bytes keep their order with the signal, and otherwise go at once. */
    private Block arriving(Block given) {
        if (given.emission() != null) {
            lastSentTick = tick + delayTicks;
        }
        if (given.emission() != null || !given.serial().isEmpty()) {
            onTheWay.add(new Delayed(Math.max(tick, lastSentTick), given));
        }
        AirSignal signal = null;
        StringBuilder serial = new StringBuilder();
        while (!onTheWay.isEmpty() && onTheWay.peek().atTick() <= tick) {
            Block due = onTheWay.remove().block();
            signal = due.emission() == null ? signal : due.emission();
            serial.append(due.serial());
        }
        if (signal != null && !traits.can(Ability.CARRIER)) {
            deafUntil = tick + 1 + TURN_TICKS;
        }
        long ticks = signal != null
                ? 1
                : onTheWay.isEmpty()
                        ? given.ticks()
                        : Math.min(given.ticks(), onTheWay.peek().atTick() - tick);
        return new Block(
                (int) ticks,
                signal,
                serial.toString(),
                given.wantIq() && (traits.can(Ability.IQ) || traits.discriminatorHz() != null));
    }

    private @Nullable AirSignal heard(Block answer) {
        AirSignal signal = answer.emission();
        if (signal == null || !traits.path().hearing().oneReceiver()) {
            heardHz = 0;
            return signal;
        }
        if (signal.frequencyHz() != heardHz || answer.ticks() > 1) {
            heardHz = signal.frequencyHz();
            scanLeft = listeningHz.size() > 1 ? SCAN_TICKS : 0;
        }
        if (scanLeft-- > 0 || tick <= deafUntil || !listeningHz.contains(heardHz)) {
            return null;
        }
        return traits.can(Ability.KNOWS_FREQUENCY)
                ? signal
                : new AirSignal(AirSignal.UNKNOWN_FREQUENCY, signal.audio(), signal.iq());
    }

    /** The simulated radio shares the bench's clock, so only the doubt of a calibration is left. */
    private static @Nullable Measurement corrected(@Nullable Measurement clockPpm) {
        return clockPpm == null ? null : new Measurement(0, clockPpm.uncertainty());
    }
}

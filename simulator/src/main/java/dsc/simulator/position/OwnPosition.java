package dsc.simulator.position;

import dsc.bench.control.Readout;
import dsc.bench.radio.RadioDescription.Option;
import dsc.protocol.Position;
import dsc.protocol.StationClass;
import dsc.simulator.call.Message;
import dsc.simulator.call.Message.Field;
import dsc.simulator.edition.Practice;
import dsc.simulator.radio.Decision;
import dsc.simulator.radio.DesignValue;
import dsc.simulator.radio.Radio;
import dsc.simulator.radio.RadioClock;
import dsc.simulator.radio.Refusal;
import dsc.simulator.state.Loudspeaker;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps the radio's own position, and ages it (M.493-16 A1 §12.7). */
public final class OwnPosition {
    public static final DesignValue<Double> REMINDER_S = new DesignValue<>(4 * 3600 - 120.0);
    public static final DesignValue<Double> ERASURE_S = new DesignValue<>(23.5 * 3600 + 1);

    /** How long after it is switched on, and after a reset, a radio without a position says so. */
    public static final DesignValue<Double> START_REMINDER_S = new DesignValue<>(0.0);

    public static final DesignValue<Double> RESET_REMINDER_S = new DesignValue<>(Double.POSITIVE_INFINITY);

    /** How long the reminder sounds unless it is silenced. */
    public static final DesignValue<Double> REMINDER_SOUND_S = new DesignValue<>(300.0);

    /** Whether the time of a position is still sent once the position is erased. */
    public static final DesignValue<Boolean> KEEPS_TIME = new DesignValue<>(false);

    /** The fix to use, given the one held and the seconds since it came. */
    public static final Decision<Aged, OwnFix> IN_USE = new Decision<>((radio, aged) -> aged.fix());

    /** How long the radio waits for the next fix from outside before it falls back to its own receiver. */
    public static final DesignValue<Double> PATIENCE_S = new DesignValue<>(30.0);

    private final Radio radio;
    private final RadioClock.Timer reminder;
    private final RadioClock.Timer erasure;
    private final RadioClock.Timer outsideFresh;
    private @Nullable OwnFix held;
    private @Nullable LocalTime lastTime;
    private long heldAt;
    private @Nullable OwnFix own;
    private long ownAt;
    private boolean reminding;

    /** A fix and its age. */
    public record Aged(OwnFix fix, double ageS) {}

    private OwnPosition(Radio radio) {
        this.radio = radio;
        reminder = radio.clock().timer();
        erasure = radio.clock().timer();
        outsideFresh = radio.clock().timer();
    }

    public static OwnPosition of(Radio radio) {
        return radio.part(OwnPosition.class, OwnPosition::new);
    }

    public Optional<OwnFix> fix() {
        RadioClock clock = radio.clock();
        if (own != null && !outsideFresh.isRunning()) {
            return Optional.of(own.later(clock.secondsSince(ownAt)));
        }
        return Optional.ofNullable(held).map(fix -> IN_USE.decide(radio, new Aged(fix, clock.secondsSince(heldAt))));
    }

    public Optional<Position> position() {
        return fix().map(OwnFix::position);
    }

    /** Puts the position, its time and its fractions into a distress call. */
    public Message stamp(Message call) {
        Message stamped = OwnPosition.stamp(radio, call, fix());
        return fix().isEmpty() && KEEPS_TIME.of(radio) ? stamped.with(Field.TIME, OwnFix.symbols(lastTime)) : stamped;
    }

    public static Message stamp(Radio radio, Message call, Optional<OwnFix> fix) {
        return call.with(Field.POSITION, fix.map(f -> f.position().symbols()).orElse(Position.UNKNOWN))
                .with(Field.TIME, OwnFix.symbols(fix.map(OwnFix::time).orElse(null)))
                .with(
                        Field.FRACTION,
                        fix.filter(f -> radio.has(Practice.EXPANSION))
                                .map(f -> f.position().fractionSymbols())
                                .orElse(List.of()));
    }

    void update(OwnFix fix) {
        if (radio.is(StationClass.COAST)) {
            return;
        }
        held = fix;
        lastTime = fix.time();
        heldAt = radio.clock().now();
        stopReminding();
        reminder.start(REMINDER_S.of(radio), this::remind);
        erasure.start(ERASURE_S.of(radio), () -> held = null);
        if (fix.source() == OwnFix.Source.EXTERNAL) {
            outsideFresh.start(PATIENCE_S.of(radio), () -> {});
        }
    }

    void outsideFixLost() {
        outsideFresh.stop();
    }

    /** Takes a position entered by hand, or none. */
    public void enter(String value) {
        if (value.equals(Readout.NONE)) {
            held = null;
            lastTime = null;
            own = null;
            List.of(reminder, erasure, outsideFresh).forEach(RadioClock.Timer::stop);
            started(RESET_REMINDER_S);
        } else {
            Refusal.unless(!radio.is(StationClass.COAST), "a coast station has no position");
            update(OwnFix.parse(value, OwnFix.Source.MANUAL));
        }
    }

    /** Takes what the radio's own receiver gives from now on. */
    public void receiveOwnFix(String value) {
        if (value.equals(Readout.NONE)) {
            Optional<OwnFix> last = fix().filter(fix -> own != null && fix.source() == OwnFix.Source.INTERNAL);
            own = null;
            last.ifPresent(this::update);
            return;
        }
        Refusal.unless(radio.description().has(Option.INTERNAL_GNSS), "the radio has no GNSS receiver");
        own = OwnFix.parse(value, OwnFix.Source.INTERNAL);
        ownAt = radio.clock().now();
        stopReminding();
    }

    /** Reminds the operator after so long, unless the radio has a position by then. */
    public void started(DesignValue<Double> afterS) {
        if (fix().isEmpty() && !(afterS == START_REMINDER_S && radio.has(Practice.NO_START_REMINDER))) {
            reminder.start(afterS.of(radio), this::remind);
        }
    }

    public boolean reminding() {
        return reminding;
    }

    private void remind() {
        if (own == null && !radio.is(StationClass.COAST, StationClass.M)) {
            reminding = true;
            Loudspeaker.of(radio).indicate(this, REMINDER_SOUND_S.of(radio));
        }
    }

    private void stopReminding() {
        reminding = false;
        Loudspeaker.of(radio).silence(this);
    }
}

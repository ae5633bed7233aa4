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
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps the radio's own position, and ages it (M.493-16 A1 §12.7). */
public final class OwnPosition {
    public static final DesignValue<Double> REMINDER_S = new DesignValue<>(4 * 3600 - 120.0);
    public static final DesignValue<Double> ERASURE_S = new DesignValue<>(23.5 * 3600 + 1);
    public static final DesignValue<Boolean> REMINDS_AT_START = new DesignValue<>(true);

    /** The fix to use, given the one held and the seconds since it came. */
    public static final Decision<Aged, OwnFix> IN_USE = new Decision<>((radio, aged) -> aged.fix());

    /** How long the radio waits for the next fix from outside before it falls back to its own receiver. */
    private static final double PATIENCE_S = 30;

    private final Radio radio;
    private final RadioClock.Timer reminder;
    private final RadioClock.Timer erasure;
    private final RadioClock.Timer outsideFresh;
    private @Nullable OwnFix held;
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
        return OwnPosition.stamp(radio, call, fix());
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
        heldAt = radio.clock().now();
        stopReminding();
        reminder.start(REMINDER_S.of(radio), this::remind);
        erasure.start(ERASURE_S.of(radio), () -> held = null);
        if (fix.source() == OwnFix.Source.EXTERNAL) {
            outsideFresh.start(PATIENCE_S, () -> {});
        }
    }

    void outsideFixLost() {
        outsideFresh.stop();
    }

    /** Takes a position entered by hand, or none. */
    public void enter(String value) {
        if (value.equals(Readout.NONE)) {
            held = null;
            own = null;
            List.of(reminder, erasure, outsideFresh).forEach(RadioClock.Timer::stop);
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
        Refusal.unless(
                radio.description().has(Option.INTERNAL_GNSS)
                        || radio.is(StationClass.D, StationClass.E, StationClass.H, StationClass.M),
                "the radio has no GNSS receiver");
        own = OwnFix.parse(value, OwnFix.Source.INTERNAL);
        ownAt = radio.clock().now();
        stopReminding();
    }

    public void switchedOn() {
        if (fix().isEmpty() && REMINDS_AT_START.of(radio)) {
            remind();
        }
    }

    public boolean reminding() {
        return reminding;
    }

    private void remind() {
        if (own == null && !radio.is(StationClass.COAST, StationClass.M)) {
            reminding = true;
            Loudspeaker.of(radio).indicate(this);
        }
    }

    private void stopReminding() {
        reminding = false;
        Loudspeaker.of(radio).silence(this);
    }
}

package dsc.simulator.radio;

import dsc.bench.control.Readout;
import dsc.bench.radio.RadioDescription.Option;
import dsc.protocol.Position;
import dsc.protocol.StationClass;
import dsc.simulator.call.Field;
import dsc.simulator.call.Message;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps the radio's own position, and ages it (M.493-16 A1 §12.7). */
public final class Navigator {
    public static final Figure<Double> REMINDER_S = new Figure<>(4 * 3600 - 120.0);
    public static final Figure<Double> ERASURE_S = new Figure<>(23.5 * 3600 + 1);
    public static final Figure<Boolean> REMINDS_AT_START = new Figure<>(true);

    /** The fix to use, given the one held and the seconds since it came. */
    public static final Seam<Aged, Fix> IN_USE = new Seam<>((radio, aged) -> aged.fix());

    /** How long the radio waits for the next fix from outside before it falls back to its own receiver. */
    private static final double PATIENCE_S = 30;

    private final Radio radio;
    private final Clock.Timer reminder;
    private final Clock.Timer erasure;
    private final Clock.Timer outsideFresh;
    private @Nullable Fix held;
    private long heldAt;
    private @Nullable Fix own;
    private long ownAt;
    private boolean reminding;

    /** A fix and its age. */
    public record Aged(Fix fix, double ageS) {}

    Navigator(Radio radio) {
        this.radio = radio;
        reminder = radio.clock().timer();
        erasure = radio.clock().timer();
        outsideFresh = radio.clock().timer();
    }

    public Optional<Fix> fix() {
        Clock clock = radio.clock();
        if (own != null && !outsideFresh.isRunning()) {
            return Optional.of(own.later(clock.secondsSince(ownAt)));
        }
        return Optional.ofNullable(held).map(fix -> IN_USE.decide(radio, new Aged(fix, clock.secondsSince(heldAt))));
    }

    public Optional<Position> position() {
        return fix().map(Fix::position);
    }

    /** Puts the position, its time and its fractions into a distress call. */
    Message stamp(Message call) {
        return Navigator.stamp(radio, call, fix());
    }

    static Message stamp(Radio radio, Message call, Optional<Fix> fix) {
        return call.with(Field.POSITION, fix.map(f -> f.position().symbols()).orElse(Position.UNKNOWN))
                .with(Field.TIME, Fix.symbols(fix.map(Fix::time).orElse(null)))
                .with(
                        Field.FRACTION,
                        fix.filter(f -> !radio.legacy())
                                .map(f -> f.position().fractionSymbols())
                                .orElse(List.of()));
    }

    void update(Fix fix) {
        if (radio.is(StationClass.COAST)) {
            return;
        }
        held = fix;
        heldAt = radio.clock().now();
        stopReminding();
        reminder.start(REMINDER_S.of(radio), this::remind);
        erasure.start(ERASURE_S.of(radio), () -> held = null);
        if (fix.source() == Fix.Source.EXTERNAL) {
            outsideFresh.start(PATIENCE_S, () -> {});
        }
    }

    void outsideFixLost() {
        outsideFresh.stop();
    }

    /** Takes a position entered by hand, or none. */
    void enter(String value) {
        if (value.equals(Readout.NONE)) {
            held = null;
            own = null;
            List.of(reminder, erasure, outsideFresh).forEach(Clock.Timer::stop);
        } else {
            Refusal.unless(!radio.is(StationClass.COAST), "a coast station has no position");
            update(Fix.parse(value, Fix.Source.MANUAL));
        }
    }

    /** Takes what the radio's own receiver gives from now on. */
    void receiveOwnFix(String value) {
        if (value.equals(Readout.NONE)) {
            Optional<Fix> last = fix().filter(fix -> own != null && fix.source() == Fix.Source.INTERNAL);
            own = null;
            last.ifPresent(this::update);
            return;
        }
        Refusal.unless(
                radio.description().has(Option.INTERNAL_GNSS)
                        || radio.is(StationClass.D, StationClass.E, StationClass.H, StationClass.M),
                "the radio has no GNSS receiver");
        own = Fix.parse(value, Fix.Source.INTERNAL);
        ownAt = radio.clock().now();
        stopReminding();
    }

    void switchedOn() {
        if (fix().isEmpty() && REMINDS_AT_START.of(radio)) {
            remind();
        }
    }

    boolean reminding() {
        return reminding;
    }

    private void remind() {
        if (own == null && !radio.is(StationClass.COAST, StationClass.M)) {
            reminding = true;
            radio.sounder().indicate(this);
        }
    }

    private void stopReminding() {
        reminding = false;
        radio.sounder().silence(this);
    }
}

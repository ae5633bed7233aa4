package dsc.simulator.procedure;

import static dsc.simulator.call.Codes.TO_GROUP;
import static dsc.simulator.call.Codes.TO_ONE;

import dsc.protocol.Mmsi;
import dsc.simulator.call.Message;
import dsc.simulator.compose.PreparedAlert;
import dsc.simulator.compose.RelayComposer;
import dsc.simulator.position.OwnPosition;
import dsc.simulator.radio.Decision;
import dsc.simulator.radio.DesignValue;
import dsc.simulator.radio.Radio;
import dsc.simulator.radio.RadioClock;
import dsc.simulator.state.Settings;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The distress of a class M device (M.493-16 A1 §16), with the timers that M.493-14 gives it. */
public final class ManOverboard extends SendingDistress {
    /** When a closed loop that has brought no acknowledgement opens. */
    public static final DesignValue<Double> OPENS_AFTER_S = new DesignValue<>(12 * 60.0);

    /** The time between calls, given whether the first half hour of open loop is over. */
    public static final Decision<Boolean, Double> PERIOD_S = new Decision<>((radio, slowed) -> slowed ? 600.0 : 300.0);

    /** How long its GNSS receiver takes over a fix. */
    public static final DesignValue<Double> ACQUISITION_S = new DesignValue<>(30.0);

    private final RadioClock.Timer opening;
    private final RadioClock.Timer search;
    private @Nullable Mmsi loop;
    private long openSince;
    private boolean started;

    ManOverboard(Radio radio, PreparedAlert alert) {
        super(radio, alert);
        opening = radio.clock().timer();
        search = radio.clock().timer();
        loop = Settings.of(radio).loop().orElse(null);
        openSince = radio.clock().now();
    }

    public boolean seeksFix() {
        return search.isRunning();
    }

    @Override
    Message nextCall() {
        Message alert = super.nextCall();
        if (!started) {
            started = true;
            search.start(ACQUISITION_S.of(radio), this::lookForFix);
            alert = OwnPosition.stamp(radio, alert, Optional.empty());
        } else if (OwnPosition.of(radio).fix().isPresent()) {
            search.stop();
        }
        if (loop == null) {
            return alert;
        }
        return RelayComposer.addressed(radio, loop.isGroup() ? TO_GROUP : TO_ONE, loop.symbols(), alert);
    }

    @Override
    double nextAttemptS() {
        if (loop != null && !opening.isRunning()) {
            // Two seconds more, so that the twelve minutes have passed from the end of the first call too.
            opening.start(OPENS_AFTER_S.of(radio) + 2, this::open);
        }
        boolean slowed = loop == null && radio.clock().secondsSince(openSince) >= 30 * 60;
        return PERIOD_S.decide(radio, slowed) + radio.random().nextDouble(-4, 4);
    }

    @Override
    void close() {
        super.close();
        opening.stop();
        search.stop();
    }

    private void lookForFix() {
        if (stage() != Stage.WAITING) {
            return;
        }
        if (OwnPosition.of(radio).fix().isPresent()) {
            attempt();
        } else {
            search.start(1, this::lookForFix);
        }
    }

    private void open() {
        loop = null;
        openSince = radio.clock().now();
        if (stage() == Stage.WAITING) {
            attempt();
        }
    }
}

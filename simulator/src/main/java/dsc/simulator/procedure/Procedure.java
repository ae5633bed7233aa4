package dsc.simulator.procedure;

import dsc.bench.control.Key;
import dsc.protocol.notation.WorkingChannel;
import dsc.simulator.call.Channels;
import dsc.simulator.call.IncomingCall;
import dsc.simulator.call.Message;
import dsc.simulator.radio.Decision;
import dsc.simulator.radio.DesignValue;
import dsc.simulator.radio.Radio;
import dsc.simulator.radio.RadioClock;
import dsc.simulator.radio.Refusal;
import dsc.simulator.state.Loudspeaker;
import dsc.simulator.state.Settings;
import dsc.simulator.state.TrafficTuner;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The handling of one event, from its first call to its end (M.493-16 A4). */
public abstract class Procedure {
    /** After how long without a call or a key a procedure ends by itself (A4 §3.1.9). */
    public static final Decision<Procedure, Double> TIMEOUT_S = new Decision<>(
            (radio, procedure) -> procedure.mayBeLeft() ? Settings.of(radio).timeoutS() : Double.POSITIVE_INFINITY);

    /** How long before that the radio warns. */
    public static final DesignValue<Double> TIMEOUT_WARNING_S = new DesignValue<>(20.0);

    /** Whether a repeated call, or a repeated acknowledgement, sets the elapsed time back. */
    public static final Decision<Procedure, Boolean> REPEAT_RESETS_TIMER = new Decision<>((radio, procedure) -> false);

    /** Whether a call is in good enough order to be acted on (A4 §3.1.7). */
    public static final Decision<IncomingCall, Boolean> USABLE = new Decision<>((radio, heard) -> !heard.critical());

    /** For how long a change of channel that a call brings is announced first; endless if the user must accept it. */
    public static final DesignValue<Double> ANNOUNCES_CHANNEL_S = new DesignValue<>(0.0);

    private static final int MOST_HELD = 32;

    final Radio radio;

    private final RadioClock.Timer timeout;
    private final List<IncomingCall> held = new ArrayList<>();
    private final RadioClock.Timer tuning;
    private @Nullable Runnable announcedMove;
    private long timerStart;
    private boolean aboutToEnd;
    private @Nullable WorkingChannel channel;

    Procedure(Radio radio) {
        this.radio = radio;
        timeout = radio.clock().timer();
        tuning = radio.clock().timer();
        timerStart = radio.clock().now();
    }

    public abstract Stage stage();

    /** The identity in distress, else the other station or group. */
    public abstract String concerns();

    /** The category of its calls: the higher, the more it matters. */
    abstract int priority();

    /** Whether a received call belongs here. */
    abstract boolean owns(IncomingCall heard);

    /** Acts on a call that belongs here, and tells whether it was news and no repeat. */
    abstract boolean take(IncomingCall heard);

    /** What it offers beyond ending and holding. */
    abstract Set<Offer> ownOffers();

    /** Whether the operator is warned before this (A4 §3.4). */
    public abstract boolean warnsBefore(Offer offer, String value);

    /** Does one of its own offers. */
    public abstract void perform(Offer offer, String value);

    /** Answers that the radio is able to comply in another mode. */
    public void proposeMode(int mode) {
        throw new Refusal("there is no call to answer");
    }

    /** Whether the operator can end it or turn to something else. */
    public boolean mayBeLeft() {
        return true;
    }

    /** Takes CONFIRM or BACK where no warning waits, and tells whether it had a use for the key. */
    public boolean step(Key key) {
        return key == Key.CONFIRM && move();
    }

    /** Stops the timers and the calls to come. */
    void close() {
        timeout.stop();
        stopTuning();
        Loudspeaker.of(radio).silence(this);
    }

    public Set<Notice> notices() {
        Set<Notice> notices = aboutToEnd ? EnumSet.of(Notice.TIMEOUT) : EnumSet.noneOf(Notice.class);
        if (announcedMove != null) {
            notices.add(Notice.TUNING);
        }
        return notices;
    }

    public final Set<Offer> offers() {
        Set<Offer> offers = EnumSet.noneOf(Offer.class);
        offers.addAll(ownOffers());
        if (mayBeLeft()) {
            offers.addAll(Set.of(Offer.END, Offer.HOLD));
        }
        if (aboutToEnd || announcedMove != null) {
            offers.add(Offer.PAUSE);
        }
        return offers;
    }

    public final void operate(Offer offer, String value) {
        if (offer == Offer.END) {
            Procedures.of(radio).end(this);
        } else if (offer == Offer.HOLD) {
            Procedures.of(radio).hold();
        } else if (offer == Offer.PAUSE && aboutToEnd) {
            aboutToEnd = false;
            timeout.stop();
        } else if (offer == Offer.PAUSE && announcedMove != null) {
            touch();
            stopTuning();
        } else {
            touch();
            perform(offer, value);
        }
    }

    final boolean receive(IncomingCall heard) {
        if (heard.ecc() != IncomingCall.Ecc.WRONG) {
            held.removeIf(earlier ->
                    earlier.hertz() == heard.hertz() && earlier.call().sameAs(heard.call()));
        }
        if (held.size() >= MOST_HELD) {
            held.remove(1);
        }
        held.add(heard);
        boolean news = take(heard);
        if (!news) {
            repeated();
        }
        touch();
        return news;
    }

    /** The calls that it has received, oldest first. */
    public final List<IncomingCall> held() {
        return held;
    }

    /** Starts the time to its end again. */
    public final void touch() {
        aboutToEnd = false;
        double warningS = TIMEOUT_WARNING_S.of(radio);
        timeout.start(TIMEOUT_S.decide(radio, this) - warningS, () -> {
            aboutToEnd = true;
            Loudspeaker.of(radio).indicate(this);
            timeout.start(warningS, () -> Procedures.of(radio).end(this));
        });
    }

    final boolean usable(IncomingCall heard) {
        return USABLE.decide(radio, heard);
    }

    public final double elapsedS() {
        return radio.clock().secondsSince(timerStart);
    }

    final void restartTimer() {
        timerStart = radio.clock().now();
    }

    final void repeated() {
        if (REPEAT_RESETS_TIMER.decide(radio, this)) {
            restartTimer();
        }
    }

    /** Gives it a channel, to which the radio is tuned while it is the active one. */
    public final void tune(WorkingChannel working) {
        channel = working;
        retune();
    }

    /** Tunes to the channel that a call names, if the radio follows calls, after announcing it for so long. */
    final void follow(Message call, double announcedS) {
        call.working()
                .filter(working -> call.concernsTraffic() && TrafficTuner.FOLLOWS.decide(radio, call))
                .filter(working -> Channels.fits(working, radio.band()))
                .ifPresent(working -> announce(working, announcedS, () -> tune(working)));
    }

    /** Moves to a channel once the operator has accepted that, or has let the time pass. */
    final void announce(WorkingChannel working, double seconds, Runnable action) {
        announcedMove = action;
        if (seconds == 0 || !isActive() || working.sameAs(TrafficTuner.of(radio).tuned())) {
            move();
        } else {
            tuning.start(seconds, this::move);
        }
    }

    final void stopTuning() {
        tuning.stop();
        announcedMove = null;
    }

    private boolean move() {
        Runnable action = announcedMove;
        stopTuning();
        if (action != null) {
            action.run();
        }
        return action != null;
    }

    final void retune() {
        if (channel != null && isActive()) {
            TrafficTuner.of(radio).tune(channel);
        }
    }

    public final boolean isActive() {
        return Procedures.of(radio).active().equals(Optional.of(this));
    }
}

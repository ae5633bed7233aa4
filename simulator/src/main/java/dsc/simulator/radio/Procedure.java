package dsc.simulator.radio;

import dsc.bench.control.Key;
import dsc.simulator.call.Message;
import dsc.simulator.call.Working;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The handling of one event, from its first call to its end (M.493-16 A4). */
public abstract class Procedure {
    /** After how long without a call or a key a procedure ends by itself (A4 §3.1.9). */
    public static final Seam<Procedure, Double> TIMEOUT_S = new Seam<>(
            (radio, procedure) -> procedure.mayBeLeft() ? radio.settings().timeoutS() : Double.POSITIVE_INFINITY);

    /** How long before that the radio warns. */
    public static final Figure<Double> TIMEOUT_WARNING_S = new Figure<>(20.0);

    /** Whether a repeated call, or a repeated acknowledgement, sets the elapsed time back. */
    public static final Seam<Procedure, Boolean> REPEAT_RESETS_TIMER = new Seam<>((radio, procedure) -> false);

    /** Whether a call is in good enough order to be acted on (A4 §3.1.7). */
    public static final Seam<Heard, Boolean> USABLE = new Seam<>((radio, heard) -> !heard.critical());

    private static final int MOST_HELD = 32;

    final Radio radio;

    private final Clock.Timer timeout;
    private final List<Heard> held = new ArrayList<>();
    private long timerStart;
    private boolean aboutToEnd;
    private @Nullable Working channel;

    Procedure(Radio radio) {
        this.radio = radio;
        timeout = radio.clock().timer();
        timerStart = radio.clock().now();
    }

    public abstract Stage stage();

    /** The identity in distress, else the other station or group. */
    public abstract String concerns();

    /** The category of its calls: the higher, the more it matters. */
    abstract int priority();

    /** Whether a received call belongs here. */
    abstract boolean owns(Heard heard);

    /** Acts on a call that belongs here, and tells whether it was news and no repeat. */
    abstract boolean take(Heard heard);

    /** What it offers beyond ending and holding. */
    abstract Set<Offer> ownOffers();

    /** Whether the operator is warned before this (A4 §3.4). */
    abstract boolean warnsBefore(Offer offer, String value);

    /** Does one of its own offers. */
    public abstract void perform(Offer offer, String value);

    /** Whether the operator can end it or turn to something else. */
    boolean mayBeLeft() {
        return true;
    }

    /** Takes CONFIRM or BACK where no warning waits, and tells whether it had a use for the key. */
    boolean step(Key key) {
        return false;
    }

    /** Stops the timers and the calls to come. */
    void close() {
        timeout.stop();
        radio.sounder().silence(this);
    }

    Set<Notice> notices() {
        return aboutToEnd ? EnumSet.of(Notice.TIMEOUT) : EnumSet.noneOf(Notice.class);
    }

    final Set<Offer> offers() {
        Set<Offer> offers = EnumSet.noneOf(Offer.class);
        offers.addAll(ownOffers());
        if (mayBeLeft()) {
            offers.addAll(Set.of(Offer.END, Offer.HOLD));
        }
        if (aboutToEnd) {
            offers.add(Offer.PAUSE);
        }
        return offers;
    }

    final void operate(Offer offer, String value) {
        if (offer == Offer.END) {
            radio.procedures().end(this);
        } else if (offer == Offer.HOLD) {
            radio.procedures().hold();
        } else if (offer == Offer.PAUSE && aboutToEnd) {
            aboutToEnd = false;
            timeout.stop();
        } else {
            touch();
            perform(offer, value);
        }
    }

    final boolean receive(Heard heard) {
        if (heard.ecc() != Heard.Ecc.WRONG) {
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
    public final List<Heard> held() {
        return held;
    }

    /** Starts the time to its end again. */
    final void touch() {
        aboutToEnd = false;
        double warningS = TIMEOUT_WARNING_S.of(radio);
        timeout.start(TIMEOUT_S.decide(radio, this) - warningS, () -> {
            aboutToEnd = true;
            radio.sounder().indicate(this);
            timeout.start(warningS, () -> radio.procedures().end(this));
        });
    }

    final boolean usable(Heard heard) {
        return USABLE.decide(radio, heard);
    }

    final double elapsedS() {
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
    final void tune(Working working) {
        channel = working;
        retune();
    }

    /** Tunes to the channel that a call names, if the radio follows calls. */
    final void follow(Message call) {
        call.working()
                .filter(working -> call.concernsTraffic() && Tuner.FOLLOWS.decide(radio, call))
                .filter(working -> working.fits(radio.description().band()))
                .ifPresent(this::tune);
    }

    final void retune() {
        if (channel != null && isActive()) {
            radio.tuner().tune(channel);
        }
    }

    final boolean isActive() {
        return radio.procedures().active().equals(Optional.of(this));
    }
}

package dsc.simulator.procedure;

import static dsc.simulator.call.Codes.ACKNOWLEDGING;
import static dsc.simulator.call.Codes.EOS_BQ;
import static dsc.simulator.call.Codes.EOS_PLAIN;
import static dsc.simulator.call.Codes.IN_DISTRESS;
import static dsc.simulator.call.Codes.MAN_OVERBOARD;
import static dsc.simulator.call.Codes.RELAYING;
import static dsc.simulator.call.Codes.TO_ALL;
import static dsc.simulator.call.Codes.TO_GROUP;
import static dsc.simulator.call.Codes.TO_ONE;

import dsc.protocol.UtcTime;
import dsc.protocol.notation.WorkingChannel;
import dsc.simulator.call.IncomingCall;
import dsc.simulator.call.Message;
import dsc.simulator.call.Message.Field;
import dsc.simulator.call.Message.Kind;
import dsc.simulator.call.OutgoingCall;
import dsc.simulator.compose.RelayComposer;
import dsc.simulator.edition.Practice;
import dsc.simulator.radio.Decision;
import dsc.simulator.radio.DesignValue;
import dsc.simulator.radio.Radio;
import dsc.simulator.radio.Refusal;
import dsc.simulator.state.Loudspeaker;
import dsc.simulator.state.Settings;
import dsc.simulator.state.TrafficTuner;
import dsc.simulator.transmit.CallTransmitter;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Somebody else's distress, or one relay of it that is addressed to this radio (M.493-16 A4 §3.2.3). */
public final class ReceivingDistress extends Procedure {
    /** Whether a call belongs to the procedure that another opened. */
    public static final Decision<Pair, Boolean> SAME_EVENT = new Decision<>(ReceivingDistress::sameEvent);

    /** Whether a later call's distress information replaces what is held: it does unless its time is earlier. */
    public static final Decision<Pair, Boolean> SUPERSEDES = new Decision<>((radio, pair) -> supersedes(pair));

    /** The acknowledgement of a call, before the distress information goes in; empty if it has none. */
    public static final Decision<Message, Optional<Message>> ACKNOWLEDGEMENT =
            new Decision<>(ReceivingDistress::acknowledgement);

    /** How long before it leaves a frequency the radio warns (A4 §3.1.3). */
    public static final DesignValue<Double> TUNING_WARNING_S = new DesignValue<>(15.0);

    /** Whether automatic tuning stops with the acknowledgement (A4 §3.2.3.5). */
    public static final DesignValue<Boolean> ACKNOWLEDGEMENT_FIXES_TUNING = new DesignValue<>(true);

    /** For how long after a distress was first heard a relay of it brings a warning (A4 §3.1.6). */
    public static final DesignValue<Double> EARLY_RELAY_S = new DesignValue<>(180.0);

    private static final int DAY_MIN = 24 * 60;

    private final long openedAt;
    private IncomingCall latest;
    private Stage stage = Stage.RECEIVED;
    private @Nullable WorkingChannel traffic;
    private @Nullable OutgoingCall lastSent;
    private boolean fresh = true;

    /** Two calls, in the order received. */
    public record Pair(Message earlier, Message later) {}

    ReceivingDistress(Radio radio, IncomingCall first) {
        super(radio);
        latest = first;

        openedAt = radio.clock().now();
    }

    /** The call whose distress information is passed on. */
    public Message information() {
        return latest.call().withModeAssumed(radio.band());
    }

    public long hertz() {
        return TrafficTuner.of(radio)
                .distressFrequency(held().get(held().size() - 1).hertz());
    }

    public boolean tooEarlyToRelay() {
        return radio.clock().secondsSince(openedAt) < EARLY_RELAY_S.of(radio);
    }

    @Override
    public Stage stage() {
        return stage;
    }

    @Override
    public String concerns() {
        return latest.call().casualty();
    }

    @Override
    int priority() {
        return IN_DISTRESS;
    }

    @Override
    boolean owns(IncomingCall heard) {
        return heard.call().kind().carriesDistress() && SAME_EVENT.decide(radio, new Pair(latest.call(), heard.call()));
    }

    @Override
    boolean take(IncomingCall heard) {
        Message call = heard.call();
        boolean answer = call.kind().answersDistress();
        boolean news = fresh || (answer && stage == Stage.RECEIVED);
        fresh = false;
        if (!usable(latest) || (usable(heard) && SUPERSEDES.decide(radio, new Pair(latest.call(), call)))) {
            latest = heard;
        }
        if (TrafficTuner.FOLLOWS.decide(radio, call)
                && (stage == Stage.RECEIVED || !ACKNOWLEDGEMENT_FIXES_TUNING.of(radio))) {
            moveTo(TrafficTuner.DISTRESS_TRAFFIC.decide(radio, heard.hertz()));
        }
        if (answer && usable(heard)) {
            settle(call.kind() == Kind.CANCEL ? Stage.CANCELLED : Stage.ACKNOWLEDGED);
        }
        return news;
    }

    @Override
    Set<Offer> ownOffers() {
        Set<Offer> offers = EnumSet.noneOf(Offer.class);
        if (usable(latest) && RelayComposer.offered(radio)) {
            offers.add(Offer.RELAY);
        }
        if (answer().isPresent()) {
            offers.add(Offer.ACKNOWLEDGE);
        }
        if (lastSent != null) {
            offers.add(Offer.RESEND);
        }

        return offers;
    }

    @Override
    public Set<Notice> notices() {
        Set<Notice> notices = super.notices();

        if (latest.call().damaged(Field.MODE)) {
            notices.add(Notice.MODE_ASSUMED);
        }
        return notices;
    }

    @Override
    public boolean warnsBefore(Offer offer, String value) {
        return switch (offer) {
            case ACKNOWLEDGE ->
                answer().filter(answer -> !answer.call().individual()).isPresent();
            case END -> stage != Stage.CANCELLED;
            default -> offer == Offer.RESEND;
        };
    }

    @Override
    public void perform(Offer offer, String value) {
        switch (offer) {
            case ACKNOWLEDGE -> {
                send(answer().orElseThrow(() -> new Refusal("there is nothing to acknowledge")));
                stopTuning();
                settle(Stage.ACKNOWLEDGED);
            }
            case RESEND -> send(Optional.ofNullable(lastSent).orElseThrow(() -> new Refusal("nothing has been sent")));

            default -> throw new Refusal("it is not offered for a distress");
        }
    }

    public void send(OutgoingCall outgoing) {
        lastSent = outgoing;
        Loudspeaker.of(radio).silence(this);
        CallTransmitter.of(radio).send(outgoing);
    }

    private void settle(Stage reached) {
        if (stage == Stage.RECEIVED) {
            restartTimer();
        }
        stage = stage == Stage.CANCELLED ? stage : reached;
    }

    // The first tuning breaks nothing. A later one may break traffic, so the operator is warned.
    private void moveTo(WorkingChannel working) {
        Runnable move = () -> {
            traffic = working;
            tune(working);
        };
        stopTuning();
        if (!working.equals(traffic) || !isActive()) {
            announce(working, (traffic == null ? ANNOUNCES_CHANNEL_S : TUNING_WARNING_S).of(radio), move);
        }
    }

    /** The answer to the newest call that this radio may acknowledge. */
    private Optional<OutgoingCall> answer() {
        return held().stream()
                .filter(heard -> usable(heard) && usable(latest))
                .flatMap(heard -> ACKNOWLEDGEMENT.decide(radio, heard.call()).stream()
                        .map(frame -> new OutgoingCall(
                                frame.with(Field.SELF, Settings.of(radio).self())
                                        .withDistressOf(information()),
                                TrafficTuner.of(radio).distressFrequency(heard.hertz()))))
                .filter(CallTransmitter.of(radio)::maySend)
                .reduce((older, newer) -> newer);
    }

    private static Optional<Message> acknowledgement(Radio radio, Message call) {
        Message toAll = Message.of(TO_ALL).with(Field.CATEGORY, IN_DISTRESS);
        if (call.kind() == Kind.ALERT) {
            return Optional.of(toAll.with(Field.TC1, ACKNOWLEDGING).with(Field.EOS, EOS_PLAIN));
        }
        if (call.kind() != Kind.RELAY) {
            return Optional.empty();
        }
        Message answer = toAll.with(Field.TC1, RELAYING).with(Field.EOS, EOS_BQ);
        if (call.individual()) {
            return Optional.of(answer.with(Field.FORMAT, TO_ONE).with(Field.ADDRESS, call.get(Field.SELF)));
        }
        if (!radio.has(Practice.RELAY_ANSWER_ENDS_IN_122)) {
            return Optional.of(answer.with(Field.EOS, EOS_PLAIN));
        }
        return Optional.of(
                call.is(Field.FORMAT, TO_GROUP)
                        ? answer.with(Field.FORMAT, TO_GROUP).with(Field.ADDRESS, call.get(Field.ADDRESS))
                        : answer);
    }

    private static boolean sameEvent(Radio radio, Pair pair) {
        Message earlier = pair.earlier();
        Message later = pair.later();
        boolean devices = fromDevice(earlier) && fromDevice(later);
        if ((earlier.individual() || later.individual())
                && !(earlier.individual()
                        && later.individual()
                        && later.kind() == Kind.RELAY
                        && (devices || Message.agree(earlier.get(Field.SELF), later.get(Field.SELF))))) {
            return false;
        }
        return devices
                || (Message.agree(earlier.get(earlier.casualtyField()), later.get(later.casualtyField()))
                        && Message.agree(earlier.get(Field.NATURE), later.get(Field.NATURE))
                        && (radio.vhf() || Message.agree(earlier.get(Field.MODE), later.get(Field.MODE))));
    }

    private static boolean fromDevice(Message call) {
        return call.casualty().startsWith("972") && call.is(Field.NATURE, MAN_OVERBOARD);
    }

    // A time up to twelve hours ahead is later, which carries the rule across midnight.
    private static boolean supersedes(Pair pair) {
        OptionalInt earlier = minuteOfDay(pair.earlier());
        OptionalInt later = minuteOfDay(pair.later());
        return earlier.isEmpty()
                || (later.isPresent() && Math.floorMod(later.getAsInt() - earlier.getAsInt(), DAY_MIN) < DAY_MIN / 2);
    }

    private static OptionalInt minuteOfDay(Message call) {
        return UtcTime.of(new ArrayList<>(call.get(Field.TIME))).stream()
                .mapToInt(time -> time.hour() * 60 + time.minute())
                .findFirst();
    }
}

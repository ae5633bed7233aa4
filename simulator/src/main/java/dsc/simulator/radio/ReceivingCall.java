package dsc.simulator.radio;

import static dsc.simulator.call.Codes.AUTOMATIC_CALL;
import static dsc.simulator.call.Codes.END_OF_CALL;
import static dsc.simulator.call.Codes.SHIP_POSITION;

import dsc.protocol.StationClass;
import dsc.simulator.call.Field;
import dsc.simulator.call.Kind;
import dsc.simulator.call.Message;
import dsc.simulator.call.Outgoing;
import dsc.simulator.call.Working;
import java.util.EnumSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A non-distress call that has been received, and its acknowledgement (M.493-16 A4 §3.2.1). */
public final class ReceivingCall extends Procedure {
    /** Whether an automatic answer has to wait for the active procedure (A4 §3.3.4). */
    public static final Seam<Message, Boolean> ANSWER_WAITS = new Seam<>(ReceivingCall::answerWaits);

    /** The acknowledgement that is sent again, given the first. */
    public static final Seam<Message, Message> RESENT = new Seam<>((radio, first) -> first);

    public static final Figure<Boolean> REFUSAL_ENDS = new Figure<>(true);

    private Heard heard;
    private boolean fresh = true;
    private @Nullable Outgoing answer;
    private OptionalLong connectedAt = OptionalLong.empty();

    ReceivingCall(Radio radio, Heard heard) {
        super(radio);
        this.heard = heard;
    }

    public Message call() {
        return heard.call();
    }

    @Override
    public Stage stage() {
        return answer == null ? Stage.RECEIVED : Stage.ACKNOWLEDGED;
    }

    @Override
    public String concerns() {
        return call().caller();
    }

    @Override
    int priority() {
        return call().category();
    }

    // The steps of an automatic service call are different calls of one procedure.
    @Override
    boolean owns(Heard other) {
        Message next = other.call();
        boolean nextStep = call().is(Field.FORMAT, AUTOMATIC_CALL)
                && next.is(Field.FORMAT, AUTOMATIC_CALL)
                && next.kind() == Kind.CALL
                && next.caller().equals(concerns());
        return nextStep || next.sameAs(call());
    }

    @Override
    boolean take(Heard copy) {
        boolean news = fresh || !copy.call().sameAs(call());
        fresh = false;
        heard = copy;
        if (news && Answers.ASKED_FOR.decide(radio, call())) {
            answer = null;
        }
        if (news && !call().individual() && usable(heard)) {
            follow(call());
        }
        return news;
    }

    @Override
    Set<Offer> ownOffers() {
        if (answer != null) {
            return call().concernsTraffic() ? Set.of(Offer.RESEND) : Set.of();
        }
        Set<Offer> offers = EnumSet.noneOf(Offer.class);
        if (!usable(heard) || !Answers.ASKED_FOR.decide(radio, call())) {
            return offers;
        }
        if (acceptance().filter(this::maySend).isPresent()) {
            offers.add(Offer.ACKNOWLEDGE);
        }
        boolean traffic = call().concernsTraffic();
        if (traffic && maySend(Answers.proposal(radio, call(), radio.tuner().interShip(heard.hertz())))) {
            offers.add(Offer.PROPOSE);
        }
        if ((traffic || call().is(Field.TC1, SHIP_POSITION)) && maySend(Answers.refusal(radio, call(), 100))) {
            offers.add(Offer.REFUSE);
        }
        return offers;
    }

    @Override
    boolean warnsBefore(Offer offer, String value) {
        boolean unanswered = answer == null && Answers.ASKED_FOR.decide(radio, call());
        return offer == Offer.RESEND || (offer == Offer.END && (unanswered || call().concernsTraffic()));
    }

    @Override
    public void perform(Offer offer, String value) {
        switch (offer) {
            case ACKNOWLEDGE -> send(acceptance().orElseThrow(() -> new Refusal("the call names no channel")));
            case PROPOSE ->
                send(Answers.proposal(
                        radio, call(), Working.parse(radio.description().band(), value)));
            case REFUSE -> {
                send(Answers.refusal(radio, call(), value.isEmpty() ? 100 : Form.symbol(value)));
                if (REFUSAL_ENDS.of(radio)) {
                    radio.procedures().end(this);
                }
            }
            case RESEND -> resend();
            default -> throw new Refusal("it is not offered for this call");
        }
    }

    /** Answers the call if the radio is set to and the time has come, and tells whether it did. */
    boolean answerIfDue() {
        boolean due = answer == null
                && Answers.automatic(radio, heard)
                && (isActive() || !ANSWER_WAITS.decide(radio, call()));
        Optional<Message> able = due ? acceptance().filter(this::maySend) : Optional.empty();
        able.ifPresent(this::send);
        return able.isPresent();
    }

    /** For how long the traffic has been going on. */
    OptionalDouble connectedS() {
        return connectedAt.stream().mapToDouble(radio.clock()::secondsSince).findFirst();
    }

    private Optional<Message> acceptance() {
        return call().is(Field.TC1, END_OF_CALL)
                ? Optional.of(Answers.ending(radio, call(), connectedS()))
                : Answers.able(radio, call());
    }

    private boolean maySend(Message message) {
        return radio.transmitter().maySend(new Outgoing(message, heard.hertz()));
    }

    private void send(Message message) {
        Refusal.unless(maySend(message), "the radio cannot send that answer");
        answer = new Outgoing(message, Tuner.REPLY.decide(radio, heard));
        restartTimer();
        if (connectedAt.isEmpty()) {
            connectedAt = OptionalLong.of(radio.clock().now());
        }
        radio.sounder().silence(this);
        radio.transmitter().send(new Burst(answer), this, () -> {}, () -> follow(message));
    }

    private void resend() {
        if (answer == null) {
            throw new Refusal("nothing has been sent");
        }
        radio.transmitter().send(new Outgoing(RESENT.decide(radio, answer.call()), answer.hertz()));
        repeated();
    }

    // Those who search for a ship in distress must be able to ask where it is (A1 §15).
    private static boolean answerWaits(Radio radio, Message call) {
        return radio.procedures()
                .active()
                .filter(active -> !(active instanceof SendingDistress
                        && call.is(Field.TC1, SHIP_POSITION)
                        && radio.is(StationClass.D, StationClass.E, StationClass.H)))
                .isPresent();
    }
}

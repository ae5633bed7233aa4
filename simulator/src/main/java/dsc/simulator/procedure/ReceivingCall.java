package dsc.simulator.procedure;

import static dsc.simulator.call.Codes.AUTOMATIC_CALL;
import static dsc.simulator.call.Codes.END_OF_CALL;
import static dsc.simulator.call.Codes.SHIP_POSITION;

import dsc.protocol.StationClass;
import dsc.protocol.notation.WorkingChannel;
import dsc.simulator.call.IncomingCall;
import dsc.simulator.call.Message;
import dsc.simulator.call.Message.Field;
import dsc.simulator.call.Message.Kind;
import dsc.simulator.call.OutgoingCall;
import dsc.simulator.compose.AnswerComposer;
import dsc.simulator.compose.DraftForm;
import dsc.simulator.edition.Practice;
import dsc.simulator.radio.Decision;
import dsc.simulator.radio.DesignValue;
import dsc.simulator.radio.Radio;
import dsc.simulator.radio.Refusal;
import dsc.simulator.state.Loudspeaker;
import dsc.simulator.state.TrafficTuner;
import dsc.simulator.transmit.CallBurst;
import dsc.simulator.transmit.CallTransmitter;
import java.util.EnumSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A non-distress call that has been received, and its acknowledgement (M.493-16 A4 §3.2.1). */
public final class ReceivingCall extends Procedure {
    /** Whether an automatic answer has to wait for the active procedure (A4 §3.3.4). */
    public static final Decision<Message, Boolean> ANSWER_WAITS = new Decision<>(ReceivingCall::answerWaits);

    /** The acknowledgement that is sent again, given the first. */
    public static final Decision<Message, Message> RESENT = new Decision<>((radio, first) -> first);

    public static final DesignValue<Boolean> REFUSAL_ENDS = new DesignValue<>(true);

    private IncomingCall heard;
    private boolean fresh = true;
    private @Nullable OutgoingCall answer;
    private OptionalLong connectedAt = OptionalLong.empty();

    ReceivingCall(Radio radio, IncomingCall heard) {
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
    boolean owns(IncomingCall other) {
        Message next = other.call();
        boolean nextStep = call().is(Field.FORMAT, AUTOMATIC_CALL)
                && next.is(Field.FORMAT, AUTOMATIC_CALL)
                && next.kind() == Kind.CALL
                && next.caller().equals(concerns());
        return nextStep || next.sameAs(call());
    }

    @Override
    boolean take(IncomingCall copy) {
        boolean news = fresh || !copy.call().sameAs(call());
        fresh = false;
        heard = copy;
        if (news && AnswerComposer.ASKED_FOR.decide(radio, call())) {
            answer = null;
        }
        boolean unasked = !call().individual() || (radio.vhf() && radio.has(Practice.SWITCHES_UNASKED));
        if (news && unasked && usable(heard)) {
            follow(call(), ANNOUNCES_CHANNEL_S.of(radio));
        }
        return news;
    }

    @Override
    Set<Offer> ownOffers() {
        if (answer != null) {
            return call().concernsTraffic() ? Set.of(Offer.RESEND) : Set.of();
        }
        Set<Offer> offers = EnumSet.noneOf(Offer.class);
        if (!usable(heard) || !AnswerComposer.ASKED_FOR.decide(radio, call())) {
            return offers;
        }
        if (acceptance().filter(this::maySend).isPresent()) {
            offers.add(Offer.ACKNOWLEDGE);
        }
        boolean traffic = call().concernsTraffic();
        if (traffic
                && maySend(AnswerComposer.proposal(
                        radio, call(), TrafficTuner.of(radio).interShip(heard.hertz())))) {
            offers.add(Offer.PROPOSE);
        }
        if ((traffic || call().is(Field.TC1, SHIP_POSITION)) && maySend(AnswerComposer.refusal(radio, call(), 100))) {
            offers.add(Offer.REFUSE);
        }
        return offers;
    }

    @Override
    public boolean warnsBefore(Offer offer, String value) {
        boolean unanswered = answer == null && AnswerComposer.ASKED_FOR.decide(radio, call());
        return offer == Offer.RESEND || (offer == Offer.END && (unanswered || call().concernsTraffic()));
    }

    @Override
    public void perform(Offer offer, String value) {
        switch (offer) {
            case ACKNOWLEDGE -> send(acceptance().orElseThrow(() -> new Refusal("the call names no channel")));
            case PROPOSE -> send(AnswerComposer.proposal(radio, call(), WorkingChannel.parse(radio.band(), value)));
            case REFUSE -> {
                send(AnswerComposer.refusal(radio, call(), value.isEmpty() ? 100 : DraftForm.symbol(value)));
                if (REFUSAL_ENDS.of(radio)) {
                    Procedures.of(radio).end(this);
                }
            }
            case RESEND -> resend();
            default -> throw new Refusal("it is not offered for this call");
        }
    }

    @Override
    public void proposeMode(int mode) {
        touch();
        send(acceptance()
                .orElseThrow(() -> new Refusal("the call names no channel"))
                .with(Field.TC1, mode));
    }

    /** Answers the call if the radio is set to and the time has come, and tells whether it did. */
    boolean answerIfDue() {
        boolean due = answer == null
                && AnswerComposer.automatic(radio, heard)
                && (isActive() || !ANSWER_WAITS.decide(radio, call()));
        Optional<Message> able = due ? acceptance().filter(this::maySend) : Optional.empty();
        able.ifPresent(this::send);
        return able.isPresent();
    }

    /** Accepts a call for traffic that has just come, if the radio is set to. Its sound goes on. */
    void acceptIfSetTo() {
        if (answer == null
                && isActive()
                && AnswerComposer.ACCEPTS_UNASKED.decide(radio, heard)
                && AnswerComposer.ASKED_FOR.decide(radio, call())) {
            acceptance()
                    .filter(this::maySend)
                    .ifPresent(message ->
                            transmit(message, () -> Loudspeaker.of(radio).indicate(this)));
        }
    }

    /** For how long the traffic has been going on. */
    OptionalDouble connectedS() {
        return connectedAt.stream().mapToDouble(radio.clock()::secondsSince).findFirst();
    }

    private Optional<Message> acceptance() {
        return call().is(Field.TC1, END_OF_CALL)
                ? Optional.of(AnswerComposer.ending(radio, call(), connectedS()))
                : AnswerComposer.able(radio, call());
    }

    private boolean maySend(Message message) {
        return CallTransmitter.of(radio).maySend(new OutgoingCall(message, heard.hertz()));
    }

    private void send(Message message) {
        transmit(message, () -> follow(message, 0));
    }

    private void transmit(Message message, Runnable afterwards) {
        Refusal.unless(maySend(message), "the radio cannot send that answer");
        answer = new OutgoingCall(message, TrafficTuner.REPLY.decide(radio, heard));
        restartTimer();
        if (connectedAt.isEmpty()) {
            connectedAt = OptionalLong.of(radio.clock().now());
        }
        Loudspeaker.of(radio).silence(this);
        CallTransmitter.of(radio).send(new CallBurst(answer), this, () -> {}, afterwards);
    }

    private void resend() {
        if (answer == null) {
            throw new Refusal("nothing has been sent");
        }
        CallTransmitter.of(radio).send(new OutgoingCall(RESENT.decide(radio, answer.call()), answer.hertz()));
        repeated();
    }

    // Those who search for a ship in distress must be able to ask where it is (A1 §15).
    private static boolean answerWaits(Radio radio, Message call) {
        return Procedures.of(radio)
                .active()
                .filter(active -> !(active instanceof SendingDistress
                        && call.is(Field.TC1, SHIP_POSITION)
                        && radio.is(StationClass.D, StationClass.E, StationClass.H)))
                .isPresent();
    }
}

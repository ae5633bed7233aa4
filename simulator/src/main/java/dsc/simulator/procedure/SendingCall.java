package dsc.simulator.procedure;

import static dsc.simulator.call.Codes.AUTOMATIC_CALL;
import static dsc.simulator.call.Codes.DAMAGED;
import static dsc.simulator.call.Codes.EOS_RQ;
import static dsc.simulator.call.Codes.TO_AREA;
import static dsc.simulator.call.Codes.UNABLE;

import dsc.bench.control.Readout;
import dsc.bench.link.AirSignal;
import dsc.simulator.call.Channels;
import dsc.simulator.call.IncomingCall;
import dsc.simulator.call.Message;
import dsc.simulator.call.Message.Field;
import dsc.simulator.call.Message.Kind;
import dsc.simulator.call.OutgoingCall;
import dsc.simulator.radio.Decision;
import dsc.simulator.radio.Radio;
import dsc.simulator.radio.Refusal;
import dsc.simulator.state.Settings;
import dsc.simulator.state.TrafficTuner;
import dsc.simulator.transmit.CallBurst;
import dsc.simulator.transmit.CallTransmitter;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A non-distress call or a relay that the operator has sent, and the wait for its answer (M.493-16 A4 §3.2.2). */
public final class SendingCall extends Procedure {
    /** Whether an acknowledgement is the one that a procedure waits for. */
    public static final Decision<Exchange, Boolean> ANSWERS =
            new Decision<>((radio, pair) -> answers(pair.sent(), pair.heard()));

    private final OutgoingCall sent;
    private @Nullable Message acknowledgement;

    /** A call that was sent and one that was heard. */
    public record Exchange(Message sent, Message heard) {}

    private SendingCall(Radio radio, OutgoingCall sent) {
        super(radio);
        this.sent = sent;
    }

    public static void start(Radio radio, OutgoingCall outgoing) {
        Message call = outgoing.call();
        SendingCall procedure = new SendingCall(radio, outgoing);
        if (call.is(Field.FORMAT, AUTOMATIC_CALL)) {
            // A further step of the automatic service takes the place of the one before.
            Procedures.of(radio).concerning(call.address()).ifPresent(Procedures.of(radio)::drop);
        }
        Procedures.of(radio).start(procedure);
        procedure.transmit();
    }

    /** The procedure for an acknowledgement that came after the operator had ended it (A4 §3.2.2.3). */
    static SendingCall restoredBy(Radio radio, Message late) {
        Message call = late.with(Field.ADDRESS, late.get(Field.SELF))
                .with(Field.SELF, Settings.of(radio).self())
                .with(Field.EOS, EOS_RQ);
        return new SendingCall(radio, new OutgoingCall(call, AirSignal.UNKNOWN_FREQUENCY));
    }

    /** Whether the radio remembers sending the call, and has not made it up from a late acknowledgement. */
    public boolean wasSent() {
        return sent.hertz() != AirSignal.UNKNOWN_FREQUENCY;
    }

    @Override
    public Stage stage() {
        if (acknowledgement != null) {
            return Stage.ACKNOWLEDGED;
        }
        return sent.call().is(Field.EOS, EOS_RQ) ? Stage.WAITING : Stage.SENT;
    }

    @Override
    public String concerns() {
        Message call = sent.call();
        if (call.kind().carriesDistress()) {
            return call.casualty();
        }
        return call.is(Field.FORMAT, TO_AREA) ? Readout.NONE : call.address();
    }

    @Override
    int priority() {
        return sent.call().category();
    }

    @Override
    boolean owns(IncomingCall heard) {
        return ANSWERS.decide(radio, new Exchange(sent.call(), heard.call()));
    }

    @Override
    boolean take(IncomingCall heard) {
        boolean news = acknowledgement == null;
        if (news && usable(heard)) {
            acknowledgement = heard.call();
            restartTimer();
            boolean agreed = heard.call().is(Field.FORMAT, AUTOMATIC_CALL)
                    || heard.call().working().equals(sent.call().working());
            follow(heard.call(), agreed ? 0 : ANNOUNCES_CHANNEL_S.of(radio));
        }
        return news;
    }

    @Override
    Set<Offer> ownOffers() {
        return acknowledgement == null && wasSent() ? Set.of(Offer.RESEND) : Set.of();
    }

    @Override
    public boolean warnsBefore(Offer offer, String value) {
        Message last = acknowledgement == null ? sent.call() : acknowledgement;
        return offer == Offer.END && (stage() == Stage.WAITING || last.concernsTraffic());
    }

    @Override
    public void perform(Offer offer, String value) {
        Refusal.unless(offer == Offer.RESEND, "it is not offered for this call");
        transmit();
        repeated();
    }

    @Override
    void close() {
        super.close();
        CallTransmitter.of(radio).withdraw(this);
    }

    private void transmit() {
        Message call = sent.call();
        CallTransmitter.of(radio).send(new CallBurst(sent), this, () -> {}, () -> {
            if (call.kind().carriesDistress()) {
                tune(TrafficTuner.DISTRESS_TRAFFIC.decide(radio, sent.hertz()));
            } else if (!call.individual() || call.is(Field.FORMAT, AUTOMATIC_CALL)) {
                call.working()
                        .filter(w -> sent.hertz() == Channels.firstHz(w) || !call.individual())
                        .ifPresent(this::tune);
            }
        });
    }

    private static boolean answers(Message sent, Message heard) {
        boolean answer = heard.kind() == (sent.kind() == Kind.RELAY ? Kind.RELAY_ACK : Kind.ACK);
        boolean sameSubject = heard.is(Field.TC1, UNABLE, DAMAGED)
                || heard.is(Field.TC1, sent.code(Field.TC1))
                || sent.is(Field.FORMAT, AUTOMATIC_CALL)
                || (sent.concernsTraffic() && heard.concernsTraffic());
        return answer
                && sameSubject
                && sent.individual()
                && sent.code(Field.FORMAT) == heard.code(Field.FORMAT)
                && (Message.agree(sent.get(Field.ADDRESS), heard.get(Field.SELF)) || answersForGroup(sent, heard))
                && Message.agree(sent.get(Field.DISTRESS_ID), heard.get(Field.DISTRESS_ID));
    }

    /** A group of coast stations has an identity that ends in 9999 or 0000, and one of its stations answers. */
    private static boolean answersForGroup(Message sent, Message heard) {
        String group = sent.address();
        return group.matches("00...(9999|0000)") && heard.caller().startsWith(group.substring(0, 5));
    }
}

package dsc.simulator.procedure;

import static dsc.simulator.call.Codes.ROUTINE;

import dsc.simulator.call.IncomingCall;
import dsc.simulator.radio.Radio;
import dsc.simulator.radio.Refusal;
import java.util.Set;

/** Traffic that was begun without a call (M.493-16 A4 §3.2.5). */
public final class Speech extends Procedure {
    public Speech(Radio radio) {
        super(radio);
    }

    @Override
    public Stage stage() {
        return Stage.VOICE;
    }

    @Override
    public String concerns() {
        return "voice";
    }

    @Override
    int priority() {
        return ROUTINE;
    }

    @Override
    boolean owns(IncomingCall heard) {
        return false;
    }

    @Override
    boolean take(IncomingCall heard) {
        return false;
    }

    @Override
    Set<Offer> ownOffers() {
        return Set.of();
    }

    @Override
    public boolean warnsBefore(Offer offer, String value) {
        return offer == Offer.END;
    }

    @Override
    public void perform(Offer offer, String value) {
        throw new Refusal("there is no call in hand");
    }
}

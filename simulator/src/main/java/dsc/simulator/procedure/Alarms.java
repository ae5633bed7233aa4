package dsc.simulator.procedure;

import dsc.protocol.Position;
import dsc.simulator.call.IncomingCall;
import dsc.simulator.call.Message;
import dsc.simulator.call.Message.Field;
import dsc.simulator.compose.AnswerComposer;
import dsc.simulator.edition.Practice;
import dsc.simulator.position.Geography;
import dsc.simulator.position.OwnPosition;
import dsc.simulator.radio.Decision;
import dsc.simulator.radio.DesignValue;
import dsc.simulator.radio.Radio;
import dsc.simulator.state.CallLog;
import dsc.simulator.state.Settings;
import dsc.simulator.state.Sound;
import java.util.Optional;

/** Chooses the sound for a received call (M.493-16 A1 §12.1). */
public final class Alarms {
    public static final Decision<Arrival, Sound> SOUND = new Decision<>(Alarms::sound);

    /** On MF/HF, how far away a distress still alarms. */
    public static final DesignValue<Double> RANGE_NM = new DesignValue<>(500.0);

    /** The latitude beyond which it alarms at any distance. */
    public static final DesignValue<Double> POLAR_DEGREES = new DesignValue<>(70.0);

    /** Whether a distress is too far away to alarm. */
    public static final Decision<Message, Boolean> TOO_FAR = new Decision<>(Alarms::tooFar);

    /**
     * A call, and what the radio made of it.
     *
     * @param news it opened a procedure or brought its acknowledgement, and is no repeat
     */
    public record Arrival(IncomingCall heard, boolean news) {
        public Message call() {
            return heard.call();
        }
    }

    private Alarms() {}

    private static Sound sound(Radio radio, Arrival arrival) {
        Message call = arrival.call();
        if (AnswerComposer.automatic(radio, arrival.heard())) {
            return Sound.NONE;
        }
        boolean muted = radio.has(Practice.ALARM_FILTER)
                && (CallLog.of(radio).isDuplicateRelay(call) || TOO_FAR.decide(radio, call));
        return arrival.news() && !muted ? Sound.of(call) : Sound.INDICATION;
    }

    // A call that has an address was aimed at this radio, however far away the distress is.
    private static boolean tooFar(Radio radio, Message call) {
        Optional<Position> own = OwnPosition.of(radio).position();
        if (radio.vhf()
                || own.isEmpty()
                || call.has(Field.ADDRESS)
                || Settings.of(radio).isOwn(call.casualty())) {
            return false;
        }
        return call.position()
                .filter(there -> call.kind().carriesDistress())
                .filter(there -> Math.abs(there.latitudeDegrees()) <= POLAR_DEGREES.of(radio))
                .filter(there -> Geography.distanceNm(own.get(), there) > RANGE_NM.of(radio))
                .isPresent();
    }
}

package dsc.simulator.radio;

import static dsc.simulator.call.Codes.IN_DISTRESS;
import static dsc.simulator.call.Codes.URGENT;

import dsc.protocol.Position;
import dsc.simulator.call.Field;
import dsc.simulator.call.Kind;
import dsc.simulator.call.Message;
import java.util.Optional;

/** Chooses the sound for a received call (M.493-16 A1 §12.1). */
public final class Alarms {
    public static final Seam<Arrival, Sound> SOUND = new Seam<>(Alarms::sound);

    /** On MF/HF, how far away a distress still alarms. */
    public static final Figure<Double> RANGE_NM = new Figure<>(500.0);

    /** The latitude beyond which it alarms at any distance. */
    public static final Figure<Double> POLAR_DEGREES = new Figure<>(70.0);

    /** Whether a distress is too far away to alarm. */
    public static final Seam<Message, Boolean> TOO_FAR = new Seam<>(Alarms::tooFar);

    /**
     * A call, and what the radio made of it.
     *
     * @param news it opened a procedure or brought its acknowledgement, and is no repeat
     */
    public record Arrival(Heard heard, boolean news) {
        public Message call() {
            return heard.call();
        }
    }

    private Alarms() {}

    /** The sound of the first such call. */
    public static Sound usual(Message call) {
        if (call.kind().answersDistress()) {
            return Sound.DISTRESS_ACK;
        }
        if (call.kind().carriesDistress() || call.category() == IN_DISTRESS) {
            return Sound.TWO_TONE;
        }
        if (call.category() == URGENT) {
            return call.kind() == Kind.ACK ? Sound.URGENCY_ACK : Sound.URGENCY;
        }
        return Sound.INDICATION;
    }

    private static Sound sound(Radio radio, Arrival arrival) {
        Message call = arrival.call();
        if (Answers.automatic(radio, arrival.heard())) {
            return Sound.NONE;
        }
        boolean muted = !radio.legacy() && (radio.log().isDuplicateRelay(call) || TOO_FAR.decide(radio, call));
        return arrival.news() && !muted ? usual(call) : Sound.INDICATION;
    }

    // A call that has an address was aimed at this radio, however far away the distress is.
    private static boolean tooFar(Radio radio, Message call) {
        Optional<Position> own = radio.navigator().position();
        if (radio.vhf()
                || own.isEmpty()
                || call.has(Field.ADDRESS)
                || radio.settings().isOwn(call.casualty())) {
            return false;
        }
        return call.position()
                .filter(there -> call.kind().carriesDistress())
                .filter(there -> Math.abs(there.latitudeDegrees()) <= POLAR_DEGREES.of(radio))
                .filter(there -> Geography.distanceNm(own.get(), there) > RANGE_NM.of(radio))
                .isPresent();
    }
}

package dsc.simulator.edition;

import static dsc.simulator.call.Codes.EPIRB;
import static dsc.simulator.call.Codes.F3E;
import static dsc.simulator.call.Codes.FILLER;
import static dsc.simulator.call.Codes.RELAYING;
import static dsc.simulator.call.Codes.ROUTINE;
import static dsc.simulator.call.Codes.SAFETY;
import static dsc.simulator.call.Codes.SHIP_POSITION;
import static dsc.simulator.call.Codes.TO_ONE;
import static dsc.simulator.call.Codes.UNABLE;
import static dsc.simulator.call.Codes.URGENT;

import dsc.bench.radio.RadioDescription;
import dsc.protocol.FrequencyElement;
import dsc.protocol.StationClass;
import dsc.simulator.call.Channels;
import dsc.simulator.call.Message;
import dsc.simulator.call.Message.Field;
import java.util.function.Predicate;

/** The radio takes any call that it understands, save those that only some editions have its class receive. */
public final class ReceivedCalls {
    private ReceivedCalls() {}

    public static boolean include(Message call, RadioDescription radio, Predicate<Practice> follows) {
        StationClass station = radio.stationClass();
        boolean priority = call.is(Field.FORMAT, TO_ONE) && call.is(Field.CATEGORY, SAFETY, URGENT);
        if (station == StationClass.H && priority && call.is(Field.TC1, F3E)) {
            return follows.test(Practice.HANDHELD_TAKES_PRIORITY_CALL);
        }
        if (station == StationClass.H && call.is(Field.TC1, RELAYING)) {
            boolean ownAnswer = call.individual() && call.kind() == Message.Kind.RELAY_ACK;
            return !follows.test(Practice.HANDHELD_IS_CLASS_D)
                    && (!ownAnswer || follows.test(Practice.HANDHELD_TAKES_RELAY_ANSWER));
        }
        if (call.is(Field.MODE, FILLER) && !call.is(Field.NATURE, EPIRB)) {
            return !follows.test(Practice.NO_DEVICE_CALLS);
        }
        return !lacksBothWays(call, station, follows);
    }

    /** The calls that a class neither takes nor sends. */
    static boolean lacksBothWays(Message call, StationClass station, Predicate<Practice> follows) {
        boolean classD = station == StationClass.D || station == StationClass.H;
        if (call.is(Field.TC1, SHIP_POSITION)) {
            return (classD || station == StationClass.E) && follows.test(Practice.SMALL_CLASS_KEEPS_POSITION);
        }
        if (classD && call.is(Field.FORMAT, TO_ONE) && call.is(Field.CATEGORY, ROUTINE) && call.is(Field.TC1, UNABLE)) {
            return follows.test(Practice.CLASS_D_NEVER_REFUSES);
        }
        return follows.test(Practice.SIX_DIGIT_FREQUENCIES)
                && call.working()
                        .filter(working -> Channels.uses(working, FrequencyElement.Form.FINE_FREQUENCY))
                        .isPresent();
    }
}

package dsc.simulator.edition;

import static dsc.simulator.call.Codes.F3E;
import static dsc.simulator.call.Codes.SAFETY;
import static dsc.simulator.call.Codes.TO_ONE;
import static dsc.simulator.call.Codes.URGENT;

import dsc.bench.radio.RadioDescription;
import dsc.protocol.StationClass;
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
        return true;
    }
}

package dsc.simulator.edition;

import static dsc.simulator.call.Codes.ACKNOWLEDGING;
import static dsc.simulator.call.Codes.ACS;
import static dsc.simulator.call.Codes.ARQ;
import static dsc.simulator.call.Codes.AUTOMATIC_CALL;
import static dsc.simulator.call.Codes.DUPLEX;
import static dsc.simulator.call.Codes.END_OF_CALL;
import static dsc.simulator.call.Codes.F3E;
import static dsc.simulator.call.Codes.FEC;
import static dsc.simulator.call.Codes.FILLER;
import static dsc.simulator.call.Codes.H3E;
import static dsc.simulator.call.Codes.J3E;
import static dsc.simulator.call.Codes.RELAYING;
import static dsc.simulator.call.Codes.ROUTINE;
import static dsc.simulator.call.Codes.SAFETY;
import static dsc.simulator.call.Codes.TESTING;
import static dsc.simulator.call.Codes.TO_ALL;
import static dsc.simulator.call.Codes.TO_AREA;
import static dsc.simulator.call.Codes.TO_GROUP;
import static dsc.simulator.call.Codes.TO_ONE;
import static dsc.simulator.call.Codes.UNDESIGNATED;

import dsc.bench.radio.RadioDescription;
import dsc.protocol.Band;
import dsc.protocol.FrequencyElement;
import dsc.protocol.Mmsi;
import dsc.protocol.StationClass;
import dsc.simulator.call.Channels;
import dsc.simulator.call.Message;
import dsc.simulator.call.Message.Field;
import dsc.simulator.call.Message.Kind;
import dsc.simulator.call.OutgoingCall;

/** Which calls a class may send under the legacy edition (the notes to Tables 4 to 8). */
final class LegacyRepertoire {
    private LegacyRepertoire() {}

    static boolean allows(RadioDescription radio, OutgoingCall outgoing) {
        Message call = outgoing.call();
        boolean coast = radio.stationClass() == StationClass.COAST;
        boolean vhf = radio.band() == Band.VHF;
        if (call.is(Field.FORMAT, TO_ALL) && call.is(Field.CATEGORY, ROUTINE, ACS)) {
            return false;
        }
        if (radio.stationClass() == StationClass.B && !withinClassB(vhf, call)) {
            return false;
        }
        return switch (call.kind()) {
            case ALERT -> !coast && call.is(Field.MODE, F3E, DUPLEX, J3E, H3E, FEC, ARQ);
            case CANCEL -> false;
            case DISTRESS_ACK -> coast;
            case RELAY, RELAY_ACK ->
                call.is(Field.FORMAT, TO_AREA, TO_GROUP, TO_ALL, TO_ONE)
                        && !call.get(Field.DISTRESS_ID).equals(Mmsi.UNKNOWN);
            case CALL, ACK -> general(vhf, call);
        };
    }

    private static boolean general(boolean vhf, Message call) {
        if (call.is(Field.TC1, TESTING)) {
            return !vhf
                    && call.is(Field.FORMAT, TO_ONE)
                    && call.is(Field.CATEGORY, SAFETY)
                    && call.is(Field.TC2, FILLER);
        }
        boolean sevenDigits = call.working()
                .filter(working -> Channels.uses(working, FrequencyElement.Form.FINE_FREQUENCY))
                .isPresent();
        return !sevenDigits && !call.is(Field.TC1, ACKNOWLEDGING, RELAYING);
    }

    private static boolean withinClassB(boolean vhf, Message call) {
        if (call.is(Field.FORMAT, TO_AREA, TO_GROUP) || call.is(Field.CATEGORY, ACS)) {
            return false;
        }
        if (call.kind() == Kind.ALERT) {
            return call.is(Field.NATURE, UNDESIGNATED)
                    && (vhf ? call.is(Field.MODE, F3E) : call.is(Field.MODE, J3E, H3E));
        }
        boolean speech = vhf ? call.is(Field.TC1, F3E, DUPLEX) : call.is(Field.TC1, J3E, H3E);
        int other = call.is(Field.FORMAT, AUTOMATIC_CALL) ? END_OF_CALL : TESTING;
        return call.kind().carriesDistress() || (call.is(Field.TC2, FILLER) && (speech || call.is(Field.TC1, other)));
    }
}

package dsc.simulator.edition;

import static dsc.simulator.call.Codes.ACS;
import static dsc.simulator.call.Codes.ARQ;
import static dsc.simulator.call.Codes.AUTOMATIC_CALL;
import static dsc.simulator.call.Codes.DATA;
import static dsc.simulator.call.Codes.DUPLEX;
import static dsc.simulator.call.Codes.END_OF_CALL;
import static dsc.simulator.call.Codes.EOS_PLAIN;
import static dsc.simulator.call.Codes.EOS_RQ;
import static dsc.simulator.call.Codes.EPIRB;
import static dsc.simulator.call.Codes.F3E;
import static dsc.simulator.call.Codes.FEC;
import static dsc.simulator.call.Codes.FILLER;
import static dsc.simulator.call.Codes.IN_DISTRESS;
import static dsc.simulator.call.Codes.J3E;
import static dsc.simulator.call.Codes.LAST_ACS_CALL;
import static dsc.simulator.call.Codes.MAN_OVERBOARD;
import static dsc.simulator.call.Codes.MEDICAL;
import static dsc.simulator.call.Codes.NEUTRAL;
import static dsc.simulator.call.Codes.POLLING;
import static dsc.simulator.call.Codes.POSITION_MARK;
import static dsc.simulator.call.Codes.ROUTINE;
import static dsc.simulator.call.Codes.SAFETY;
import static dsc.simulator.call.Codes.SHIP_POSITION;
import static dsc.simulator.call.Codes.TESTING;
import static dsc.simulator.call.Codes.TO_ALL;
import static dsc.simulator.call.Codes.TO_AREA;
import static dsc.simulator.call.Codes.TO_GROUP;
import static dsc.simulator.call.Codes.TO_ONE;
import static dsc.simulator.call.Codes.UNABLE;
import static dsc.simulator.call.Codes.URGENT;

import dsc.bench.radio.RadioDescription;
import dsc.protocol.Band;
import dsc.protocol.FrequencyElement;
import dsc.protocol.StationClass;
import dsc.simulator.call.Channels;
import dsc.simulator.call.Codes;
import dsc.simulator.call.Message;
import dsc.simulator.call.Message.Field;
import dsc.simulator.call.Message.Kind;
import dsc.simulator.call.OutgoingCall;
import java.util.function.Predicate;

/** Which calls a class may send by the call tables (M.493-16 Tables A1-4.1 to A1-4.10.2), and by the practices in which editions differ. */
final class Repertoire {
    private final Message call;
    private final long hertz;
    private final StationClass sender;
    private final Band band;
    private final boolean vhf;
    private final Predicate<Practice> follows;

    private Repertoire(RadioDescription radio, Predicate<Practice> follows, OutgoingCall outgoing) {
        this.follows = follows;
        call = outgoing.call();
        hertz = outgoing.hertz();
        // The two classes share a column of the tables.
        sender = radio.stationClass() == StationClass.B ? StationClass.A : radio.stationClass();
        band = radio.band();
        vhf = band == Band.VHF;
    }

    static boolean allows(RadioDescription radio, Predicate<Practice> follows, OutgoingCall outgoing) {
        return new Repertoire(radio, follows, outgoing).allowed();
    }

    private boolean allowed() {
        return switch (call.kind()) {
            case ALERT, CANCEL -> sender != StationClass.COAST && ownDistress();
            case DISTRESS_ACK ->
                sender == StationClass.COAST || (sender == StationClass.A && !OutgoingCall.isHf(hertz));
            case RELAY -> call.is(Field.CATEGORY, IN_DISTRESS) && relay();
            case RELAY_ACK -> relayAcknowledgement();
            case CALL, ACK ->
                frequenciesFit()
                        && !ReceivedCalls.lacksBothWays(call, sender, follows)
                        && (sender == StationClass.M ? deviceTest() : general());
        };
    }

    private boolean ownDistress() {
        return sender == StationClass.M
                ? call.is(Field.NATURE, MAN_OVERBOARD) && call.is(Field.MODE, FILLER)
                : !call.is(Field.NATURE, EPIRB) && distressMode();
    }

    private boolean distressMode() {
        return call.is(Field.MODE, Codes.telephony(band))
                || (!vhf && full() && call.is(Field.MODE, FEC) && follows.test(Practice.DISTRESS_BY_FEC));
    }

    private boolean epirbRelay() {
        return vhf && full() && call.is(Field.MODE, FILLER) && follows.test(Practice.EPIRB_RELAYS);
    }

    private boolean relay() {
        if (sender == StationClass.M) {
            return call.is(Field.FORMAT, TO_ONE, TO_GROUP)
                    && ownDistress()
                    && call.casualty().equals(call.caller());
        }
        return full()
                && call.is(Field.FORMAT, TO_ONE, vhf ? TO_ALL : TO_AREA)
                && (call.is(Field.NATURE, EPIRB) ? epirbRelay() : distressMode());
    }

    private boolean relayAcknowledgement() {
        boolean noRow = call.is(Field.NATURE, EPIRB) ? !epirbRelay() : call.is(Field.MODE, FEC) && !distressMode();
        if (noRow || (sender == StationClass.D && !follows.test(Practice.CLASS_D_ANSWERS_RELAY))) {
            return false;
        }
        if (call.is(Field.FORMAT, TO_ALL)) {
            return sender == StationClass.COAST;
        }
        boolean manOverboard = vhf && call.is(Field.NATURE, MAN_OVERBOARD) && call.is(Field.MODE, FILLER);
        return sender != StationClass.H && sender != StationClass.M && (call.is(Field.FORMAT, TO_ONE) || manOverboard);
    }

    private boolean deviceTest() {
        return follows.test(Practice.DEVICE_TEST)
                && call.is(Field.TC1, TESTING)
                && call.is(Field.EOS, EOS_RQ)
                && general();
    }

    // A1 §8.3.2: channel numbers are only received, and the 10 Hz digit is for telex.
    private boolean frequenciesFit() {
        return call.working()
                .map(working -> !Channels.uses(working, FrequencyElement.Form.HF_CHANNEL)
                        && !Channels.uses(working, FrequencyElement.Form.M586_CHANNEL)
                        && !(Channels.uses(working, FrequencyElement.Form.FINE_FREQUENCY) && call.is(Field.TC1, J3E)))
                .orElse(true);
    }

    private boolean general() {
        boolean positionForFrequency = call.is(Field.MESSAGE_2, POSITION_MARK) && !call.is(Field.TC1, UNABLE);
        if (positionForFrequency && (vhf || sender == StationClass.COAST || !call.individual())) {
            return false;
        }
        return switch (call.code(Field.FORMAT)) {
            case TO_ALL -> vhf && sender != StationClass.H && broadcast();
            case TO_AREA -> !vhf && broadcast();
            case TO_GROUP -> call.is(Field.CATEGORY, ROUTINE) && plain() && (speech() || (full() && fec()));
            case TO_ONE -> individual();
            case AUTOMATIC_CALL -> sender != StationClass.H && call.is(Field.CATEGORY, ROUTINE) && automatic();
            default -> false;
        };
    }

    private boolean broadcast() {
        if (call.is(Field.TC2, MEDICAL, NEUTRAL)) {
            return sender == StationClass.A
                    && call.is(Field.CATEGORY, URGENT)
                    && (speech() || (fec() && priorityTelex()));
        }
        return call.is(Field.CATEGORY, SAFETY, URGENT)
                && plain()
                && (speech() || (fec() && (sender == StationClass.COAST || priorityTelex())));
    }

    private boolean individual() {
        boolean answer = call.kind() == Kind.ACK;
        if (call.is(Field.TC1, UNABLE)) {
            return answer
                    && reason()
                    && (sender != StationClass.E
                            || !call.is(Field.CATEGORY, ROUTINE)
                            || follows.test(Practice.CLASS_E_REFUSES))
                    && !call.is(Field.CATEGORY, IN_DISTRESS)
                    && !(vhf && call.is(Field.CATEGORY, ACS));
        }
        return switch (call.category()) {
            case ROUTINE -> plain() && (speech() || data() || poll(answer));
            case ACS -> !vhf && (speech() || data()) && (answer ? plain() : countsDown());
            case SAFETY, URGENT ->
                plain() && ((speech() && (answer || full())) || priorityTelex() || testOrPosition(answer));
            default -> false;
        };
    }

    private boolean poll(boolean answer) {
        return call.is(Field.TC1, POLLING) && (answer ? full() : sender == StationClass.COAST);
    }

    private boolean testOrPosition(boolean answer) {
        boolean position = call.is(Field.TC1, SHIP_POSITION)
                && (answer ? sender != StationClass.COAST : full() || follows.test(Practice.SMALL_CLASS_ASKS_POSITION));
        return call.is(Field.CATEGORY, SAFETY) && (call.is(Field.TC1, TESTING) || position);
    }

    private boolean automatic() {
        boolean request = call.is(Field.EOS, EOS_RQ);
        if (call.is(Field.TC1, UNABLE)) {
            return call.kind() == Kind.ACK && reason();
        }
        if (call.is(Field.TC1, END_OF_CALL)) {
            return plain() && request != (sender == StationClass.COAST);
        }
        boolean start = call.is(Field.EOS, EOS_PLAIN);
        return plain()
                && (vhf ? call.is(Field.TC1, F3E, DUPLEX, DATA) : call.is(Field.TC1, J3E, FEC, ARQ))
                && (!start || (vhf && sender != StationClass.COAST));
    }

    private boolean full() {
        return sender == StationClass.A || sender == StationClass.COAST;
    }

    private boolean speech() {
        return call.is(Field.TC1, Codes.telephony(band));
    }

    private boolean fec() {
        return !vhf && call.is(Field.TC1, FEC);
    }

    private boolean priorityTelex() {
        return !vhf && full() && call.is(Field.TC1, FEC, ARQ) && follows.test(Practice.PRIORITY_TELEX);
    }

    private boolean data() {
        return full() && (call.is(Field.TC1, DATA) || (!vhf && call.is(Field.TC1, FEC, ARQ)));
    }

    private boolean plain() {
        return call.is(Field.TC2, FILLER);
    }

    private boolean reason() {
        return call.code(Field.TC2) <= 109;
    }

    private boolean countsDown() {
        return call.code(Field.TC2) >= LAST_ACS_CALL && !plain();
    }
}

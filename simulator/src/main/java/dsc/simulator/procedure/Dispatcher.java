package dsc.simulator.procedure;

import static dsc.simulator.call.Codes.AUTOMATIC_CALL;
import static dsc.simulator.call.Codes.TO_AREA;
import static dsc.simulator.call.Codes.TO_GROUP;
import static dsc.simulator.call.Codes.TO_ONE;

import dsc.protocol.Area;
import dsc.protocol.Mmsi;
import dsc.protocol.StationClass;
import dsc.simulator.call.IncomingCall;
import dsc.simulator.call.Message;
import dsc.simulator.call.Message.Field;
import dsc.simulator.call.Message.Kind;
import dsc.simulator.edition.ReceivedCalls;
import dsc.simulator.position.Geography;
import dsc.simulator.position.OwnPosition;
import dsc.simulator.radio.Decision;
import dsc.simulator.radio.DesignValue;
import dsc.simulator.radio.Radio;
import dsc.simulator.receive.CallReporter;
import dsc.simulator.state.CallLog;
import dsc.simulator.state.Loudspeaker;
import dsc.simulator.state.Settings;
import java.util.ArrayList;
import java.util.Optional;

/** Decides whether a call is for this radio, and hands it to its procedure. */
public final class Dispatcher {
    /** Whether every command in the call has a meaning (M.493-16 Table A1-3 note 1). */
    public static final Decision<Message, Boolean> UNDERSTOOD =
            new Decision<>((radio, call) -> radio.edition().understands(call));

    /** Whether the radio's class receives such a call, as far as editions differ in that. */
    public static final Decision<Message, Boolean> RECEIVED =
            new Decision<>((radio, call) -> ReceivedCalls.include(call, radio.description(), radio::has));

    /** Whether the call is addressed to this radio (A1 §5). */
    public static final Decision<Message, Boolean> ADDRESSED = new Decision<>(Dispatcher::addressed);

    /** The call with what earlier copies can add to it (A4 §3.1.7). */
    public static final Decision<IncomingCall, IncomingCall> COMBINED = new Decision<>(Dispatcher::combined);

    /** Handles a call that has been accepted, and gives the procedure that took it. */
    public static final Decision<IncomingCall, Procedure> HANDLED = new Decision<>(Dispatcher::handle);

    /** Whether a call is shown at all. With a wrong ECC any symbol may be false, and only a distress is worth it. */
    public static final Decision<IncomingCall, Boolean> CREDIBLE = new Decision<>((radio, heard) ->
            heard.ecc() != IncomingCall.Ecc.WRONG || heard.call().kind().carriesDistress());

    /** Whether the radio has a use for a call. A man-overboard device awaits only answers. */
    public static final Decision<Message, Boolean> WANTED = new Decision<>(
            (radio, call) -> !radio.is(StationClass.M) || call.kind().answersDistress() || call.kind() == Kind.ACK);

    /** Whether the calls to other stations are shown and reported, with no sound and no procedure. */
    public static final DesignValue<Boolean> LOGS_ALL = new DesignValue<>(false);

    private static final String ALL_COAST_STATIONS = "009990000";

    private Dispatcher() {}

    public static void dispatch(Radio radio, IncomingCall heard) {
        Message call = heard.call();
        if (!WANTED.decide(radio, call)
                || !CREDIBLE.decide(radio, heard)
                || !UNDERSTOOD.decide(radio, call)
                || !RECEIVED.decide(radio, call)) {
            return;
        }
        if (ADDRESSED.decide(radio, call)) {
            HANDLED.decide(radio, COMBINED.decide(radio, heard));
        } else if (LOGS_ALL.of(radio)) {
            log(radio, heard);
        }
    }

    private static void log(Radio radio, IncomingCall heard) {
        CallLog.of(radio).add(heard);
        CallReporter.SENTENCES.decide(radio, heard).forEach(radio::say);
    }

    private static boolean addressed(Radio radio, Message call) {
        String address = call.address();
        boolean allCoast = radio.is(StationClass.COAST) && address.equals(ALL_COAST_STATIONS);
        return switch (call.code(Field.FORMAT)) {
            case TO_ONE, AUTOMATIC_CALL -> Settings.of(radio).isOwn(address) || allCoast;
            case TO_GROUP ->
                radio.description().groups().contains(address)
                        || Settings.of(radio).loop().map(Mmsi::digits).equals(Optional.of(address))
                        || allCoast;
            case TO_AREA ->
                Area.of(new ArrayList<>(call.get(Field.ADDRESS)))
                        .filter(area -> OwnPosition.of(radio)
                                .position()
                                .map(own -> Geography.inside(area, own))
                                .orElse(true))
                        .isPresent();
            default -> true;
        };
    }

    private static IncomingCall combined(Radio radio, IncomingCall heard) {
        Message call = heard.call();
        for (Procedure procedure : Procedures.of(radio).all()) {
            for (IncomingCall earlier : procedure.held()) {
                if (earlier.ecc() != IncomingCall.Ecc.WRONG && call.sameAs(earlier.call())) {
                    call = call.repairedFrom(earlier.call());
                }
            }
        }
        return heard.with(call);
    }

    private static Procedure handle(Radio radio, IncomingCall heard) {
        Procedures procedures = Procedures.of(radio);
        Procedure procedure = procedures.all().stream()
                .filter(candidate -> candidate.owns(heard))
                .findFirst()
                .orElseGet(() -> procedures.admit(open(radio, heard)));
        boolean news = procedure.receive(heard);
        Loudspeaker.of(radio)
                .announce(Alarms.SOUND.decide(radio, new Alarms.Arrival(heard, news)), procedure, heard.critical());
        log(radio, heard);
        if (procedure instanceof ReceivingCall taken) {
            taken.acceptIfSetTo();
        }
        procedures.answerWhatIsDue();
        return procedure;
    }

    private static Procedure open(Radio radio, IncomingCall heard) {
        Message call = heard.call();
        if (call.kind() == Kind.ACK || (call.kind() == Kind.RELAY_ACK && call.individual())) {
            return SendingCall.restoredBy(radio, call);
        }
        return call.kind().carriesDistress() ? new ReceivingDistress(radio, heard) : new ReceivingCall(radio, heard);
    }
}

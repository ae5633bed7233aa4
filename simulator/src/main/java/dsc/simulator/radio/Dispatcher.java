package dsc.simulator.radio;

import static dsc.simulator.call.Codes.AUTOMATIC_CALL;
import static dsc.simulator.call.Codes.TO_AREA;
import static dsc.simulator.call.Codes.TO_GROUP;
import static dsc.simulator.call.Codes.TO_ONE;

import dsc.protocol.Area;
import dsc.protocol.Mmsi;
import dsc.protocol.StationClass;
import dsc.simulator.call.Field;
import dsc.simulator.call.Kind;
import dsc.simulator.call.Message;
import dsc.simulator.call.Vocabulary;
import java.util.ArrayList;
import java.util.Optional;

/** Decides whether a call is for this radio, and hands it to its procedure. */
public final class Dispatcher {
    /** Whether every command in the call has a meaning (M.493-16 Table A1-3 note 1). */
    public static final Seam<Message, Boolean> UNDERSTOOD = new Seam<>(
            (radio, call) -> Vocabulary.understands(radio.description().edition(), call));

    /** Whether the call is addressed to this radio (A1 §5). */
    public static final Seam<Message, Boolean> ADDRESSED = new Seam<>(Dispatcher::addressed);

    /** The call with what earlier copies can add to it (A4 §3.1.7). */
    public static final Seam<Heard, Heard> COMBINED = new Seam<>(Dispatcher::combined);

    /** Handles a call that has been accepted, and gives the procedure that took it. */
    public static final Seam<Heard, Procedure> HANDLED = new Seam<>(Dispatcher::handle);

    private static final String ALL_COAST_STATIONS = "009990000";

    private Dispatcher() {}

    static void dispatch(Radio radio, Heard heard) {
        Message call = heard.call();
        boolean wanted = !radio.is(StationClass.M) || call.kind().answersDistress() || call.kind() == Kind.ACK;
        // With a wrong ECC any symbol may be false. Only a distress is worth showing for all that.
        boolean credible = heard.ecc() != Heard.Ecc.WRONG || call.kind().carriesDistress();
        if (wanted && credible && UNDERSTOOD.decide(radio, call) && ADDRESSED.decide(radio, call)) {
            HANDLED.decide(radio, COMBINED.decide(radio, heard));
        }
    }

    private static boolean addressed(Radio radio, Message call) {
        String address = call.address();
        boolean allCoast = radio.is(StationClass.COAST) && address.equals(ALL_COAST_STATIONS);
        return switch (call.code(Field.FORMAT)) {
            case TO_ONE, AUTOMATIC_CALL -> radio.settings().isOwn(address) || allCoast;
            case TO_GROUP ->
                radio.description().groups().contains(address)
                        || radio.settings().loop().map(Mmsi::digits).equals(Optional.of(address))
                        || allCoast;
            case TO_AREA ->
                Area.of(new ArrayList<>(call.get(Field.ADDRESS)))
                        .filter(area -> radio.navigator()
                                .position()
                                .map(own -> Geography.inside(area, own))
                                .orElse(true))
                        .isPresent();
            default -> true;
        };
    }

    private static Heard combined(Radio radio, Heard heard) {
        Message call = heard.call();
        for (Procedure procedure : radio.procedures().all()) {
            for (Heard earlier : procedure.held()) {
                if (earlier.ecc() != Heard.Ecc.WRONG && call.sameAs(earlier.call())) {
                    call = call.repairedFrom(earlier.call());
                }
            }
        }
        return heard.with(call);
    }

    private static Procedure handle(Radio radio, Heard heard) {
        Procedures procedures = radio.procedures();
        Procedure procedure = procedures.all().stream()
                .filter(candidate -> candidate.owns(heard))
                .findFirst()
                .orElseGet(() -> procedures.admit(open(radio, heard)));
        boolean news = procedure.receive(heard);
        radio.sounder()
                .announce(Alarms.SOUND.decide(radio, new Alarms.Arrival(heard, news)), procedure, heard.critical());
        radio.log().add(heard);
        Reports.SENTENCES.decide(radio, heard).forEach(radio::say);
        procedures.answerWhatIsDue();
        return procedure;
    }

    private static Procedure open(Radio radio, Heard heard) {
        Message call = heard.call();
        if (call.kind() == Kind.ACK || (call.kind() == Kind.RELAY_ACK && call.individual())) {
            return SendingCall.restoredBy(radio, call);
        }
        return call.kind().carriesDistress() ? new ReceivingDistress(radio, heard) : new ReceivingCall(radio, heard);
    }
}

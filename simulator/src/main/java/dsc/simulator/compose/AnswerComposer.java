package dsc.simulator.compose;

import static dsc.simulator.call.Codes.ACS;
import static dsc.simulator.call.Codes.DUPLEX;
import static dsc.simulator.call.Codes.EOS_BQ;
import static dsc.simulator.call.Codes.EOS_RQ;
import static dsc.simulator.call.Codes.F3E;
import static dsc.simulator.call.Codes.FILLER;
import static dsc.simulator.call.Codes.POLLING;
import static dsc.simulator.call.Codes.SAFETY;
import static dsc.simulator.call.Codes.SHIP_POSITION;
import static dsc.simulator.call.Codes.TESTING;
import static dsc.simulator.call.Codes.TO_ONE;
import static dsc.simulator.call.Codes.UNABLE;

import dsc.bench.control.Setting;
import dsc.protocol.FrequencyElement;
import dsc.protocol.StationClass;
import dsc.protocol.notation.WorkingChannel;
import dsc.simulator.call.Channels;
import dsc.simulator.call.Codes;
import dsc.simulator.call.IncomingCall;
import dsc.simulator.call.Message;
import dsc.simulator.call.Message.Field;
import dsc.simulator.call.OutgoingCall;
import dsc.simulator.edition.Practice;
import dsc.simulator.position.OwnPosition;
import dsc.simulator.radio.Decision;
import dsc.simulator.radio.Radio;
import dsc.simulator.state.Settings;
import dsc.simulator.transmit.CallTransmitter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Composes the acknowledgements of non-distress calls (M.493-16 A4 §3.2.1.2). */
public final class AnswerComposer {

    /** Whether a call asks for an acknowledgement. */
    public static final Decision<Message, Boolean> ASKED_FOR =
            new Decision<>((radio, call) -> call.individual() && call.is(Field.EOS, EOS_RQ));

    private AnswerComposer() {}

    /** Able to comply; empty where the call leaves the channel open. */
    public static Optional<Message> able(Radio radio, Message call) {
        Message answer = reversed(radio, call);
        if (call.is(Field.TC1, TESTING, POLLING)) {
            return Optional.of(answer.with(Field.MESSAGE_2, Codes.fillers(6)));
        }
        if (call.is(Field.TC1, SHIP_POSITION)) {
            return Optional.of(position(radio, answer));
        }
        boolean usable = call.working().isPresent() || radio.has(Practice.FREE_MESSAGE_2);
        return usable ? Optional.of(on(answer, call.working())) : Optional.empty();
    }

    /** Able to comply, on another channel. */
    public static Message proposal(Radio radio, Message call, WorkingChannel working) {
        return on(reversed(radio, call), Optional.of(working));
    }

    public static Message refusal(Radio radio, Message call, int reason) {
        Message answer = reversed(radio, call);
        if (call.is(Field.TC1, SHIP_POSITION) && radio.has(Practice.FIXED_ANSWERS)) {
            return answer.with(Field.MESSAGE_2, Codes.fillers(6)).with(Field.TIME, Codes.fillers(2));
        }
        Optional<WorkingChannel> echoed = call.working()
                .filter(working -> radio.has(Practice.FREE_MESSAGE_2)
                        || !(Channels.uses(working, FrequencyElement.Form.HF_CHANNEL) || call.is(Field.CATEGORY, ACS)));
        return on(answer, echoed).with(Field.TC1, UNABLE).with(Field.TC2, reason);
    }

    /** The answer to the end of an automatic service call, which tells how long the call lasted. */
    public static Message ending(Radio radio, Message call, OptionalDouble lastedS) {
        return reversed(radio, call).with(Field.MESSAGE_2, duration(radio, lastedS));
    }

    static List<Integer> duration(Radio radio, OptionalDouble lastedS) {
        List<Integer> symbols =
                new ArrayList<>(Codes.fillers(radio.vhf() && radio.has(Practice.SINGLE_CHANNEL_ELEMENT) ? 3 : 6));
        if (lastedS.isPresent() && radio.has(Practice.CALL_DURATION)) {
            int seconds = (int) lastedS.getAsDouble();
            Collections.copy(symbols, List.of(Math.min(99, seconds / 3600), seconds / 60 % 60, seconds % 60));
        }
        return symbols;
    }

    private static Message reversed(Radio radio, Message call) {
        Message answer = call.with(Field.FORMAT, call.individual() ? call.code(Field.FORMAT) : TO_ONE)
                .with(Field.ADDRESS, call.get(Field.SELF))
                .with(Field.SELF, Settings.of(radio).self())
                .with(Field.TC2, FILLER)
                .with(Field.EOS, EOS_BQ)
                .without(Field.TIME)
                .without(Field.FRACTION);
        if (!radio.has(Practice.FIXED_ANSWERS)) {
            return radio.is(StationClass.B) ? answer : answer.with(Field.TC2, call.get(Field.TC2));
        }
        if (call.is(Field.TC1, TESTING, SHIP_POSITION)) {
            return answer.with(Field.CATEGORY, SAFETY);
        }
        return call.is(Field.TC1, DUPLEX) && call.is(Field.FORMAT, TO_ONE) ? answer.with(Field.TC1, F3E) : answer;
    }

    private static Message on(Message answer, Optional<WorkingChannel> working) {
        List<Integer> symbols = working.map(Channels::symbols).orElse(Codes.fillers(6));
        return answer.with(Field.MESSAGE_2, answer.get(Field.MESSAGE_2).size() == 3 ? symbols.subList(0, 3) : symbols);
    }

    private static Message position(Radio radio, Message answer) {
        Message stamped = OwnPosition.of(radio).stamp(answer);
        List<Integer> symbols = new ArrayList<>(stamped.get(Field.POSITION));
        symbols.add(FILLER);
        Message whole = stamped.without(Field.POSITION).with(Field.MESSAGE_2, symbols);
        return radio.has(Practice.BARE_POSITION_ANSWER) ? whole.without(Field.FRACTION) : whole;
    }

    /** Whether the radio accepts a call for traffic by itself. Unlike the other automatic answers, this one sounds. */
    public static final Decision<IncomingCall, Boolean> ACCEPTS_UNASKED =
            new Decision<>((radio, heard) -> radio.has(Practice.AUTOMATIC_ACCEPTANCE)
                    && Settings.of(radio).isOn(Setting.AUTO_INDIVIDUAL)
                    && heard.ecc() == IncomingCall.Ecc.GOOD
                    && heard.call().is(Field.FORMAT, TO_ONE)
                    && heard.call().is(Field.CATEGORY, Codes.ROUTINE)
                    && heard.call().concernsTraffic());

    /** Whether a call is one that the radio answers by itself. */
    public static boolean automatic(Radio radio, IncomingCall heard) {
        Message call = heard.call();
        Settings settings = Settings.of(radio);
        boolean setTo = (call.is(Field.TC1, TESTING) && settings.isOn(Setting.AUTO_TEST))
                || (call.is(Field.TC1, POLLING) && settings.isOn(Setting.AUTO_POLL))
                || (call.is(Field.TC1, SHIP_POSITION) && settings.isOn(Setting.AUTO_POSITION));
        return setTo
                && heard.ecc() == IncomingCall.Ecc.GOOD
                && ASKED_FOR.decide(radio, call)
                && able(radio, call)
                        .filter(answer -> CallTransmitter.of(radio).maySend(new OutgoingCall(answer, heard.hertz())))
                        .isPresent();
    }
}

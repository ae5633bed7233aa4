package dsc.simulator.receive;

import static dsc.simulator.call.Codes.EOS_BQ;
import static dsc.simulator.call.Codes.EOS_RQ;
import static dsc.simulator.call.Codes.IN_DISTRESS;
import static dsc.simulator.call.Codes.SAFETY;
import static dsc.simulator.call.Codes.TESTING;
import static dsc.simulator.call.Codes.TO_AREA;
import static dsc.simulator.call.Codes.URGENT;

import dsc.bench.nmea.Sentence;
import dsc.bench.radio.CallKind;
import dsc.bench.radio.RadioDescription.Option;
import dsc.protocol.NetworkNumber;
import dsc.simulator.call.IncomingCall;
import dsc.simulator.call.Message;
import dsc.simulator.call.Message.Field;
import dsc.simulator.call.Message.Kind;
import dsc.simulator.radio.Decision;
import dsc.simulator.radio.Radio;
import dsc.simulator.state.Sound;
import java.util.ArrayList;
import java.util.List;

/** The DSC, DSE and ALF sentences that tell the bridge of a received call. */
public final class CallReporter {
    public static final Decision<IncomingCall, List<Sentence>> SENTENCES = new Decision<>(CallReporter::sentences);

    private CallReporter() {}

    private static List<Sentence> sentences(Radio radio, IncomingCall heard) {
        Message call = heard.call();
        List<Sentence> sentences = new ArrayList<>();
        if (heard.critical()) {
            return sentences;
        }
        Message readable = call.withModeAssumed(radio.band());
        if (radio.description().reports().contains(CallKind.of(readable.symbols()))) {
            sentences.add(dsc(readable));
            if (call.has(Field.FRACTION)) {
                sentences.add(Sentence.of(
                        "CDDSE", "1", "1", "A", call.digits(Field.SELF), "00", call.digits(Field.FRACTION)));
            }
        }
        if (radio.description().has(Option.ALERT_SENTENCES)) {
            sentences.add(alert(call));
        }
        return sentences;
    }

    /** The DSC sentence for a call. */
    public static Sentence dsc(Message call) {
        boolean alert = call.kind() == Kind.ALERT;
        boolean casualtyApart = call.has(Field.DISTRESS_ID);
        return Sentence.of(
                "CDDSC",
                command(call.code(Field.FORMAT)),
                call.digits(call.is(Field.FORMAT, TO_AREA) ? Field.ADDRESS : Field.SELF),
                command(call.category()),
                command(call.code(alert ? Field.NATURE : Field.TC1)),
                command(call.code(call.has(Field.MODE) ? Field.MODE : Field.TC2)),
                digits(call.positionSymbols().isEmpty() ? call.get(Field.MESSAGE_2) : call.positionSymbols()),
                NetworkNumber.of(new ArrayList<>(call.get(Field.NUMBER)))
                        .map(NetworkNumber::digits)
                        .orElse(digits(call.get(Field.TIME))),
                digits(call.get(Field.DISTRESS_ID)),
                casualtyApart ? command(call.code(Field.NATURE)) : "",
                call.is(Field.EOS, EOS_RQ) ? "R" : call.is(Field.EOS, EOS_BQ) ? "B" : "S",
                call.has(Field.FRACTION) ? "E" : "");
    }

    private static Sentence alert(Message call) {
        boolean alarm = Sound.of(call).isAlarm();
        String category =
                switch (call.category()) {
                    case IN_DISTRESS -> "DISTRESS";
                    case URGENT -> "URGENCY";
                    case SAFETY -> "SAFETY";
                    default -> "ROUTINE";
                };
        String title = category + ": " + (call.is(Field.TC1, TESTING) ? "TEST" : "RX");
        return Sentence.of(
                "CDALF",
                "1",
                "1",
                "0",
                "",
                alarm ? "A" : "B",
                alarm ? "W" : "C",
                alarm ? "V" : "A",
                "",
                alarm ? "3122" : "3123",
                "1",
                "1",
                "0",
                title);
    }

    private static String command(int symbol) {
        return Message.digits(List.of(symbol % 100));
    }

    private static String digits(List<Integer> symbols) {
        return Message.digits(symbols).replace("?", "");
    }
}

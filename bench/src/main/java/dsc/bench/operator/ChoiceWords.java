package dsc.bench.operator;

import dsc.bench.control.Readout;

/** The choices of a readout as an operator sees or hears them. Sounds go by their pattern (M.493-16 A1 §12.1). */
final class ChoiceWords {
    private ChoiceWords() {}

    static String of(Readout readout, String choice) {
        return switch (readout + " " + choice) {
            case "SOUND two-tone" -> "a high and a low tone by turns, a quarter of a second each";
            case "SOUND distress-ack" -> "a high and a low tone by turns, half a second each";
            case "SOUND urgency" -> "one tone and silence by turns, a quarter of a second each";
            case "SOUND urgency-ack" -> "one tone and silence by turns, half a second each";
            case "SOUND indication" -> "a short sound, which may come only every 30 s";
            case "KIND alert" -> "a distress alert";
            case "KIND distress-ack" -> "a distress acknowledgement";
            case "KIND cancel" -> "a distress cancel";
            case "KIND relay" -> "a distress relay";
            case "KIND relay-ack" -> "the acknowledgement of a distress relay";
            case "KIND call" -> "any other call";
            case "KIND ack" -> "any other acknowledgement";
            case "STAGE standby" -> "in standby";
            case "STAGE menu" -> "in a menu";
            case "STAGE voice" -> "in speech, begun without a call";
            case "STAGE received" -> "has received a call, not yet acknowledged";
            case "STAGE sent" -> "has sent a call, and no answer is due";
            case "STAGE waiting" -> "waits for an acknowledgement";
            case "STAGE paused" -> "its countdown is paused";
            case "STAGE acknowledged" -> "the call is acknowledged";
            case "STAGE voice-cancel" -> "asks for the cancel by voice";
            case "STAGE cancelling" -> "has cancelled on some bands, and others remain";
            case "STAGE cancelled" -> "the alert is cancelled";
            case "OPTIONS distress" -> "to send a distress alert";
            case "OPTIONS call" -> "to make a new call";
            case "OPTIONS relay-for" -> "to send a relay on behalf of someone else";
            case "OPTIONS relay" -> "to relay the distress that it received";
            case "OPTIONS acknowledge" -> "to acknowledge";
            case "OPTIONS propose" -> "to acknowledge with another channel or frequency";
            case "OPTIONS refuse" -> "to answer as unable to comply";
            case "OPTIONS resend" -> "to send again";
            case "OPTIONS pause" -> "to pause the countdown";
            case "OPTIONS cancel" -> "to cancel the alert";
            case "OPTIONS end" -> "to end the procedure";
            case "OPTIONS hold" -> "to put the procedure on hold";
            case "NOTICES confirm" -> "a warning that waits for an answer";
            case "NOTICES no-mmsi" -> "that it has no MMSI";
            case "NOTICES position" -> "that its position is missing or old";
            case "NOTICES timeout" -> "that a procedure is about to end by itself";
            case "NOTICES tuning" -> "that it is about to change channel or frequency";
            case "NOTICES full" -> "that it has no room for more procedures";
            case "NOTICES switching-off" -> "that automatic channel switching is off";
            case "NOTICES acs-switching" -> "that ACS frequency switching is on";
            case "NOTICES mode-assumed" -> "that it assumed the mode of communication";
            case "SOURCE external" -> "an external receiver";
            case "SOURCE internal" -> "its own receiver";
            case "SOURCE manual" -> "entered by hand";
            default -> choice;
        };
    }
}

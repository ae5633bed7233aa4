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
            case "STAGE standby" -> "Is the radio back at its ordinary screen, with no call or menu on it?";
            case "STAGE menu" -> "Is a menu open?";
            case "STAGE voice" -> "Is the radio ready for speech on a channel, with no call on the display?";
            case "STAGE received" -> "Does the display show a received call that has not been answered yet?";
            case "STAGE sent" -> "Does the display say that a call was sent, with no answer to wait for?";
            case "STAGE waiting" -> "Does the display say that it is waiting for an acknowledgement?";
            case "STAGE paused" -> "Does the display say that the countdown is paused?";
            case "STAGE acknowledged" -> "Does the display say that the call has been acknowledged?";
            case "STAGE voice-cancel" -> "Does the display ask you to cancel the alert by voice?";
            case "STAGE cancelling" -> "Does the display say that some bands are still to be cancelled?";
            case "STAGE cancelled" -> "Does the display say that the alert is cancelled?";
            case "OPTIONS distress" -> "Could you now compose a distress alert?";
            case "OPTIONS call" -> "Could you now make a new call?";
            case "OPTIONS relay-for" -> "Could you now send a distress relay on behalf of someone else?";
            case "OPTIONS relay" -> "Could you now relay the distress on the display?";
            case "OPTIONS acknowledge" -> "Could you now acknowledge the call on the display?";
            case "OPTIONS propose" -> "Could you now acknowledge the call with another channel or frequency?";
            case "OPTIONS refuse" -> "Could you now answer the call as unable to comply?";
            case "OPTIONS resend" -> "Could you now send the radio's last call or answer again?";
            case "OPTIONS pause" -> "Could you now pause the countdown?";
            case "OPTIONS cancel" -> "Could you now cancel a distress alert of the radio's own?";
            case "OPTIONS end" -> "Could you now end the call on the display?";
            case "OPTIONS hold" -> "Could you now put the call on the display on hold?";
            case "NOTICES confirm" -> "Is there a warning that waits for an answer?";
            case "NOTICES no-mmsi" -> "Does the radio warn that it has no MMSI?";
            case "NOTICES position" -> "Does the radio warn that its position is missing or old?";
            case "NOTICES timeout" -> "Does the radio warn that the call is about to end by itself?";
            case "NOTICES tuning" -> "Does the radio warn that it is about to change channel or frequency?";
            case "NOTICES full" -> "Does the radio warn that it has no room for more open calls?";
            case "NOTICES switching-off" -> "Does the display show that automatic channel switching is off?";
            case "NOTICES acs-switching" -> "Does the display show that ACS frequency switching is on?";
            case "NOTICES mode-assumed" ->
                "Does the display show that the mode of communication was received in error?";
            case "SOURCE external" -> "an external receiver";
            case "SOURCE internal" -> "its own receiver";
            case "SOURCE manual" -> "entered by hand";
            default -> choice;
        };
    }
}

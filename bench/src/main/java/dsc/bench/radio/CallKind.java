package dsc.bench.radio;

import dsc.protocol.Band;
import dsc.protocol.Call;
import dsc.protocol.Field;
import dsc.protocol.Symbols;
import java.util.List;

/** The kinds of call that a radio file names. An answer is of its request's kind, unless it has its own. */
public enum CallKind {
    DISTRESS_ALERT,
    /** Also a self-cancel. */
    DISTRESS_ACK,
    RELAY,
    RELAY_ACK,
    ALL_SHIPS,
    AREA,
    GROUP,
    INDIVIDUAL,
    POSITION_REQUEST,
    POSITION_REPLY,
    TEST,
    POLL,
    /** Format 123. */
    AUTOMATIC;

    /** The kind of a call, given from its two format specifiers to its end of sequence. */
    public static CallKind of(List<Integer> symbols) {
        // The band only moves fields that come after those that decide the kind.
        return of(Call.read(Band.VHF, symbols));
    }

    public static CallKind of(Call call) {
        return of(
                call.symbol(Field.FORMAT).orElse(Symbols.FORMAT_INDIVIDUAL),
                call.symbol(Field.TC1).orElse(Symbols.NO_INFORMATION),
                call.has(Field.EOS, Symbols.EOS_ACK));
    }

    /** By the format specifier, the first telecommand, and whether the end of sequence is 122. */
    public static CallKind of(int format, int tc1, boolean answer) {
        if (format == Symbols.FORMAT_DISTRESS) {
            return DISTRESS_ALERT;
        }
        if (tc1 == Symbols.TC1_DISTRESS_ACK) {
            return DISTRESS_ACK;
        }
        if (tc1 == Symbols.TC1_RELAY) {
            return answer ? RELAY_ACK : RELAY;
        }
        return switch (format) {
            case Symbols.FORMAT_ALL_SHIPS -> ALL_SHIPS;
            case Symbols.FORMAT_AREA -> AREA;
            case Symbols.FORMAT_GROUP -> GROUP;
            case Symbols.FORMAT_AUTOMATIC -> AUTOMATIC;
            default -> individual(tc1, answer);
        };
    }

    private static CallKind individual(int tc1, boolean answer) {
        return switch (tc1) {
            case Symbols.TC1_POSITION -> answer ? POSITION_REPLY : POSITION_REQUEST;
            case Symbols.TC1_TEST -> TEST;
            case Symbols.TC1_POLL -> POLL;
            default -> INDIVIDUAL;
        };
    }
}
